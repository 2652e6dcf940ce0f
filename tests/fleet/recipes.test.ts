import { join } from "node:path";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { expect, test, vi } from "vitest";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";
import { closedPort, localBackend } from "../support/setup.ts";
import { working } from "../worker/setup.ts";
import { startRedis, until } from "./redis.ts";

const settingsOf = (backend, redisUrl) => ({
  INOUE_BASE_URL: backend.url,
  INOUE_ADMIN_TOKEN: backend.adminToken,
  INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
  REDIS_URL: redisUrl,
});

/** The jobs of a worker that died long ago. Their messages are gone. */
function orphanOn(backend) {
  const updated_at = "2020-01-01T00:00:00Z";
  return backend.seed.job({
    status: "running",
    claimed_by_worker_id: backend.seed.worker({ updated_at }).id,
  });
}

test("the BullMQ recipe runs jobs, recovers an orphan, and finishes the job in hand on SIGTERM", async () => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startRedis()]);
  const [orphan, job] = [orphanOn(backend), backend.seed.job()];
  const env = {
    ...settingsOf(backend, url),
    INOUE_JOB_IDS: job.id,
  };
  const run = (marker) => startNode([saveModule(recipe("docs/queues.md", marker))], { env });
  const { child, exited } = run("SIGTERM");
  await until(() => expect(orphan.status).toBe("succeeded"));

  expect(await run("order-1234").exited).toMatchObject({ code: 0, stderr: "" });
  await until(() => expect(job.status).toBe("running"));
  child.kill("SIGTERM");
  const stdout = expect.stringMatching(
    `Released these jobs of dead workers: ${orphan.id}[^]*${job.id} succeeded`,
  );
  expect(await exited).toMatchObject({ code: 0, stdout, stderr: "" });
  expect([job.status, await queue.getJobCountByTypes("active", "waiting", "delayed", "failed")]).toEqual([
    "succeeded",
    0,
  ]);
});

/** A job that has had its chances, and one that is cancelled as soon as it reports. */
function troubledJobs(backend) {
  const [crashed, cancelled] = [backend.seed.job({ progress_json: { inoue_starts: 3 } }), backend.seed.job()];
  backend.inject(({ operation, path }) => {
    if (operation === "internal.progress" && path.includes(cancelled.id)) cancelled.status = "canceled";
  });
  return [crashed, cancelled];
}

test.each([
  ["the recipe", (env) => startNode([saveModule(recipe("docs/queues.md", "SIGTERM"))], { env })],
  ["the example", startExample],
])("%s prints why a job failed or was lost, and finds a job that has no message", async (_, launch) => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startRedis()]);
  const [crashed, cancelled] = troubledJobs(backend);
  const forgotten = backend.seed.job({ updated_at: "2020-01-01T00:00:00Z" });
  for (const { id } of [crashed, cancelled]) await enqueueJob(queue, id);
  const { output } = await launch({
    ...settingsOf(backend, url),
    INOUE_ACCESS_TOKEN: await backend.createToken(),
    INOUE_MODEL_ID: "model",
  });
  for (const line of [
    `${crashed.id}.*failed.*killed its worker`,
    `${cancelled.id}.*lost.*canceled`,
    `${forgotten.id}.*succeeded`,
  ]) {
    await until(() => expect(output.stdout).toMatch(new RegExp(line)));
  }
});

test("the recipe keeps no more than 1,000 finished messages in Redis", async () => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startRedis()]);
  const { id } = backend.seed.job({ status: "succeeded" });
  await queue.addBulk(Array(1050).fill({ name: "job", data: { job_id: id } }));
  const env = settingsOf(backend, url);
  startNode([saveModule(recipe("docs/queues.md", "SIGTERM"))], { env });
  await until(async () => expect(await queue.getJobCountByTypes("waiting", "active")).toBe(0));
  expect(await queue.getCompletedCount()).toBeLessThanOrEqual(1000);
});

test("the recipe for any other queue settles each kind of message", async () => {
  const { backend, worker } = await working();
  const source = `export default (worker, queue, handleJob) => { ${recipe("docs/queues.md", "deadLetter").replace(/^import .*/m, "")} };`;
  const { default: install } = await import(
    saveModule(`import { SdkError } from "@inoue-ai/core"; ${source}`)
  );
  const consume = vi.fn();
  install(worker, { consume }, () => {});
  async function fateOf(jobId) {
    const fates = [];
    const [ack, requeue, deadLetter] = ["ack", "requeue", "deadLetter"].map((fate) => () => fates.push(fate));
    await consume.mock.calls[0][1]({ jobId, ack, requeue, deadLetter });
    return fates;
  }
  const fates = [
    await fateOf(backend.seed.job().id),
    await fateOf(orphanOn(backend).id),
    await fateOf(crypto.randomUUID()),
  ];
  await worker.stop();
  expect([...fates, await fateOf(backend.seed.job().id)]).toEqual([
    ["ack"],
    ["requeue"],
    ["deadLetter"],
    ["requeue"],
  ]);
});

async function startExample(env) {
  const port = new URL(await closedPort()).port;
  const process = startNode([join(root, "apps/example-worker/dist/main.js")], {
    cwd: scratchFolder(),
    env: { PROBE_PORT: port, ...env },
  });
  const probe = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
  return { ...process, probe };
}

test("with REDIS_URL the example consumes the queue and recovers, and its probes follow Redis", async () => {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  const [orphan, first, second] = [orphanOn(backend), backend.seed.job(), backend.seed.job()];
  await enqueueJob(redis.queue, first.id);
  const { child, exited, probe } = await startExample({
    ...settingsOf(backend, redis.url),
    INOUE_MODEL_ID: "model",
  });
  const probesSay = (...statuses) =>
    until(async () => expect([await probe("/livez"), await probe("/readyz")]).toEqual(statuses));
  await until(async () => expect(await redis.queue.getCompletedCount()).toBe(2));
  await probesSay(200, 200);
  await redis.kill();
  await probesSay(200, 503);
  await redis.boot();
  await probesSay(200, 200);

  await enqueueJob(redis.queue, second.id);
  await until(() => expect(second.status).not.toBe("queued"));
  child.kill("SIGTERM");
  const stdout = expect.stringMatching(`Released these jobs of dead workers: ${orphan.id}[^]*is disabled\n$`);
  expect(await exited).toMatchObject({ code: 0, stdout });
  expect([orphan.status, first.status, second.status, backend.state.schedule.size]).toEqual([
    ...Array(3).fill("succeeded"),
    3,
  ]);
});

test.each(["is gone", "was never there"])("the example stops on SIGTERM when Redis %s", async (state) => {
  const redis = await startRedis();
  if (state !== "is gone") await redis.kill();
  const { child, output, exited } = await startExample({ REDIS_URL: redis.url });
  if (state === "is gone") {
    await until(() => expect(output.stdout.match(/^Scheduled/gm)).toHaveLength(3));
    await redis.kill();
  }
  await until(() => expect(output.stderr).toContain("ECONNREFUSED"));
  child.kill("SIGTERM");
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringMatching(/is disabled\n$/) });
});
