import { InoueError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { warn } from "../observability/log.ts";
import { observe } from "../observability/observe.ts";
import type { FinishedJob } from "../resources/jobs.ts";
import { failureKind } from "../retry/failure-kind.ts";
import { endingOf } from "../task/task-phase.ts";
import type { Pacing } from "../waiting/wait.ts";
import { JobError } from "../waiting/wait-errors.ts";
import { Backoff } from "./call/backoff.ts";
import type { OrderCall } from "./call/order-call.ts";
import { OrderError } from "./errors.ts";
import { cancelJob } from "./protocol/cancel.ts";
import { Placement } from "./protocol/placement.ts";
import type { OrderingClient, VisionOrder } from "./vision-order.ts";

/** Outputs may be listed a moment after their job has succeeded. */
const outputDelaysMs = [250, 500, 1000, 2000];
const longQueueMs = 120_000;

/** The key's job. `job` is there if this call made it or found it. */
export interface Placed {
  id: string;
  job: Job | undefined;
  /** Whether the job had been cancelled before this call first saw it. */
  wasCanceled?: boolean;
}

/** Orders the key's job, and hands it to `follow`. If that throws a `JobError`, the key may be due another job. */
export async function orderJob<Result>(
  call: OrderCall<OrderingClient>,
  order: VisionOrder,
  follow: (placed: Placed) => Promise<Result>,
): Promise<Result> {
  const { settings, view } = call;
  const placement = new Placement(call, order);
  let placed: Placed | undefined;
  let ending: JobError | undefined;
  try {
    for (;;) {
      // A job that a person cancels while the call waits for it is not bought again.
      const mayRetry = ending?.code === "job_failed" || placed?.wasCanceled;
      const id = await placement.place(mayRetry ? placed?.id : undefined);
      if (id === placed?.id) throw ending;
      placed = { id, job: placement.made?.id === id ? placement.made : undefined };
      try {
        return await follow(placed);
      } catch (error) {
        if (!(error instanceof JobError) || (error.code === "job_failed" && !settings.retryFailed))
          throw error;
        ending = error;
      }
    }
  } catch (thrown) {
    const error = call.explain(thrown);
    // The store may have failed just after the answer came.
    const jobId =
      view.record.state === "ordering" && !(error instanceof OrderError)
        ? placement.made?.id
        : view.record.job;
    // A job that the store does not show as this key's could be another key's by now.
    const { job } = view.record;
    if (job && settings.cancelOnAbort && settings.signal?.aborted) await cancelJob(call, job);
    if (error instanceof InoueError) {
      error.traceId = call.options.traceId;
      if (jobId && error.code !== "invalid_argument") notePurchase(error, jobId);
    }
    throw error;
  }
}

/** A wait that is given up must not look like an order that was never placed. */
function notePurchase(error: InoueError, jobId: string): void {
  error.jobId = jobId;
  if (!("mayHaveSucceeded" in error)) return;
  error.mayHaveSucceeded = true;
  error.message += `. The job ${jobId} has been ordered, so look for it before you order again`;
}

/** Waits for the key's job, and for its outputs. `quietMs` comes before the first poll, and `delayMs` may change the later pauses. */
export async function waitForJob(
  call: OrderCall<OrderingClient>,
  order: VisionOrder,
  placed: Placed,
  { quietMs = 0, delayMs = (usualMs: number): number => usualMs } = {},
): Promise<FinishedJob> {
  const { client, options, deadline, log } = call;
  const { onJob, onProgress, onResponse, intervalMs } = call.settings;
  const backoff = new Backoff(call);
  let warnAt = Date.now() + longQueueMs;
  let seen = placed.job;

  function show(job: Job): unknown {
    if (!seen) {
      // An earlier run's job shows how the Backend keeps an input, which a search in this run needs to know.
      order.learnFrom(job);
      placed.wasCanceled = endingOf(job) === "canceled";
      void observe(() => onJob?.(job), log);
    }
    seen = job;
    return onProgress?.(job);
  }
  const pacing: Pacing = {
    mayPass(error) {
      if (call.batch) return backoff.allows(error);
      return (failureKind(error) === "foreign_page" && call.wasAnswered) || undefined;
    },
    delayMs(usualMs) {
      backoff.reset();
      if (seen?.status === "queued" && Date.now() > warnAt) {
        warnAt = Infinity;
        const advice = `the job ${placed.id} is still queued after two minutes. If it never starts, cancel it for a refund`;
        warn(log, "order.still_queued", advice, { jobId: placed.id });
      }
      return delayMs(usualMs);
    },
  };
  if (seen) void observe(() => onJob?.(placed.job as Job), log);
  if (quietMs > 0) await deadline.sleep(quietMs);
  const waitOptions = { ...options, intervalMs, onResponse, onProgress: show, "~pacing": pacing };
  const job = await client.jobs.wait(placed.id, waitOptions);
  backoff.reset();
  order.learnFrom(job);
  for (const pauseMs of outputDelaysMs) {
    if (job.outputs.length > 0 || Date.now() + 2 * pauseMs > deadline.at) break;
    await deadline.sleep(pauseMs);
    job.outputs = (await client.jobs.outputs(placed.id, options).catch(() => null)) ?? [];
  }
  if (job.outputs.length === 0) {
    warn(log, "order.no_outputs", `the job ${placed.id} has succeeded, but lists no outputs`, {
      jobId: placed.id,
    });
  }
  return job;
}
