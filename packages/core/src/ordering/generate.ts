import type { Open } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import type { FinishedJob } from "../resources/jobs.ts";
import { endingOf } from "../task/task-phase.ts";
import { JobError } from "../waiting/wait-errors.ts";
import { checkCall, type OrderCall, withCall } from "./call/order-call.ts";
import { orderJob, type Placed, waitForJob } from "./follow-job.ts";
import { fingerprintOf } from "./input/fingerprint.ts";
import { type GenerateInput, Input, type KnownJobType } from "./input/input.ts";
import { References } from "./input/references.ts";
import { type GenerateOptions, generateOptions, type SubmitOptions, submitOptions } from "./options.ts";
import { type OrderingClient, VisionOrder } from "./vision-order.ts";

/**
 * Creates a job, and waits for it as `jobs.wait` does. **It spends credits.** `job_type` picks the engine,
 * and a `Blob` may stand wherever an asset's id does.
 *
 * If the answer to the order is lost, it looks for the job, and orders again only if there can be none.
 * If it cannot tell, it throws an {@link OrderError}.
 *
 * @example
 * ```ts
 * const { outputs } = await generate(client, { job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1", resolution: "1K" });
 * ```
 */
export async function generate<Type extends Open<KnownJobType>>(
  client: OrderingClient,
  input: { job_type: Type } & GenerateInput<Type>,
  options?: GenerateOptions,
): Promise<FinishedJob> {
  checkCall(client, ["jobs", "vision"], "generate", options === undefined ? {} : options, generateOptions());
  return run(client, "generate", input, options ?? {}, waitForJob);
}

/**
 * Creates a job as `generate` does, and resolves as soon as it exists. **It spends credits.** With a `key` and a
 * `store`, any number of processes pay for that key once, and each gets the same job, in whatever state it is by then.
 *
 * @example
 * ```ts
 * const job = await submit(client, input, { key: `${userId}:${clickId}`, store });
 * ```
 */
export async function submit<Type extends Open<KnownJobType>>(
  client: OrderingClient,
  input: { job_type: Type } & GenerateInput<Type>,
  options: SubmitOptions = {},
): Promise<Job> {
  checkCall(client, ["jobs", "vision"], "submit", options, submitOptions());
  async function read(call: OrderCall, order: VisionOrder, placed: Placed): Promise<Job> {
    if (options.cancelOnAbort && options.signal?.aborted) throw call.deadline.reason;
    const job =
      placed.job ?? (await client.jobs.get(placed.id, { ...call.options, onResponse: options.onResponse }));
    order.learnFrom(job);
    if (placed.job) return job;
    const ending = endingOf(job) ?? "succeeded";
    placed.wasCanceled = ending === "canceled";
    if (ending !== "succeeded") throw new JobError(job);
    return job;
  }
  return run(client, "submit", input, options, read).catch((error) => {
    if (error instanceof JobError) return error.job;
    throw error;
  });
}

async function run<Result>(
  client: OrderingClient,
  operation: string,
  given: unknown,
  options: SubmitOptions,
  follow: (call: OrderCall<OrderingClient>, order: VisionOrder, placed: Placed) => Promise<Result>,
): Promise<Result> {
  const input = new Input(given);
  const references = new References(client);
  await references.check(input.blobs);
  const fingerprint = options.key === undefined ? undefined : await fingerprintOf(input);
  return withCall(client, operation, options, (call) => {
    const order = new VisionOrder(call, input, fingerprint, references);
    return orderJob(call, order, (placed) => follow(call, order, placed));
  });
}
