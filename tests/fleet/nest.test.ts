import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient, InoueWorker, RetryAfterError } from "@inoue-ai/core";
import { InoueModule } from "@inoue-ai/nest-module";
import { enqueueJob, jobProcessor } from "@inoue-ai/queues/bullmq";
import { BullModule, Processor, WorkerHost } from "@nestjs/bullmq";
import { Inject } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { describe, expect, test } from "vitest";
import { moduleOf } from "../nest/setup.ts";
import { localBackend, post } from "../support/setup.ts";
import { startRedis, until } from "./redis.ts";

async function backlogOf(count) {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  const jobs = Array.from({ length: count }, () => backend.seed.job());
  for (const { id } of jobs) await enqueueJob(redis.queue, id);
  const counts = () => redis.queue.getJobCounts("waiting", "active", "delayed", "failed", "completed");
  const inStatus = (status) => jobs.filter((job) => job.status === status);
  return { backend, ...redis, counts, inStatus };
}

/** `process` gets `{ client, worker }`, the message and its token. */
function bootApp(
  { backend, connection },
  { process, graceMs, arrange = (modules) => modules, hasWorker = true, isGlobal },
) {
  class JobsProcessor extends WorkerHost {
    process(...args) {
      return process(this, ...args);
    }
  }
  Inject(InoueClient)(JobsProcessor.prototype, "client");
  if (hasWorker) Inject(InoueWorker)(JobsProcessor.prototype, "inoueWorker");
  Processor("jobs", { concurrency: 4 })(JobsProcessor);
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  const worker = hasWorker ? { id: randomUUID(), adminToken, bootstrapSecret, graceMs } : undefined;
  const imports = arrange([
    InoueModule.forRoot({ baseUrl, worker, isGlobal }),
    BullModule.forRoot({ connection }),
    BullModule.registerQueue({ name: "jobs" }),
  ]);
  return NestFactory.createApplicationContext(moduleOf({ imports, providers: [JobsProcessor] }), {
    logger: false,
  });
}

describe.each([
  ["first", {}],
  ["last", { arrange: (modules) => modules.reverse() }],
  ["as a global", { isGlobal: true }],
])("with InoueModule imported %s, app.close()", (_, layout) => {
  test("fails no message of a stock processor, which can use the client to its end", async () => {
    const stage = await backlogOf(47);
    async function process({ client, inoueWorker }, { data }) {
      // The close comes during this wait, before the worker has heard of the job.
      await sleep(200);
      await inoueWorker.runJob(data.job_id, () => sleep(100));
      await sleep(100);
      await client.schedule.create(post);
    }
    const app = await bootApp(stage, { process, ...layout });
    await until(async () => expect((await stage.counts()).active).toBe(4));
    await app.close();
    const { completed, ...rest } = await stage.counts();
    expect(rest).toMatchObject({ waiting: 47 - completed, active: 0, delayed: 0, failed: 0 });
    expect([stage.inStatus("succeeded").length, stage.backend.state.schedule.size]).toEqual([
      completed,
      completed,
    ]);
    expect(completed).toBeGreaterThanOrEqual(4);
  });

  test("waits for a processor that uses only the client", async () => {
    const stage = await backlogOf(8);
    const process = ({ client }) => sleep(300).then(() => client.system.ping());
    const app = await bootApp(stage, { process, hasWorker: false, ...layout });
    await until(async () => expect((await stage.counts()).active).toBe(4));
    await app.close();
    expect(await stage.counts()).toMatchObject({ active: 0, failed: 0 });
  });
});

test("graceMs holds: jobs that never end are cut short, and their messages are put back", async () => {
  const stage = await backlogOf(10);
  const process = ({ inoueWorker }, ...args) =>
    jobProcessor(inoueWorker, () => new Promise(() => {}))(...args);
  const app = await bootApp(stage, { process, graceMs: 100 });
  await until(() => expect(stage.inStatus("running")).toHaveLength(4));
  await app.close();
  expect(await stage.counts()).toMatchObject({ waiting: 6, delayed: 4, active: 0, failed: 0, completed: 0 });
});

test("app.close() does not spend its grace on a job that waits for a provider", async () => {
  const stage = await backlogOf(1);
  let hasAsked = false;
  function handler() {
    hasAsked = true;
    throw new RetryAfterError(3_600_000);
  }
  const process = ({ inoueWorker }, ...message) => jobProcessor(inoueWorker, handler)(...message);
  const app = await bootApp(stage, { process, graceMs: 3_600_000 });
  await until(() => expect(hasAsked).toBe(true));
  await app.close();
  expect(stage.inStatus("running")).toMatchObject([{ progress_json: { inoue_starts: 0 } }]);
  expect(await stage.counts()).toMatchObject({ delayed: 1, failed: 0 });
});
