import { UsageError } from "@inoue-ai/core";
import { isJobId, type JobMessage } from "./message.ts";

/** The part of a BullMQ `Queue` that {@link enqueueJob} needs. */
export interface BullQueue<Added, AddOptions> {
  add(name: string, data: JobMessage, options?: AddOptions): Promise<Added>;
}

/** What a real `Queue` has besides. */
interface Inspectable {
  getJob(id: string): Promise<{ data?: unknown; timestamp?: number; finishedOn?: number } | undefined>;
  getWaitingCount(): Promise<number>;
  getJobState(id: string): Promise<string>;
  getDeduplicationJobId(key: string): Promise<string | null>;
  removeDeduplicationKey(key: string): Promise<unknown>;
}

const endStates = ["completed", "failed", "unknown"];

/**
 * Adds a message for a job, unless one that it added is still waiting or running. So it is safe to repeat,
 * also after an earlier message for that job has ended or was lost. Other options go to `queue.add`.
 */
export async function enqueueJob<Added, AddOptions>(
  queue: BullQueue<Added, AddOptions>,
  jobId: string,
  options?: Omit<AddOptions, "jobId" | "deduplication"> & { traceId?: string | undefined },
): Promise<Added> {
  if (typeof queue?.add !== "function") throw new UsageError("the first argument must be a BullMQ Queue");
  if (!isJobId(jobId)) throw new UsageError("the job's id must be a UUID");
  const { traceId, ...addOptions } = options ?? {};
  // A fixed `jobId` would not do: BullMQ ignores it for as long as it keeps the message that has ended.
  const deduplication = { id: jobId.toLowerCase() };
  const add = (): Promise<Added> =>
    queue.add("job", { job_id: jobId, trace_id: traceId }, { ...addOptions, deduplication } as AddOptions);

  const added = await add();
  if (!isInspectable(queue) || !(await isGhost(queue, deduplication.id, Object(added)))) return added;
  await queue.removeDeduplicationKey(deduplication.id);
  return add();
}

function isInspectable<Queue extends object>(queue: Queue): queue is Queue & Inspectable {
  return [
    "getJob",
    "getWaitingCount",
    "getJobState",
    "getDeduplicationJobId",
    "removeDeduplicationKey",
  ].every((method) => typeof Object(queue)[method] === "function");
}

/** Whether the key names a message that will never run. Redis evicts a message, its list and its key one by one. */
async function isGhost(
  queue: Inspectable,
  key: string,
  added: { id?: string; timestamp?: number },
): Promise<boolean> {
  if (added.id === undefined) return false;
  const stored = await queue.getJob(added.id);
  if (stored && stored.timestamp === added.timestamp) return false;
  if (stored && Object.keys(Object(stored.data)).length > 0) {
    // The state takes a search of the waiting list, so it is asked for only if that list may be what is gone.
    const isWaiting = (await queue.getWaitingCount()) > 0 && !stored.finishedOn;
    if (isWaiting || !endStates.includes(await queue.getJobState(added.id))) return false;
  }
  // A message that has just ended in the usual way took its key with it.
  return (await queue.getDeduplicationJobId(key)) === added.id;
}
