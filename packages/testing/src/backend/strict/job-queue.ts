import type { Job } from "@inoue-ai/core";
import { type Output, uniquePicture, uniqueVideo } from "../auto-run/outputs.ts";
import { engineOptions } from "../contract.ts";
import { TaskBoard } from "../handlers/task-board.ts";
import { engineOf, makesVideo } from "./job-types.ts";
import { asCredits, priceOf } from "./ledger.ts";
import { endingOf, type Outcome } from "./steering.ts";
import type { AnyCall, StrictWorld } from "./strict-world.ts";

/** What a new job is made from. */
export type Order = Pick<Job, "job_type"> & { [Field in keyof Job]?: Job[Field] | undefined };

/** Queues the caller's job, and takes its price. Every route that makes a job comes this way. */
export function queueJob(
  world: StrictWorld,
  { caller }: AnyCall,
  order: Order,
  outcome: Outcome | undefined,
): Job {
  const { state, seed, ledger, runner } = world;
  const job = seed.job({
    ...order,
    engine_type: engineOf(order.job_type),
    cost_credits: asCredits(priceOf(order.job_type)),
    requested_by_user_id: caller.id,
    requested_by_email: state.accounts.get(caller.id)?.user.email,
  });
  ledger.charge(caller.id, job);
  runner?.(
    "job",
    job.id,
    endingOf(outcome, () => outputsOf(job)),
  );
  return job;
}

/** Queues one job if the caller can pay for it, to end as the test has steered it. */
export function buyJob(world: StrictWorld, call: AnyCall, order: Order): Job {
  world.ledger.ensure(call.caller.id, [order.job_type]);
  return queueJob(world, call, order, world.steering.choose(call.request));
}

/** Stops a job that has not ended, and gives its credits back. */
export function cancelJob({ state, ledger }: StrictWorld, id: string): Job {
  const jobs = new TaskBoard(state, state.jobs, "job");
  const { status } = jobs.get(id);
  const job = jobs.cancel(id);
  if (job.status !== status) ledger.refund(id);
  return job;
}

function outputsOf({ id, job_type, input_json }: Job): Output[] {
  const { aspect_ratio, num_images, max_images }: Record<string, unknown> = { ...(input_json as object) };
  if (makesVideo(job_type)) return [uniqueVideo(id, String(aspect_ratio || "16:9"))];
  // A workflow's node or a prompt run's input is free-form, so its count may be anything.
  const asked = Math.max(1, Math.floor(Number(num_images || max_images)) || 1);
  const length = Math.min(asked, engineOptions.nanobanana.max_num_images);
  return Array.from({ length }, (_, index) => uniquePicture(`${id}-${index + 1}`, String(aspect_ratio)));
}
