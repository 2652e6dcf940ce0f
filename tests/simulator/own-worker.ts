// A process that keeps its own `Worker`, as docs/own-consumer.md shows it.
import { startRecovery, startWorker } from "@inoue-ai/core";
import { enqueueJob, jobProcessor } from "@inoue-ai/queues/bullmq";
import { Queue, Worker } from "./queue-model.ts";

/** Takes the options of `startFleetWorker`. */
export async function startOwnWorker(client, options) {
  const { adminToken, bootstrapSecret, connection, concurrency, jobTypes, lister, timeoutMs, onEnd } =
    options;
  const worker = await startWorker(client, { id: crypto.randomUUID(), adminToken, bootstrapSecret });
  const queue = new Queue("jobs", { connection });
  const processor = jobProcessor(worker, options.handler, { timeoutMs, onEnd });
  new Worker("jobs", processor, { connection, concurrency, maxStalledCount: 100 });
  startRecovery(client, {
    ...{ adminToken, jobTypes, watchFirst: true, onlyWhileHeard: true },
    onOrphan: (jobId) => enqueueJob(queue, jobId),
    listQueued: () => lister.jobs.list({ status: "queued", type: jobTypes[0], page_size: 100 }),
  });
  return { id: worker.id };
}
