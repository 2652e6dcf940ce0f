import { once } from "node:events";
import { createInterface } from "node:readline";
import { InoueClient, type InoueWorker, startWorker, type WorkerErrorContext } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { openCalendar, type SchedulePost } from "./calendar.js";
import type { Config } from "./config.js";
import { explain } from "./explain.js";
import { handleJob } from "./handle-job.js";

export interface Orders {
  jobIds: string[];
  /** Stay up and take job ids from standard input, instead of doing one round. */
  serve: boolean;
  shutdown: AbortSignal;
}

/** The worker's life: start, work, stop. */
export async function runService(config: Config, { jobIds, serve, shutdown }: Orders): Promise<void> {
  const { baseUrl, adminToken, bootstrapSecret, workerId: id } = config;
  const client = new InoueClient({ baseUrl, transport: nodeTransport() });
  let farewell = "and is disabled";
  const onError = (error: Error, { stage }: WorkerErrorContext): void => {
    console.error(`In ${stage}: ${explain(error)}`);
    if (stage === "stop") farewell = "but could not tell the Backend";
  };
  const worker = await startWorker(client, {
    id,
    name: "example-worker",
    adminToken,
    bootstrapSecret,
    onError,
  });
  console.log(`Worker ${id} is registered, has its token, and is active`);

  const running = new Set<Promise<void>>();
  const stopped = shutdown.aborted ? Promise.resolve() : once(shutdown, "abort");
  try {
    const schedulePost = await openCalendar(client, config.modelId);
    const take = (jobId: string): void => {
      const run = runAndSchedule({ client, worker, schedulePost }, jobId).catch((error: unknown) => {
        console.error(`Job ${jobId}: ${explain(error)}`);
        if (!serve) process.exitCode = 1;
      });
      running.add(run);
      void run.then(() => running.delete(run));
    };

    for (let day = 1; day <= 7 && !serve && !shutdown.aborted; day++) {
      await schedulePost({ daysAhead: day, notes: `Day ${day} of the week` });
    }
    if (!shutdown.aborted) jobIds.forEach(take);

    if (serve) {
      console.log("Waiting for job ids on standard input, one per line. Stop with Ctrl-C or SIGTERM");
      // Your queue's consumer takes the place of this.
      const lines = createInterface({ input: process.stdin }).on(
        "line",
        (line) => line.trim() && take(line.trim()),
      );
      await stopped;
      lines.close();
    } else {
      await Promise.race([Promise.all(running), stopped]);
    }
  } finally {
    await worker.stop();
    await Promise.all(running);
    await client.close();
    console.log(`Worker ${id} has stopped, ${farewell}`);
  }
}

async function runAndSchedule(
  { client, worker, schedulePost }: { client: InoueClient; worker: InoueWorker; schedulePost: SchedulePost },
  jobId: string,
): Promise<void> {
  const { outcome, traceId } = await worker.runJob(jobId, handleJob);
  console.log(`Job ${jobId}: ${outcome} trace=${traceId}`);
  if (outcome !== "succeeded") return;
  const outputs = await client.jobs.outputs(jobId);
  await schedulePost({
    daysAhead: 8,
    notes: `Result of job ${jobId}`,
    asset_ids: outputs?.map((asset) => asset.id),
  });
}
