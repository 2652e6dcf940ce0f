import type { ClientWith, Job, RecoveryOptions } from "@inoue-ai/core";
import { restPerJobMs } from "@inoue-ai/core/internal";
import type { Queue } from "bullmq";
import { enqueueJob } from "../enqueue.ts";
import { enqueueFirst } from "./queue-order.ts";
import type { FleetSettings } from "./settings.ts";
import type { SharedKeys } from "./shared-keys.ts";

/**
 * How a fleet runs recovery. A job that was interrupted has had its wait, so it goes to the front of the queue.
 * The lister also reports the whole backlog, in case a message is lost, and those jobs keep their places.
 */
export function recoveryOptions(
  { adminToken, jobTypes, lister, everyMs, livenessSeconds }: FleetSettings,
  queue: Queue<unknown>,
  keys: SharedKeys,
): RecoveryOptions<Job> {
  const neverStarted = new WeakSet<Job>();

  /** Lists the fleet's queued jobs, unless another of its processes has done so within the period. */
  async function* listInTurn(client: ClientWith<"jobs">): AsyncGenerator<Job> {
    const [turn, periodMs] = [`lister-${jobTypes ?? "all"}`, 2 * livenessSeconds * 1000];
    if (!(await keys.take(turn, periodMs))) return;
    let listed = 0;
    try {
      for (const type of jobTypes ?? [undefined]) {
        for await (const job of client.jobs.list({ status: "queued", type, page_size: 100 })) {
          listed++;
          if (!job.started_at) neverStarted.add(job);
          yield job;
        }
      }
    } catch (error) {
      // This process may be cut off, or its token refused, while another's works.
      await keys.drop(turn);
      throw error;
    }
    if (listed * restPerJobMs > periodMs) await keys.hold(turn, listed * restPerJobMs);
  }

  return {
    ...{ adminToken, jobTypes, everyMs, livenessSeconds, watchFirst: true, onlyWhileHeard: true },
    listQueued: lister && (() => listInTurn(lister)),
    onOrphan: (jobId, job) =>
      job && neverStarted.has(job) ? enqueueJob(queue, jobId) : enqueueFirst(queue, jobId),
  };
}
