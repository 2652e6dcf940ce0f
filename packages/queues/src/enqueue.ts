import { ensure, fieldOf, hasMethods } from "@inoue-ai/core/internal";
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

const inspectors = [
  "getJob",
  "getWaitingCount",
  "getJobState",
  "getDeduplicationJobId",
  "removeDeduplicationKey",
] as const;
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
  ensure(typeof queue?.add === "function", "the first argument must be a BullMQ Queue");
  ensure(isJobId(jobId), "the job's id must be a UUID");
  const { traceId, ...addOptions } = options ?? {};
  // A fixed `jobId` would not do: BullMQ ignores it for as long as it keeps the message that has ended.
  const deduplication = { id: jobId.toLowerCase() };
  const add = (): Promise<Added> =>
    queue.add("job", { job_id: jobId, trace_id: traceId }, { ...addOptions, deduplication } as AddOptions);

  const added = await add();
  if (!hasMethods<Inspectable>(queue, ...inspectors) || !(await isGhost(queue, deduplication.id, added)))
    return added;
  await queue.removeDeduplicationKey(deduplication.id);
  return add();
}

/**
 * Whether the deduplication key names a message that will never run. That happens when Redis evicts the message, or
 * the list that it waits in, and keeps the key.
 */
async function isGhost(queue: Inspectable, key: string, added: unknown): Promise<boolean> {
  const id = fieldOf(added, "id");
  if (typeof id !== "string") return false;
  const stored = await queue.getJob(id);
  if (stored && stored.timestamp === fieldOf(added, "timestamp")) return false;
  if (stored && Object.keys(stored.data ?? {}).length > 0) {
    // To give a message's state, BullMQ searches the waiting list. So it is asked only if that list may be gone.
    const isWaiting = (await queue.getWaitingCount()) > 0 && !stored.finishedOn;
    if (isWaiting || !endStates.includes(await queue.getJobState(id))) return false;
  }
  // A message that has just ended in the usual way took its key with it.
  return (await queue.getDeduplicationJobId(key)) === id;
}
