import { join } from "node:path";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { expect, test } from "vitest";
import { root, scratchFolder, startNode } from "../support/processes.ts";
import { closedPort, localBackend } from "../support/setup.ts";
import { startRedis, until } from "./redis.ts";
import { pictures } from "./stage.ts";

const settingsOf = (backend, redisUrl) => ({
  INOUE_BASE_URL: backend.url,
  INOUE_ADMIN_TOKEN: backend.adminToken,
  INOUE_BOOTSTRAP_SECRET: backend.bootstrapSecret,
  REDIS_URL: redisUrl,
});

/** The jobs of a worker that died long ago. Their messages are gone. */
function orphanOn(backend, job_type = pictures) {
  const updated_at = "2020-01-01T00:00:00Z";
  return backend.seed.job({
    job_type,
    status: "running",
    claimed_by_worker_id: backend.seed.worker({ updated_at }).id,
  });
}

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
