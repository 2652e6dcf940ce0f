import type { ClientWith } from "../../client/create-client.ts";
import { SdkError } from "../../errors.ts";
import type { Job } from "../../generated/schemas.ts";
import { endingOf } from "../../task/task-phase.ts";
import { mayPassInTime } from "../../waiting/wait.ts";
import { isForeignPage, mostTries, retrying } from "../call/backoff.ts";
import { OrderCall } from "../call/order-call.ts";

/**
 * Cancels an aborted call's job. A job that has been refunded is as good as not ordered, so its key is freed.
 * The key is marked first, which tells other calls that the cancel is no user's, and that they may order again.
 */
export async function cancelJob(aborted: OrderCall, jobId: string): Promise<void> {
  const { client, operation, options, store, key, log } = aborted;
  const { timeoutMs } = client["~caller"]().settings;
  const call = new OrderCall(client, operation, { ...options, timeoutMs, signal: undefined }, store, key);
  const { keyStore } = call;
  try {
    // The refund does not depend on the store.
    await keyStore
      .read()
      .then((record) => record.job === jobId && keyStore.replace({ ...record, canceling: true }))
      .catch(() => {});
    await finishCancel(call, jobId);
    aborted.keyStore.record = keyStore.record;
  } catch {
    log?.("warn", "order.not_cancelled", { jobId });
  } finally {
    call.deadline.end();
  }
}

/** A second cancel changes nothing, so whoever finds the mark may finish the work. */
export async function finishCancel(call: OrderCall, job_id: string): Promise<void> {
  const { client, options, keyStore, log } = call;
  const { jobs } = client as ClientWith<"jobs">;
  const cancel = (): Promise<Job> => jobs.cancel({ job_id }, options);
  const job = await retrying(cancel, call, mostTries).catch((error: unknown) => {
    // If the Backend will not cancel the job, then the key keeps it.
    if (!(error instanceof SdkError) || mayPassInTime(error) || isForeignPage(error)) throw error;
    log?.("warn", "order.not_cancelled", { jobId: job_id });
    return jobs.get(job_id, options);
  });
  const isCanceled = endingOf(job) === "canceled";
  while (keyStore.record.job === job_id) {
    const { canceling: _, ...record } = keyStore.record;
    const { job_type, pictures, retries } = record;
    if (await keyStore.replace(isCanceled ? { state: "not_ordered", job_type, pictures, retries } : record))
      return;
  }
}
