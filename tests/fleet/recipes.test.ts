import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "bullmq";
import { expect, onTestFinished, test, vi } from "vitest";
import { startNode } from "../support/processes.ts";
import { constants, recipe, saveModule } from "../support/recipes.ts";
import { clientFor, localBackend } from "../support/setup.ts";
import { working } from "../worker/setup.ts";
import { linesOf } from "./lines.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, orphanOn, pictures, settingsOf, stageOn, videos } from "./stage.ts";

const runGuide = (marker, env) => startNode([saveModule(recipe("docs/queues.md", marker))], { env });

/** The Redis of `startRedis`, and the guide's queue on it. */
async function startGuidesRedis() {
  const redis = await startRedis();
  const queue = new Queue("pictures", { connection: redis.connection }).on("error", () => {});
  onTestFinished(() => void queue.disconnect().catch(() => {}));
  return { ...redis, queue };
}

test("the guide's worker has 15 lines at most, runs jobs, recovers only its own orphan, and exits on SIGTERM", async () => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startGuidesRedis()]);
  const [own, foreign] = [pictures, videos].map((job_type) =>
    backend.seed.job({ job_type, status: "running", last_heartbeat_at: "2020-01-01T00:00:00Z" }),
  );
  const job = backend.seed.job();
  const env = { ...settingsOf(backend, url), INOUE_JOB_IDS: job.id };
  const { child, exited } = runGuide("SIGTERM", env);
  expect(await runGuide("order-1234", env).exited).toMatchObject({ code: 0, stderr: "" });
  await until(() => expect([own.status, job.status]).toEqual(["succeeded", "succeeded"]));
  child.kill("SIGTERM");
  const stdout = expect.stringMatching(`info worker.started[^]*job.succeeded.*${job.id}[^]*worker.stopped`);
  expect(await exited).toMatchObject({ code: 0, stdout, stderr: "" });
  expect([foreign.status, await queue.getJobCountByTypes("active", "waiting", "delayed", "failed")]).toEqual([
    "running",
    0,
  ]);
  expect(linesOf("docs/queues.md", "SIGTERM")).toBeLessThanOrEqual(15);
});

test("the guide's lister finds a lost message after its first token has expired", async () => {
  const { backend, startMember } = await stageOn("bullmq", { tokenTtlSeconds: 2 });
  const login = { email: "lister@example.com", password: "a long password" };
  backend.seed.user(login);
  const source = `export default async (client, { email, password }) => { ${recipe("docs/queues.md", "auth.login")} return lister; };`;
  const { default: logIn } = await import(saveModule(source));
  await startMember({ lister: await logIn(clientFor(backend.url), login) });
  await sleep(3000);
  await allSucceed([backend.seed.job({ job_type: pictures, updated_at: "2020-01-01T00:00:00Z" })]);
});

test("the guide's retry runs a failed job again", async () => {
  const { backend, startMember } = await stageOn("bullmq");
  const handler = vi.fn().mockRejectedValueOnce(new Error("no space left on device"));
  const { fleet } = await startMember({ handler });
  const owner = clientFor(backend.url, { accessToken: await backend.createToken() });
  const { id } = await owner.vision.flux({ job_type: pictures, prompt: "a lighthouse" });
  await fleet.enqueue(id);
  await until(async () => expect((await owner.jobs.get(id)).status).toBe("failed"));

  const source = `export default async (owner, fleet, jobId) => { ${recipe("docs/queues.md", "jobs.retry")} return retried; };`;
  const { default: retry } = await import(saveModule(source));
  const retried = await retry(owner, fleet, id);
  await until(async () => expect((await owner.jobs.get(retried.id)).status).toBe("succeeded"));
});

test("the recipe for a consumer of your own keeps to its job type, finds a lost message, and stops", async () => {
  const [backend, { connection, queue }] = await Promise.all([localBackend(), startRedis()]);
  const login = { email: "lister@example.com", password: "a long password" };
  backend.seed.user(login);
  const longAgo = "2020-01-01T00:00:00Z";
  const jobsOf = (job_type) => [
    backend.seed.job({ job_type, status: "running", last_heartbeat_at: longAgo }),
    backend.seed.job({ job_type, updated_at: longAgo }),
  ];
  const [own, foreign] = [jobsOf(pictures), jobsOf(videos)];
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  const before = `${constants({ baseUrl, adminToken, bootstrapSecret, connection, ...login })}
    import { InoueClient, startWorker } from "@inoue-ai/core";
    import { nodeTransport } from "@inoue-ai/node-adapter";
    const client = new InoueClient({ baseUrl, transport: nodeTransport() });
    const worker = await startWorker(client, { id: crypto.randomUUID(), adminToken, bootstrapSecret });
    const handleJob = () => {};`;
  const { child, exited } = startNode([saveModule(before + recipe("docs/own-consumer.md", "SIGTERM"))]);
  await allSucceed(own);
  child.kill("SIGTERM");
  expect(await exited).toMatchObject({ code: 0, stderr: "" });
  expect([foreign.map(({ status }) => status), (await queue.getJobs()).length]).toEqual([
    ["running", "queued"],
    2,
  ]);
});

test("the guide's worker keeps no more than 1,000 finished messages in Redis", async () => {
  const [backend, { url, queue }] = await Promise.all([localBackend(), startGuidesRedis()]);
  const { id } = backend.seed.job({ status: "succeeded" });
  await queue.addBulk(Array(1050).fill({ name: "job", data: { job_id: id } }));
  runGuide("SIGTERM", settingsOf(backend, url));
  await until(async () => expect(await queue.getJobCountByTypes("waiting", "active")).toBe(0));
  expect(await queue.getCompletedCount()).toBeLessThanOrEqual(1000);
});

test("the recipe for any other queue settles each kind of message", async () => {
  const { backend, worker } = await working();
  const source = `export default (worker, queue, handleJob) => { ${recipe("docs/own-consumer.md", "deadLetter").replace(/^import .*/m, "")} };`;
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
