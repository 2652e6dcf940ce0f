import { type BullQueue, enqueueJob, jobProcessor } from "@inoue-ai/queues/bullmq";
import { expect, test, vi } from "vitest";
import { connectWorker } from "./setup.js";

const id = "7e1d4b0a-3c96-4f58-a2d7-51b8e6f09c23";
const tracedMessage = '{"job_id":"7e1d4b0a-3c96-4f58-a2d7-51b8e6f09c23","trace_id":"order-1234"}';
const plainMessage = '{"job_id":"7e1d4b0a-3c96-4f58-a2d7-51b8e6f09c23"}';
const deliver = (text: string) => ({ data: JSON.parse(text), moveToDelayed: async () => {} });

test.each([
  [tracedMessage, "order-1234"],
  [plainMessage, expect.any(String)],
])("format 2: the waiting message %s runs its job", async (text, traceId) => {
  const { backend, worker } = await connectWorker();
  backend.seed.job({ id });

  expect(await jobProcessor(worker, () => {})(deliver(text))).toMatchObject({
    jobId: id,
    outcome: "succeeded",
    traceId,
  });
});

test("format 2: a new message is deduplicated against a waiting one, by the job's id in lower case", async () => {
  const added: unknown[] = [];
  const queue: BullQueue<number, { removeOnComplete?: boolean }> = {
    add: async (name, data, options) => added.push({ name, data, options }),
  };

  expect(await enqueueJob(queue, id, { traceId: "order-1234", removeOnComplete: true })).toBe(1);
  await enqueueJob(queue, id.toUpperCase());
  expect(added).toMatchObject([
    {
      name: "job",
      data: JSON.parse(tracedMessage),
      options: { deduplication: { id }, removeOnComplete: true },
    },
    { name: "job", options: { deduplication: { id } } },
  ]);
});

test("format 2: a job with three stored starts has had its chances", async () => {
  const { backend, worker } = await connectWorker();
  backend.seed.job({ id, status: "running", progress_json: JSON.parse('{"percent":40,"inoue_starts":3}') });
  const handler = vi.fn(() => {});

  expect(await jobProcessor(worker, handler)(deliver(plainMessage))).toMatchObject({ outcome: "failed" });
  expect(handler).not.toHaveBeenCalled();
  expect(backend.state.jobs.get(id)?.error_json).toMatchObject({ code: "worker_crashed" });
});

test("format 2: a released job counts on from its stored starts, whatever bid it holds", async () => {
  const { backend, worker } = await connectWorker();
  const stored = '{"inoue_starts":1,"inoue_bid":"9a4f2c7e-61b0-4e83-8d15-c07e3b5a2f64"}';
  backend.seed.job({ id, status: "running", progress_json: JSON.parse(stored) });
  const readProgress = () => ({
    provider_output_raw: { seen: structuredClone(backend.state.jobs.get(id)?.progress_json) },
  });

  expect(await worker.runJob(id, readProgress, { maxCrashes: 3 })).toMatchObject({
    outcome: "succeeded",
    result: { provider_output_raw: { seen: { inoue_starts: 2 } } },
  });
});

test("format 2: a silent job under the worker's own id is taken up, by a bid in place of the stored one", async () => {
  const { backend, worker } = await connectWorker();
  const stored = JSON.parse('{"percent":40,"inoue_bid":"9a4f2c7e-61b0-4e83-8d15-c07e3b5a2f64"}');
  const longAgo = new Date(Date.now() - 3_600_000).toISOString();
  const times = { claimed_at: longAgo, started_at: longAgo, updated_at: longAgo, last_heartbeat_at: longAgo };
  backend.seed.job({
    id,
    status: "running",
    claimed_by_worker_id: worker.id,
    progress_json: stored,
    ...times,
  });

  expect(await worker.runJob(id, () => {})).toMatchObject({ outcome: "succeeded" });
  const bid = backend.requests.find(({ operation }) => operation === "internal.progress")?.body;
  expect(bid).toMatchObject({
    progress_json: { percent: 40, inoue_bid: expect.not.stringContaining("9a4f2c7e") },
  });
  expect(bid).toHaveProperty("progress_json.inoue_bid", expect.any(String));
});
