import { randomUUID } from "node:crypto";
import { type Processor, Queue, Worker } from "bullmq";
import { completion } from "../fixtures.ts";
import type { Player } from "./player.ts";
import { bareWorker, type Handler, ourWorker } from "./workers.ts";

interface Setup {
  url: string;
  redisPort: number;
  isOurs: boolean;
  /** Whether each start of a job is written to the Backend, as `jobProcessor` does by default. */
  countsStarts: boolean;
}

const turnJobs = 320;

// A handler that does nothing leaves the worker's own cost in full view.
const handler: Handler = async () => completion;

/** Ends the process, and with it the benchmark. */
function crash(error: Error): void {
  console.error(error);
  process.exit(1);
}

async function processorOf({ url, isOurs, countsStarts }: Setup): Promise<Processor> {
  if (!isOurs) {
    const runJob = await bareWorker(url, countsStarts);
    return (message) => runJob(message.data.job_id, handler);
  }
  const { jobProcessor } = await import("@inoue-ai/queues/bullmq");
  const maxCrashes = countsStarts ? undefined : Infinity;
  return jobProcessor(await ourWorker(url), handler, { maxCrashes, onError: crash });
}

/** In a turn, one BullMQ worker empties a queue that was filled beforehand, 32 jobs at a time. */
export async function prepare(setup: Setup): Promise<Player> {
  const connection = { host: "127.0.0.1", port: setup.redisPort };
  const queue = new Queue(randomUUID(), { connection, defaultJobOptions: { removeOnComplete: true } });
  let left = 0;
  let onEmpty: () => void;
  new Worker(queue.name, await processorOf(setup), { connection, concurrency: 32 })
    .on("completed", () => {
      if (--left === 0) onEmpty();
    })
    .on("failed", (_message, error) => crash(error))
    .on("error", crash);
  return {
    async beforeTurn() {
      await queue.pause();
      await queue.addBulk(
        Array.from({ length: turnJobs }, () => ({ name: "job", data: { job_id: randomUUID() } })),
      );
      left = turnJobs;
    },
    async play() {
      const emptied = new Promise<void>((resolve) => {
        onEmpty = resolve;
      });
      await Promise.all([queue.resume(), emptied]);
      return turnJobs;
    },
  };
}
