import type { ClientWith } from "../../client/create-client.ts";
import { SdkError } from "../../errors.ts";
import type { Job } from "../../generated/schemas.ts";
import { failureKind, outageKinds } from "../../retry/failure-kind.ts";
import { endingOf } from "../../task/task-phase.ts";
import { mostTries, retrying } from "../call/backoff.ts";
import type { OrderCall } from "../call/order-call.ts";

/**
 * Cancels an aborted call's job. A job that has been refunded is as good as not ordered, so its key is freed.
 * The key is marked first, which tells other calls that the cancel is no user's, and that they may order again.
 */
export async function cancelJob(aborted: OrderCall, jobId: string): Promise<void> {
  const { client, options, log } = aborted;
  const { timeoutMs } = client["~caller"]().settings;
  const call = aborted.derive({
    settings: { ...options, timeoutMs, signal: undefined },
    batch: undefined,
    stop: undefined,
  });
  const { view } = call;
  try {
    // The refund does not depend on the store.
    await view
      .read()
      .then((record) => record.job === jobId && view.replace({ ...record, canceling: true }))
      .catch(() => {});
    await finishCancel(call, jobId);
    aborted.view.record = view.record;
  } catch {
    log?.("warn", "order.not_cancelled", { jobId });
  } finally {
    call.deadline.end();
  }
}

/** A second cancel changes nothing, so whoever finds the mark may finish the work. */
export async function finishCancel(call: OrderCall, job_id: string): Promise<void> {
  const { client, options, view, log } = call;
  const { jobs } = client as ClientWith<"jobs">;
  const cancel = (): Promise<Job> => jobs.cancel({ job_id }, options);
  const job = await retrying(cancel, call, mostTries).catch((error: unknown) => {
    // If the Backend will not cancel the job, then the key keeps it.
    if (!(error instanceof SdkError) || [...outageKinds, "foreign_page"].includes(failureKind(error)))
      throw error;
    log?.("warn", "order.not_cancelled", { jobId: job_id });
    return jobs.get(job_id, options);
  });
  const isCanceled = endingOf(job) === "canceled";
  while (view.record.job === job_id) {
    const { canceling: _, ...record } = view.record;
    const { job_type, pictures, retries } = record;
    if (await view.replace(isCanceled ? { state: "not_ordered", job_type, pictures, retries } : record))
      return;
  }
}
