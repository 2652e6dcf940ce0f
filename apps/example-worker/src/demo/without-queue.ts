import { once } from "node:events";
import type { Server } from "node:http";
import { createInterface } from "node:readline";
import { InoueClient, startWorker, type WorkerErrorContext } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { handleJob } from "../handle-job.js";
import { serveProbes, shutdown } from "../main.js";
import { explain, type Settings } from "../settings.js";
import { postResult, schedulePost } from "./calendar.js";

/** Three missed heartbeats. */
const longestSilenceMs = 90_000;

interface Ending {
  jobId: string;
  outcome: string;
  reason?: string | undefined;
  error?: unknown;
  traceId: string;
}

/** The life of a worker that has no queue. It does one round, or with `serve` takes job ids from standard input. */
export async function runWithoutQueue(
  { baseUrl, fleet, probePort, jobIds, serve }: Settings,
  { workerId: id, modelId }: { workerId: string; modelId: string },
): Promise<void> {
  const { name, adminToken, bootstrapSecret = "", timeoutMs } = fleet;
  const { signal } = shutdown;
  const client = new InoueClient({ baseUrl, transport: nodeTransport() });
  let farewell = "and is disabled";
  const onError = (error: Error, { stage }: WorkerErrorContext): void => {
    console.error(`In ${stage}: ${explain(error)}`);
    if (stage === "stop") farewell = "but could not tell the Backend";
  };
  const worker = await startWorker(client, { id, name, adminToken, bootstrapSecret, onError });
  console.log(`Worker ${id} is registered, has its token, and is active`);

  const running = new Set<Promise<void>>();
  const allDone = async (): Promise<void> => {
    while (running.size > 0) await Promise.all(running);
  };
  const stopped = signal.aborted ? Promise.resolve() : once(signal, "abort");
  let probes: Server | undefined;
  try {
    const readStatus = (): { ready: boolean } => {
      const { status } = worker;
      const isHeard = Date.now() - Number(status.lastHeartbeatAt) < longestSilenceMs;
      return { ...status, ready: status.state === "active" && isHeard };
    };
    if (probePort) probes = await serveProbes(probePort, readStatus);

    const complain = (jobId: string, error: unknown): void => {
      console.error(explain(error, jobId));
      if (!serve) process.exitCode = 1;
    };
    const track = (jobId: string, work: Promise<void>): void => {
      const tracked = work.catch((error: unknown) => complain(jobId, error));
      running.add(tracked);
      void tracked.then(() => running.delete(tracked));
    };
    const afterJob = ({ jobId, outcome, reason, error, traceId }: Ending): void => {
      const why = outcome === "failed" ? explain(error) : reason;
      console.log(`Job ${jobId}: ${outcome}${why ? ` (${why})` : ""} trace=${traceId}`);
      if (outcome === "succeeded") track(jobId, postResult(client, modelId, jobId));
    };
    const take = (jobId: string): void => {
      const run = worker.runJob(jobId, handleJob, { timeoutMs, reclaim: true });
      track(
        jobId,
        run.then((result) => afterJob({ jobId, ...result })),
      );
    };

    if (serve) {
      if (!signal.aborted) jobIds.forEach(take);
      console.log("Waiting for job ids on standard input, one per line. Stop with Ctrl-C or SIGTERM");
      const lines = createInterface({ input: process.stdin });
      lines.on("line", (line) => line.trim() && take(line.trim()));
      await stopped;
      lines.close();
    } else {
      for (let day = 1; day <= 7 && !signal.aborted; day++) {
        await schedulePost(client, { model_id: modelId, daysAhead: day, notes: `Day ${day} of the week` });
      }
      if (!signal.aborted) jobIds.forEach(take);
      await Promise.race([allDone(), stopped]);
    }
  } finally {
    await worker.stop();
    await allDone();
    await client.close();
    probes?.close();
    console.log(`Worker ${id} has stopped, ${farewell}`);
  }
}
