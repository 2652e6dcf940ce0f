import { setTimeout as sleep } from "node:timers/promises";
import { type InoueClient, type InoueWorker, startRecovery } from "@inoue-ai/core";
import { enqueueJob, type JobEnding, jobProcessor } from "@inoue-ai/queues/bullmq";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import type { Config } from "./config.js";
import { explain } from "./explain.js";
import { handleJob } from "./handle-job.js";

export interface Consumer {
  enqueue(jobId: string): Promise<unknown>;
  isConnected(): Promise<boolean>;
  /** Takes no new message, and resolves once those in hand are settled. */
  close(): Promise<void>;
}

interface Parts {
  client: InoueClient;
  worker: InoueWorker;
  afterJob(ending: JobEnding & { error?: unknown }): void;
}

/** Takes job ids from BullMQ, and puts the jobs of dead workers back there. */
export function consumeQueue(
  redisUrl: string,
  config: Config,
  { client, worker, afterJob }: Parts,
): Consumer {
  // A connection of our own can be dropped at any time. One of BullMQ's waits for Redis in order to close.
  const connection = new Redis(redisUrl, { maxRetriesPerRequest: null });
  const onError = (error: Error): void => console.error(`In the queue: ${explain(error)}`);
  // A run can outlive its message during an outage, so its ending comes from `onEnd`, and not from the queue.
  const runJob = jobProcessor(worker, handleJob, {
    timeoutMs: config.jobTimeoutMs,
    onEnd: afterJob,
    onError,
  });

  const queue = new Queue(config.queueName, { connection });
  // The SDK counts a job's crashes, so BullMQ must not give up on its message first.
  const consumer = new Worker(config.queueName, runJob, {
    connection,
    concurrency: config.concurrency,
    maxStalledCount: 100,
    removeOnComplete: { count: 1000 },
    removeOnFail: { count: 1000 },
  });
  queue.on("error", onError);
  consumer.on("error", onError);
  const isConnected = (): Promise<boolean> =>
    Promise.race([connection.ping().then(() => true), sleep(1000, false, { ref: false })]).catch(() => false);

  const enqueue = (jobId: string): Promise<unknown> => enqueueJob(queue, jobId);
  const { adminToken, listToken: accessToken } = config;
  const lister = client.with({ accessToken });
  const recovery = startRecovery(client, {
    adminToken,
    watchFirst: true,
    onOrphan: enqueue,
    listQueued: accessToken ? () => lister.jobs.list({ status: "queued", page_size: 100 }) : undefined,
    onRelease: ({ jobIds }) => console.log(`Released these jobs of dead workers: ${jobIds.join(", ")}`),
    onError,
  });

  return {
    enqueue,
    isConnected,
    async close() {
      // Without Redis, a polite close would wait for ever. The messages in hand then come back as stalled.
      const isUp = await isConnected();
      await Promise.all([consumer.close(!isUp), recovery.stop()]);
      await queue.close();
      connection.disconnect();
    },
  };
}
