import type { TaskState } from "./task-routes.ts";

/** Where a task stands, as one worker sees it. `gone` is cancelled, deleted or someone else's. */
export type Standing = "free" | "held" | "succeeded" | "failed" | "gone";

/** The contract lists the statuses of jobs alone, so other spellings are allowed for the other kinds. */
export function standingOf(task: TaskState | undefined, workerId: string): Standing {
  if (!task) return "gone";
  const holder = task.claimed_by_worker_id;
  // A UUID can come back in another case than it was given in.
  if (holder && holder.toLowerCase() !== workerId.toLowerCase()) return "gone";
  if (task.status === "succeeded" || task.status === "completed") return "succeeded";
  if (task.status === "failed") return "failed";
  if (/^cancell?ed$/.test(task.status) || task.finished_at) return "gone";
  return holder && task.status !== "queued" ? "held" : "free";
}

/** Just after a claim went through, only an ending or another holder speaks against it. */
export function confirmsClaim(task: TaskState, workerId: string): boolean {
  const standing = standingOf(task, workerId);
  return standing === "held" || standing === "free";
}
