import { randomUUID } from "node:crypto";
import type { InoueWorker, JobContext } from "@inoue-ai/core";
import { type BullMessage, type JobEnding, type JobMessage, jobProcessor } from "@inoue-ai/queues/bullmq";
import { consumeBatch, type QueueMessage, type QueueProducer } from "@inoue-ai/queues/cloudflare";
import { expect, test, vi } from "vitest";
import { connect, connectWorker } from "./setup.js";

function bullMessage<Data>(data: Data): BullMessage<Data> {
  return { data, moveToDelayed: vi.fn(async () => {}) };
}

function queueMessage<Data>(body: Data): QueueMessage<Data> {
  return { body, ack: vi.fn(), retry: vi.fn() };
}

test("a processor runs on a stub of the worker, which builds the context", async () => {
  const { backend, client } = await connect();
  const job = backend.seed.job();
  const context: JobContext = {
    signal: new AbortController().signal,
    progress() {},
    traceId: "order-1",
    attempt: 1,
    client,
  };
  const worker: Pick<InoueWorker, "runJob"> = {
    async runJob(_jobId, handler) {
      return { outcome: "succeeded", done: true, result: await handler(job, context), traceId: "order-1" };
    },
  };
  const handler = vi.fn(() => {});
  const ending: JobEnding = { jobId: job.id, outcome: "succeeded", reason: undefined, traceId: "order-1" };

  expect(await jobProcessor(worker, handler)(bullMessage({ job_id: job.id }))).toEqual(ending);
  expect(handler).toHaveBeenCalledOnce();
});

test("a stub that says held has the message put back", async () => {
  const worker: Pick<InoueWorker, "runJob"> = {
    runJob: async () => ({ outcome: "skipped", done: false, reason: "held", traceId: "order-1" }),
  };
  const message = bullMessage({ job_id: randomUUID() });

  await expect(jobProcessor(worker, () => {})(message, "lock")).rejects.toMatchObject({
    name: "DelayedError",
  });
  expect(message.moveToDelayed).toHaveBeenCalledExactlyOnceWith(expect.any(Number), "lock");
});

test("a processor runs on a wrapper of the worker, with messages of the user's shape", async () => {
  const { backend, worker } = await connectWorker();
  const { id } = backend.seed.job();
  const wrapper: Pick<InoueWorker, "runJob"> = {
    runJob: async (jobId, handler, options) => ({ ...(await worker.runJob(jobId, handler, { ...options })) }),
  };
  const readMessage = (data: { order: string }): JobMessage => ({ job_id: data.order });
  const ending = await jobProcessor(wrapper, () => {}, { readMessage })(bullMessage({ order: id }));

  expect(JSON.parse(JSON.stringify(ending))).toMatchObject({ jobId: id, outcome: "succeeded" });
  expect(backend.state.jobs.get(id)?.status).toBe("succeeded");
});

test("a hand-built batch is acknowledged, and a held job's message is sent again", async () => {
  const { backend, client } = await connect();
  const { adminToken, bootstrapSecret } = backend;
  const last_heartbeat_at = new Date().toISOString();
  const free = queueMessage({ job_id: backend.seed.job().id });
  const holder = backend.seed.worker({ updated_at: last_heartbeat_at });
  const held = queueMessage({
    job_id: backend.seed.job({ status: "running", claimed_by_worker_id: holder.id, last_heartbeat_at }).id,
  });
  const sent: JobMessage[] = [];
  const queue: QueueProducer<JobMessage> = { send: async (body) => sent.push(body) };
  const worker = { id: randomUUID(), adminToken, bootstrapSecret };

  const endings = await consumeBatch<JobMessage>({ messages: [free, held] }, () => {}, {
    client,
    worker,
    queue,
  });
  expect(endings).toMatchObject([{ jobId: free.body.job_id, outcome: "succeeded" }]);
  expect(free.ack).toHaveBeenCalledOnce();
  expect(sent).toEqual([held.body]);
});
