import type { TaskState } from "./task-routes.ts";

export type Ending = "succeeded" | "failed" | "canceled" | "ended otherwise";

/** Where a task is in its life, as one worker sees it. `released` is running with no holder. */
export type Phase = "queued" | "released" | "ours" | "theirs" | Ending;

/** The contract lists the statuses of jobs alone, so other spellings are allowed too. A workflow run's are among them. */
const endings: Record<string, Ending> = {
  succeeded: "succeeded",
  completed: "succeeded",
  failed: "failed",
  canceled: "canceled",
  cancelled: "canceled",
};

/** The one rule for whether anything has ended, for workers and for waits. */
export function endingOf({
  status,
  finished_at,
}: Pick<TaskState, "status" | "finished_at">): Ending | undefined {
  if (Object.hasOwn(endings, status)) return endings[status];
  // One that has been queued again may have kept the time of its first ending.
  return finished_at && status !== "queued" && status !== "running" ? "ended otherwise" : undefined;
}

/** A task that can no longer be seen counts as someone else's, since nothing shows that it has ended. */
export function phaseOf(task: TaskState | undefined, workerId: string): Phase {
  if (!task) return "theirs";
  const ending = endingOf(task);
  if (ending) return ending;
  if (!task.claimed_by_worker_id) return task.status === "running" ? "released" : "queued";
  if (task.status === "queued") return "queued";
  return namesWorker(task, workerId) ? "ours" : "theirs";
}

/** Nobody holds it, so a claim or a reclaim can take it. */
export function isFree(phase: Phase): boolean {
  return phase === "queued" || phase === "released";
}

export function hasEnded(phase: Phase): boolean {
  return !["queued", "released", "ours", "theirs"].includes(phase);
}

/** A UUID can come back in another case than it was given in. */
export function namesWorker(task: TaskState | undefined, workerId: string): boolean {
  return task?.claimed_by_worker_id?.toLowerCase() === workerId.toLowerCase();
}

/** Just after a claim went through, only an ending or another holder speaks against it. */
export function confirmsClaim(task: TaskState, workerId: string): boolean {
  return !hasEnded(phaseOf(task, workerId)) && (!task.claimed_by_worker_id || namesWorker(task, workerId));
}
