import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { jobProcessor } from "@inoue-ai/queues/bullmq";
import { consumeBatch } from "@inoue-ai/queues/cloudflare";
import { describe, expect, test, vi } from "vitest";
import { clientFor, localBackend } from "../support/setup.ts";
import { working } from "./setup.ts";

const messageFor = ({ id }) => ({ data: { job_id: id }, moveToDelayed: async () => {} });

describe("a worker's onEnd", () => {
  test("holds up the stop, but not the run", async () => {
    const { backend, worker } = await working();
    const events = [];
    const onEnd = () => sleep(100).then(() => events.push("recorded"));
    await worker.runJob(backend.seed.job().id, () => {}, { onEnd });
    events.push("run");
    await worker.stop();
    expect(events).toEqual(["run", "recorded"]);
  });

  test("is waited for only within the grace", async () => {
    const { backend, worker } = await working();
    await worker.runJob(backend.seed.job().id, () => {}, { onEnd: () => new Promise(() => {}) });
    await worker.stop({ graceMs: 20 });
    expect(worker.status.state).toBe("stopped");
  });

  test("fails to the worker's onError, and leaves the job as it ended", async () => {
    const { backend, worker, onError } = await working();
    const [job, error] = [backend.seed.job(), new Error("the database is away")];
    await worker.runJob(job.id, () => {}, { onEnd: () => Promise.reject(error) });
    await worker.stop();
    expect([job.status, onError.mock.calls]).toMatchObject([
      "succeeded",
      [[error, { stage: "complete", id: job.id }]],
    ]);
  });
});

/** Each runs one job through a consumer, and resolves once that has stopped. */
const consumers = {
  async jobProcessor(options) {
    const { backend, worker } = await working();
    const job = backend.seed.job();
    await jobProcessor(worker, () => {}, options)(messageFor(job));
    await worker.stop();
    return job;
  },
  async consumeBatch(options) {
    const backend = await localBackend();
    const { adminToken, bootstrapSecret } = backend;
    const job = backend.seed.job();
    await consumeBatch({ messages: [{ body: { job_id: job.id }, ack() {} }] }, () => {}, {
      client: clientFor(backend.url),
      worker: { id: randomUUID(), adminToken, bootstrapSecret },
      ...options,
    });
    return job;
  },
};

describe.each(Object.entries(consumers))("the onEnd of %s", (_, consume) => {
  test("is waited for, and gets the job and a client that still works", async () => {
    const records = [];
    async function onEnd({ job, client }) {
      await sleep(50);
      records.push([job.id, (await client.internal.getJob(job.id)).status]);
    }
    const job = await consume({ onEnd });
    expect(records).toEqual([[job.id, "succeeded"]]);
  });

  test("gets an ending that can be stored as it is", async () => {
    const onEnd = vi.fn();
    await consume({ onEnd });
    expect(Object.keys(onEnd.mock.calls[0][0])).toEqual(["jobId", "outcome", "reason", "traceId"]);
  });

  test("fails to the consumer's onError", async () => {
    const [error, onError] = [new Error("the database is away"), vi.fn()];
    const job = await consume({ onEnd: () => sleep(20).then(() => Promise.reject(error)), onError });
    expect(onError.mock.calls).toEqual([[error, { jobId: job.id, willRetry: false }]]);
  });
});

test("where a processor has no onError, a failure of its onEnd goes to the worker's", async () => {
  const { backend, worker, onError } = await working();
  const error = new Error("the database is away");
  await jobProcessor(worker, () => {}, { onEnd: () => Promise.reject(error) })(
    messageFor(backend.seed.job()),
  );
  await worker.stop();
  expect(onError.mock.calls).toMatchObject([[error, {}]]);
});
