import { once } from "node:events";
import type { Server } from "node:http";
import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { startFleetWorker } from "@inoue-ai/queues/fleet";
import { openCalendar, postResult } from "./calendar.js";
import type { Config } from "./config.js";
import { explain } from "./explain.js";
import { handleJob } from "./handle-job.js";
import { serveProbes } from "./probes.js";
import type { Orders } from "./service.js";

/** The life of one worker of a fleet. It logs to the console by itself. */
export async function runFleet(config: Config, { jobIds, shutdown }: Orders): Promise<void> {
  const { baseUrl, adminToken, bootstrapSecret, jobTypes, concurrency } = config;
  const client = new InoueClient({ baseUrl, transport: nodeTransport() });
  const complain = (jobId: string) => (error: unknown) => console.error(`Job ${jobId}: ${explain(error)}`);
  /** A handler is given the worker's client, which the post for its job needs too. */
  const clients = new Map<string, InoueClient>();
  const posts = new Set<Promise<unknown>>();

  const fleet = await startFleetWorker(client, {
    ...{ adminToken, bootstrapSecret, jobTypes, concurrency },
    name: "example-worker",
    connection: { url: config.redisUrl },
    queue: config.queueName,
    timeoutMs: config.jobTimeoutMs,
    lister: await listerFor(client, config),
    handler(job, context) {
      clients.set(job.id, context.client);
      return handleJob(job, context);
    },
    onEnd({ jobId, outcome }) {
      const jobClient = clients.get(jobId);
      clients.delete(jobId);
      if (outcome !== "succeeded" || !jobClient) return;
      const post = openCalendar(jobClient, config.modelId)
        .then((schedulePost) => postResult(jobClient, schedulePost, jobId))
        .catch(complain(jobId))
        .finally(() => posts.delete(post));
      posts.add(post);
    },
  });

  let probes: Server | undefined;
  try {
    if (config.probePort) probes = await serveProbes(config.probePort, () => fleet.status);
    console.log(`Taking jobs from the queue "${config.queueName}". Stop with Ctrl-C or SIGTERM`);
    for (const jobId of jobIds) fleet.enqueue(jobId).catch(complain(jobId));
    if (!shutdown.aborted) await once(shutdown, "abort");
  } finally {
    await fleet.stop();
    await Promise.all(posts);
    await client.close();
    probes?.close();
  }
}

async function listerFor(
  client: InoueClient,
  { listLogin, listToken }: Config,
): Promise<InoueClient | undefined> {
  if (!listLogin) return listToken ? client.with({ accessToken: listToken }) : undefined;
  const lister = client.with({ accessToken: undefined });
  await lister.auth.login(listLogin);
  return lister;
}
