import { setTimeout as sleep } from "node:timers/promises";
import {
  isRetryable,
  type Job,
  type JobCompleteParams,
  type JobContext,
  NonRetryableError,
  RetryAfterError,
  runStep,
  SdkError,
  TransportError,
} from "@inoue-ai/core";

/** Your own logic goes here. What you return completes the job, and what you throw fails it. */
export async function handleJob(job: Job, context: JobContext): Promise<JobCompleteParams> {
  const { signal, progress, client } = context;

  // A step's result is saved with the job, so a worker that takes the job over does not pay again.
  const order = await runStep(context, "order", () => provider.order(job.input_json));
  // The job itself is at fault here, so its failure does not count against this worker.
  if (order.refusal) throw new NonRetryableError(`The provider refused the prompt: ${order.refusal}`);

  for (const percent of [25, 50, 75, 100]) {
    // Pass `signal` to slow work, so that it stops when the job is cancelled.
    await sleep(50, undefined, { signal });
    progress({ percent });
    console.log(`Job ${job.id}: ${percent}%`);
  }

  const file = new File([await provider.download(order.id)], `${job.id}.svg`, { type: "image/svg+xml" });
  const { storage_key } = await client.assets.upload(file, undefined, { signal }).catch((error: unknown) => {
    // The handler runs again after the wait, and skips the step.
    throw isOutage(error) ? new RetryAfterError(5000) : error;
  });
  return { assets: [{ asset_type: "image", storage_key }] };
}

/** A second upload does no harm, so one that may have arrived is repeated too. */
function isOutage(error: unknown): boolean {
  const isLost = (error instanceof SdkError || error instanceof TransportError) && error.mayHaveSucceeded;
  return isLost || isRetryable(error);
}

/** Stands in for your provider. It draws a disc, and refuses an input that has the word "forbidden". */
const provider = {
  async order(input: unknown): Promise<{ id: string; refusal?: string }> {
    const isRefused = /\bforbidden\b/i.test(JSON.stringify(input ?? ""));
    return { id: crypto.randomUUID(), ...(isRefused && { refusal: "it breaks the content policy" }) };
  },
  async download(id: string): Promise<string> {
    const disc = `<circle cx="256" cy="256" r="200" fill="#${id.slice(0, 6)}"/>`;
    return `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">${disc}</svg>`;
  },
};
