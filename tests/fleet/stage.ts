import { randomUUID } from "node:crypto";
import { once } from "node:events";
import net from "node:net";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { expect, onTestFinished } from "vitest";
import { clientFor, localBackend, memoryLogger } from "../support/setup.ts";
import { fleetModule } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";

export const [pictures, videos] = ["flux2_pro_t2i", "kling_i2v"];

/** Seconds in place of minutes: a worker is dead after 4 s. */
const quickTimings = {
  heartbeatMs: 250,
  retryDelayMs: 300,
  recovery: { everyMs: 500, livenessSeconds: 4 },
  bullmq: { lockDuration: 5000, stalledInterval: 1000 },
};

export const allSucceed = (jobs) =>
  until(() => expect(jobs.map(({ status }) => status)).toEqual(jobs.map(() => "succeeded")));

/** A local Backend, a real Redis, and a way to start a fleet's workers on them in this process. */
export async function stageOn(library, backendOptions) {
  const { Queue } = await import(library);
  const { startFleetWorker } = await import(fleetModule(library));
  const [backend, redis] = await Promise.all([localBackend(backendOptions), startRedis(Queue)]);
  const { adminToken, bootstrapSecret } = backend;

  /** `inject` gives this worker's requests a fault, until the function that it returns is called. */
  async function startMember({ clientOptions, timings = quickTimings, ...options } = {}) {
    const [logger, tag] = [memoryLogger(), randomUUID()];
    const client = clientFor(backend.url, { logger, headers: { "x-member": tag }, ...clientOptions });
    const fleet = await startFleetWorker(client, {
      ...{ adminToken, bootstrapSecret, connection: redis.connection, queue: "jobs", jobTypes: [pictures] },
      handler() {},
      ...timings,
      ...options,
    });
    onTestFinished(() => fleet.stop({ graceMs: 0 }));
    return {
      fleet,
      logger,
      logged: (event) => logger.lines.filter((line) => line.event === event && line.level !== "debug"),
      inject: (fault) => backend.inject(({ headers }) => (headers["x-member"] === tag ? fault : undefined)),
    };
  }

  async function queueJobs(count, fields, options) {
    const jobs = Array.from({ length: count }, () => backend.seed.job({ job_type: pictures, ...fields }));
    await Promise.all(jobs.map(({ id }) => enqueueJob(redis.queue, id, options)));
    return jobs;
  }
  return { backend, redis, Queue, startMember, queueJobs };
}

/** A connection to the same Redis that is further away. */
export async function delayed({ host, port }, delayMs) {
  const sockets = [];
  const server = net.createServer((near) => {
    const far = net.connect(port, host);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.setNoDelay().on("error", () => {});
      from.on("data", (bytes) => setTimeout(() => to.write(bytes), delayMs));
      from.on("close", () => setTimeout(() => to.destroy(), delayMs));
      sockets.push(from);
    }
  });
  await once(server.listen(0, host), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { host, port: server.address().port };
}

export const settingsOf = (backend, redisUrl) => ({
  INOUE_BASE_URL: backend.url,
  INOUE_ADMIN_TOKEN: backend.adminToken,
  INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
  REDIS_URL: redisUrl,
});

/** The jobs of a worker that died long ago. Their messages are gone. */
export function orphanOn(backend, job_type = pictures) {
  const updated_at = "2020-01-01T00:00:00Z";
  return backend.seed.job({
    job_type,
    status: "running",
    claimed_by_worker_id: backend.seed.worker({ updated_at }).id,
  });
}
