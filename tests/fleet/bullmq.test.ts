import { RetryAfterError } from "@inoue-ai/core";
import { downloadProcessor, enqueueJob, jobProcessor, transcriptionProcessor } from "@inoue-ai/queues/bullmq";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { requestsTo } from "../support/setup.ts";
import { working } from "../worker/setup.ts";
import { startRedis, until } from "./redis.ts";

describe.each(["bullmq", "bullmq5"])("on %s", (library) => {
  async function setUp() {
    const { Queue, Worker } = await import(library);
    const [redis, context] = await Promise.all([startRedis(Queue), working()]);
    function consume(handler = () => {}, options = {}, bullOptions = {}) {
      const processor = jobProcessor(context.worker, handler, { retryDelayMs: 20, ...options });
      const consumer = new Worker("jobs", processor, { connection: redis.connection, ...bullOptions });
      onTestFinished(() => consumer.close(true));
    }
    async function reaches(message, state) {
      await until(async () => expect(await message.getState()).toBe(state), 20_000);
      return redis.queue.getJob(message.id);
    }
    const isDeliveredAgain = (message) =>
      until(async () => expect((await redis.queue.getJob(message.id)).attemptsStarted).toBeGreaterThan(2));
    return { ...redis, ...context, consume, reaches, isDeliveredAgain };
  }

  test("a message completes once its job has ended, well or badly, and continues its trace", async () => {
    const { backend, queue, consume, reaches } = await setUp();
    const [good, bad] = [backend.seed.job(), backend.seed.job()];
    const handler = vi.fn(({ id }) => (id === bad.id ? Promise.reject(new Error("no")) : undefined));
    consume(handler, { attempts: 2 });
    const messages = [
      await enqueueJob(queue, good.id, { traceId: "trace" }),
      await enqueueJob(queue, bad.id),
    ];
    expect(await Promise.all(messages.map((message) => reaches(message, "completed")))).toMatchObject([
      {
        data: { job_id: good.id, trace_id: "trace" },
        returnvalue: { outcome: "succeeded", traceId: "trace" },
      },
      { returnvalue: { outcome: "failed" } },
    ]);
    expect(handler).toHaveBeenCalledTimes(3);
  });

  test("a job that another worker holds is put back, with its attempts, until it is released", async () => {
    const { backend, queue, consume, reaches, isDeliveredAgain } = await setUp();
    const job = backend.seed.job({ status: "running", claimed_by_worker_id: crypto.randomUUID() });
    consume();
    const message = await enqueueJob(queue, job.id);
    await isDeliveredAgain(message);
    job.claimed_by_worker_id = null;
    expect(await reaches(message, "completed")).toMatchObject({
      attemptsMade: 1,
      returnvalue: { outcome: "succeeded" },
    });
  });

  test.each([
    [{ status: 429 }],
    [{ status: 404, body: "<html>no upstream</html>" }],
    [{ operation: "internal.workerToken", status: 404 }],
  ])("an outage (%j) puts the message back, and is reported", async (fault) => {
    const { backend, queue, consume, reaches, isDeliveredAgain } = await setUp();
    backend.expireTokens();
    const calm = backend.inject({ ...fault, times: Infinity });
    const onError = vi.fn(() => Promise.reject(new Error("careless")));
    consume(undefined, { onError });
    const { id } = backend.seed.job();
    const message = await enqueueJob(queue, id);
    await isDeliveredAgain(message);
    calm();
    expect((await reaches(message, "completed")).attemptsMade).toBe(1);
    expect(onError.mock.calls[0]).toMatchObject([{ status: fault.status }, { jobId: id, willRetry: true }]);
  });

  test("a worker that is stopping puts the message back", async () => {
    const { backend, worker, queue, consume, isDeliveredAgain } = await setUp();
    await worker.stop();
    consume();
    await isDeliveredAgain(await enqueueJob(queue, backend.seed.job().id));
    expect([await queue.getFailedCount(), requestsTo(backend, "internal.claimJob")]).toEqual([0, []]);
  });

  test.each([
    [null, "it has no job_id"],
    [{ jobId: crypto.randomUUID() }, "it has no job_id"],
    [{ job_id: 7 }, "not a UUID"],
    [{ job_id: crypto.randomUUID() }, "the Backend does not know the job"],
  ])("the message %j fails at once, and says why", async (data, why) => {
    const { queue, consume, reaches } = await setUp();
    consume();
    const failed = await reaches(await queue.add("job", data, { attempts: 5 }), "failed");
    expect([failed.attemptsMade, failed.failedReason]).toEqual([1, expect.stringContaining(why)]);
  });

  test("readMessage takes another shape, and a trace id that cannot be sent is dropped", async () => {
    const { backend, queue, consume, reaches } = await setUp();
    consume(undefined, { readMessage: ({ payload }) => ({ job_id: payload.id, trace_id: "é\n" }) });
    const job = backend.seed.job();
    await reaches(await queue.add("job", { payload: { id: job.id } }), "completed");
    const failed = await reaches(await queue.add("job", {}), "failed");
    expect([job.status, failed.failedReason]).toEqual(["succeeded", expect.stringContaining("malformed")]);
  });

  test("enqueueJob adds no second message while one waits, and a new one after it has ended", async () => {
    const { backend, queue, consume, reaches } = await setUp();
    const id = crypto.randomUUID();
    const [first] = await Promise.all([1, 2, 3].map(() => enqueueJob(queue, id)));
    expect(await queue.getWaitingCount()).toBe(1);
    consume();
    await reaches(first, "failed");
    backend.seed.job({ id });
    const outcomes = [];
    for (const _ of [1, 2])
      outcomes.push((await reaches(await enqueueJob(queue, id), "completed")).returnvalue.outcome);
    expect(outcomes).toEqual(["succeeded", "skipped"]);
  });

  test.each([
    ["the message", ({ id }) => `bull:jobs:${id}`],
    ["the list that it waits in", () => "bull:jobs:wait"],
  ])("after Redis has evicted %s, enqueueJob adds a new one", async (_, keyOf) => {
    const { backend, queue, command, consume, reaches } = await setUp();
    const job = backend.seed.job();
    expect(await command("del", keyOf(await enqueueJob(queue, job.id)))).toBe(1);
    const message = await enqueueJob(queue, job.id);
    consume();
    await reaches(message, "completed");
    expect(job.status).toBe("succeeded");
  });

  test("maxStartedAttempts fails the message of a held job, as the docs warn", async () => {
    const { backend, queue, consume, reaches } = await setUp();
    const job = backend.seed.job({ status: "running", claimed_by_worker_id: crypto.randomUUID() });
    consume(undefined, {}, { maxStartedAttempts: 5 });
    expect((await reaches(await enqueueJob(queue, job.id), "failed")).failedReason).toContain(
      "started more than",
    );
  });

  test("handlers that hang are failed at their time, and free their slots", async () => {
    const { backend, queue, consume, reaches } = await setUp();
    const [hung, good] = [[1, 2].map(() => backend.seed.job()), backend.seed.job()];
    const onEnd = vi.fn();
    consume(
      ({ id }) => (id === good.id ? undefined : new Promise(() => {})),
      { timeoutMs: 200, onEnd },
      { concurrency: 2 },
    );
    for (const { id } of hung) await enqueueJob(queue, id);
    await reaches(await enqueueJob(queue, good.id), "completed");
    await until(() =>
      expect(hung.map(({ error_json }) => error_json?.code)).toEqual(Array(2).fill("job_timeout")),
    );
    expect(onEnd.mock.calls[0]).toMatchObject([{ outcome: "failed", error: { code: "job_timeout" } }]);
  });

  test("while a provider answers 429, the whole queue waits, and no job fails", async () => {
    const { backend, queue, consume } = await setUp();
    const jobs = Array.from({ length: 40 }, () => backend.seed.job());
    for (const { id } of jobs) await enqueueJob(queue, id);
    let isLimited = true;
    const handler = vi.fn(() => (isLimited ? Promise.reject(new RetryAfterError(50)) : undefined));
    consume(handler, {}, { concurrency: 4 });
    await until(() => expect(handler.mock.calls.length).toBeGreaterThan(40));
    expect(new Set(handler.mock.calls.map(([{ id }]) => id)).size).toBe(4);
    isLimited = false;
    await until(() => expect(jobs.map(({ status }) => status)).toEqual(Array(40).fill("succeeded")));
  });

  test.each([
    ["download", downloadProcessor, {}],
    [
      "transcription",
      transcriptionProcessor,
      { words_json: [], chunks_json: [], language_detected: "en", duration_seconds: 1 },
    ],
  ])("a queue of %ss has a processor too", async (kind, processorOf, result) => {
    const { Worker } = await import(library);
    const { backend, worker, queue, connection, reaches } = await setUp();
    const task = backend.seed[kind]();
    const consumer = new Worker(
      "jobs",
      processorOf(worker, () => result),
      { connection },
    );
    onTestFinished(() => consumer.close(true));
    const { returnvalue } = await reaches(await enqueueJob(queue, task.id), "completed");
    expect([returnvalue.outcome, task.status]).toEqual(["succeeded", "succeeded"]);
  });
});

test.each([
  { retryDelayMs: -1 },
  { attempts: 0 },
  { maxCrashes: 1.5 },
  { readMessage: "id" },
  { retryDelay: 1 },
  { timeoutMs: "1000" },
  { onEnd: true },
])("the option %j is refused at once", (options) => {
  expect(() => jobProcessor({ runJob() {} }, () => {}, options)).toThrow(Object.keys(options)[0]);
});
