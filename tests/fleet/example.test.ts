import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { expect, test } from "vitest";
import { root, scratchFolder, start, startNode } from "../support/processes.ts";
import { clientFor, closedPort, localBackend, requestsTo } from "../support/setup.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, orphanOn, pictures, settingsOf, videos } from "./stage.ts";

/** A job that has had its chances, and one that is cancelled as soon as it reports. */
function troubledJobs(backend) {
  const [crashed, cancelled] = [backend.seed.job({ progress_json: { inoue_starts: 3 } }), backend.seed.job()];
  backend.inject(({ operation, path }) => {
    if (operation === "internal.progress" && path.includes(cancelled.id)) cancelled.status = "canceled";
  });
  return [crashed, cancelled];
}

test("the example prints why a job failed or was lost, and finds a job that has no message", async () => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startRedis()]);
  const [crashed, cancelled] = troubledJobs(backend);
  const forgotten = backend.seed.job({ updated_at: "2020-01-01T00:00:00Z" });
  for (const { id } of [crashed, cancelled]) await enqueueJob(queue, id);
  const login = { email: "lister@example.com", password: "a long password" };
  backend.seed.user(login);
  const { output } = await startExample({
    ...settingsOf(backend, url),
    INOUE_EMAIL: login.email,
    INOUE_PASSWORD: login.password,
    INOUE_MODEL_ID: "model",
  });
  for (const line of [
    `job.failed.*${crashed.id}.*killed its worker`,
    `job.lost(?=.*${cancelled.id}).*canceled`,
    `job.succeeded.*${forgotten.id}`,
  ]) {
    await until(() => expect(output.stdout + output.stderr).toMatch(new RegExp(line)));
  }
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
  const stderr = expect.stringMatching(`recovery.released.*${orphan.id}`);
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining("worker.stopped"), stderr });
  expect([orphan.status, first.status, second.status, backend.state.schedule.size]).toEqual([
    ...Array(3).fill("succeeded"),
    3,
  ]);
});

test.each(["is gone", "was never there"])("the example stops on SIGTERM when Redis %s", async (state) => {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  if (state === "is gone") await enqueueJob(redis.queue, backend.seed.job().id);
  else await redis.kill();
  const { child, output, exited } = await startExample({
    ...settingsOf(backend, redis.url),
    INOUE_MODEL_ID: "model",
  });
  if (state === "is gone") {
    await until(() => expect(output.stdout).toMatch(/^Scheduled/m));
    await redis.kill();
  }
  await until(() => expect(output.stderr).toContain("fleet.redis_away"));
  child.kill("SIGTERM");
  expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining("worker.stopped") });
});

/** A fleet of one on the strict Backend, and the user who owns its model. */
async function postingExample() {
  const [backend, redis] = await Promise.all([localBackend({ strict: true }), startRedis()]);
  const owner = clientFor(backend.url, { accessToken: await backend.createToken() });
  const model = await owner.models.create({ name: "Aiko" });
  const example = await startExample({ ...settingsOf(backend, redis.url), INOUE_MODEL_ID: model.id });
  async function order() {
    const { id } = await owner.vision.flux({ job_type: pictures, prompt: "a lighthouse" });
    await enqueueJob(redis.queue, id);
    return id;
  }
  return { backend, owner, order, ...example };
}

test("the example posts each result once through faults, on each platform, and the model's owner sees it", async () => {
  const { backend, owner, order, child, output, exited } = await postingExample();
  const faults = [{ status: 503 }, { status: 503, stage: "after" }, { drop: true, stage: "after" }];
  backend.inject(({ operation }) => (operation === "schedule.create" ? faults.shift() : undefined));
  for (const operation of ["schedule.catalog", "jobs.outputs", "assets.uploadUrl"]) {
    backend.inject({ operation, status: 503, times: 4 });
  }
  const jobIds = [await order(), await order(), await order(), await order()];
  await until(() => expect(output.stdout.match(/^Scheduled/gm)).toHaveLength(4));
  child.kill("SIGTERM");
  expect([(await exited).code, faults]).toEqual([0, []]);

  const { items } = await owner.schedule.list();
  expect(items.map(({ notes }) => notes).sort()).toEqual(jobIds.map((id) => `Result of job ${id}`).sort());
  expect(new Set(items.map(({ platform_key }) => platform_key))).toEqual(
    new Set(["instagram", "tiktok", "threads"]),
  );
  expect(await (await owner.assets.download(items[0].asset_ids[0])).text()).toMatch(/^<svg/);
});

