// Jobs run in waves. A wave starts all its jobs together, and each handler waits until the last has begun, so that
// they truly are all running at once. Only the size of a wave differs between the two sides of the ratio:
// - Both run the same number of jobs in a turn.
// - Both share 64 connections. With one for each job, the figure would be that of the kernel opening sockets.
// - No handler sleeps, since a fixed wait, shared by more jobs, would flatter the larger wave.
// - Memory is read in a wave of its own, so that no forced collection is timed. What the idle worker holds is taken
//   off, since that too would be shared by more jobs.
// A wave is over long before a job's first heartbeat is due: its timer is counted, but no beat is sent.
import { randomUUID } from "node:crypto";
import { completion } from "../fixtures.ts";
import { settledMemory } from "../memory.ts";
import type { Player } from "./player.ts";
import { type Handler, ourWorker, type RunJob } from "./workers.ts";

async function runnerOn(url: string): Promise<RunJob> {
  const worker = await ourWorker(url, 64);
  return async (jobId, handler) => {
    // The queues' default, which brings the crash guard into the measure.
    const { outcome, error } = await worker.runJob(jobId, handler, { maxCrashes: 3 });
    if (outcome !== "succeeded") throw new Error(`a job ended as ${outcome}`, { cause: error });
  };
}

/** Runs `size` jobs at once. Their handlers return when all have begun, and `whileAllRun` is done. */
async function wave(runJob: RunJob, size: number, whileAllRun?: () => Promise<void>): Promise<void> {
  let begun = 0;
  let onAllBegun: () => void;
  const released = new Promise<void>((resolve) => {
    onAllBegun = resolve;
  }).then(whileAllRun);
  const handler: Handler = async () => {
    if (++begun === size) onAllBegun();
    await released;
    return completion;
  };
  await Promise.all(Array.from({ length: size }, () => runJob(randomUUID(), handler)));
}

async function heldBytes(): Promise<number> {
  const { heapUsed, external } = await settledMemory();
  return heapUsed + external;
}

/** A turn runs `turnJobs` jobs, `atOnce` at a time. At the end it gives the memory that a running job holds. */
export async function prepare({
  url,
  atOnce,
  turnJobs,
}: {
  url: string;
  atOnce: number;
  turnJobs: number;
}): Promise<Player> {
  const runJob = await runnerOn(url);
  return {
    async play() {
      for (let done = 0; done < turnJobs; done += atOnce) await wave(runJob, atOnce);
      return turnJobs;
    },
    async finish() {
      const idleBytes = await heldBytes();
      let busyBytes = Number.NaN;
      await wave(runJob, atOnce, async () => {
        busyBytes = await heldBytes();
      });
      return { memoryKb: (busyBytes - idleBytes) / 1000 / atOnce };
    },
  };
}
