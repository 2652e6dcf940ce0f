import { newTraceId } from "../observability/trace.ts";
import { silenceMs } from "../task/backend-time.ts";
import type { RemoteTask, TaskSnapshot } from "../task/remote-task.ts";
import type { Phase } from "../task/task-phase.ts";
import type { TaskState } from "../task/task-routes.ts";
import { pause } from "../time/waiting.ts";
import { bidOf, withBid } from "./progress-record.ts";

/** The wait between reads, while it is not yet clear whether anybody is at work. */
const longestLookMs = 3000;
/** How long a bid has to stand. */
const biddingMs = 2000;

/**
 * Takes over a task that is held under this worker's id, but not by this process. That is the work of a process
 * that died, unless a live one shares the id: the Backend cannot tell the two apart, so the task's heartbeats must.
 * Gives the task's phase if it is not to be had.
 */
export async function takeUp(
  remote: RemoteTask,
  first: TaskSnapshot<TaskState>,
): Promise<"taken up" | Phase> {
  const { worker, signal } = remote.context;

  for (let snapshot = first; ; snapshot = await remote.read()) {
    const { task, phase, time, askedAt } = snapshot;
    if (!task || phase !== "ours") return phase;
    const silentMs = silenceMs(task, time);
    if (silentMs >= worker.leaseMs) {
      // After a slow read, another process may have bid and won meanwhile.
      const isCurrent = performance.now() - askedAt < biddingMs / 2;
      return isCurrent && (await winsBid(remote, task)) ? "taken up" : "theirs";
    }
    // Whoever was at work on it since this worker was made is no predecessor.
    if (silentMs < performance.now() - worker.createdAt) return "theirs";
    await pause(Math.min(worker.leaseMs - silentMs, worker.heartbeatMs, longestLookMs) + 50, signal);
  }
}

/**
 * Two processes can find the same task silent, and no route would refuse either. So each writes a random bid into
 * the task's progress, and the last to write wins. One whose write was slow might overtake a winner, and withdraws.
 */
async function winsBid(remote: RemoteTask, { progress_json: before }: TaskState): Promise<boolean> {
  const { routes } = remote;
  const { id, signal, report } = remote.context;
  const bid = newTraceId();
  const progress_json = withBid(before, bid);
  const options = { ...remote.options, timeoutMs: biddingMs / 2 };
  try {
    await Promise.all([routes.heartbeat(id, options), routes.progress(id, { progress_json }, options)]);
  } catch (error) {
    report(error, "claim");
    return false;
  }
  await pause(biddingMs, signal);
  const { task, phase } = await remote.read();
  return phase === "ours" && bidOf(task?.progress_json) === bid;
}