test("a post that meets a 503 during the example's stop is still made", async () => {
  const { backend, owner, order, child, output, exited } = await postingExample();
  backend.inject({ operation: "schedule.create", status: 503 });
  await order();
  await until(() => expect(output.stdout).toContain("25%"));
  child.kill("SIGTERM");
  expect([(await exited).code, (await owner.schedule.list()).items.length]).toEqual([0, 1]);
});

test.each([
  ["all", ["succeeded", "succeeded"]],
  ["ALL", ["succeeded", "succeeded"]],
  [`other, ${pictures},`, ["queued", "succeeded"]],
])("with JOB_TYPES=%s the example finds the right jobs that have no message", async (JOB_TYPES, statuses) => {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  const jobs = [videos, pictures].map((job_type) =>
    backend.seed.job({ job_type, updated_at: "2020-01-01T00:00:00Z" }),
  );
  const INOUE_ACCESS_TOKEN = await backend.createToken();
  await startExample({
    ...settingsOf(backend, redis.url),
    INOUE_MODEL_ID: "model",
    INOUE_ACCESS_TOKEN,
    JOB_TYPES,
  });
  await until(() => expect(jobs.map(({ status }) => status)).toEqual(statuses));
});

test("the example's lister logs in again when its session ends, and a wrong password stops the start", async () => {
  const [backend, redis] = await Promise.all([localBackend(), startRedis()]);
  const login = { email: "lister@example.com", password: "a long password" };
  backend.seed.user(login);
  const env = { ...settingsOf(backend, redis.url), INOUE_MODEL_ID: "model", INOUE_EMAIL: login.email };
  expect(await (await startExample({ ...env, INOUE_PASSWORD: "wrong" })).exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("login was refused"),
  });

  const forgotten = backend.seed.job({ updated_at: "2020-01-01T00:00:00Z" });
  backend.inject({ operation: "jobs.list", status: 401 });
  backend.inject({ operation: "auth.refresh", status: 401 });
  await startExample({ ...env, INOUE_PASSWORD: login.password });
  await allSucceed([forgotten]);
  expect(requestsTo(backend, "auth.login")).toHaveLength(3);
});

test("a copy with its demo deleted and its handler changed builds, and runs as a fleet of two", async () => {
  const [backend, redis, cwd] = [await localBackend(), await startRedis(), scratchFolder()];
  const original = join(root, "apps/example-worker");
  // The copy has the earlier build too, as it does once its user has tried the demo.
  for (const name of ["package.json", "tsconfig.json", "src", "dist"]) {
    cpSync(join(original, name), join(cwd, name), { recursive: true });
  }
  symlinkSync(join(original, "node_modules"), join(cwd, "node_modules"));
  rmSync(join(cwd, "src/demo"), { recursive: true });
  writeFileSync(
    join(cwd, "src/handle-job.ts"),
    `import { setTimeout as sleep } from "node:timers/promises";
    export const handleJob = () => sleep(200, { assets: [{ asset_type: "image", storage_key: String(process.pid) }] });`,
  );
  expect(await start("npm", ["run", "build"], { cwd }).exited).toMatchObject({ code: 0 });

  const launch = (env, ...args) => startNode(["dist/main.js", ...args], { cwd, env });
  const settings = settingsOf(backend, redis.url);
  expect(await launch({ ...settings, REDIS_URL: "" }).exited).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Missing REDIS_URL.*\n$/),
  });

  const jobs = Array.from({ length: 24 }, () => backend.seed.job());
  const workers = [launch(settings, "--serve", jobs[0].id), launch(settings)];
  for (const { output } of workers) await until(() => expect(output.stdout).toContain("Taking jobs"));
  for (const { id } of jobs.slice(1)) await enqueueJob(redis.queue, id);
  await allSucceed(jobs);
  for (const { child, exited } of workers) {
    child.kill("SIGTERM");
    expect(await exited).toMatchObject({ code: 0, stderr: "" });
  }
  expect(new Set([...backend.state.assets.values()].map(({ storage_key }) => Number(storage_key)))).toEqual(
    new Set(workers.map(({ child }) => child.pid)),
  );
  expect(backend.state.schedule.size).toBe(0);
});
