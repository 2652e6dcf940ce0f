import { randomUUID } from "node:crypto";
import { type Job, RetryAfterError, startRecovery } from "@inoue-ai/core";
import { createClient, internal } from "@inoue-ai/core/modular";
import {
  type BullMessage,
  type BullProcessor,
  type ConsumerOptions,
  type DownloadHandler,
  downloadProcessor,
  type JobMessage,
  jobProcessor,
  type TranscriptionHandler,
  transcriptionProcessor,
} from "@inoue-ai/queues/bullmq";
import { consumeBatch } from "@inoue-ai/queues/cloudflare";
import { expect, onTestFinished, test, vi } from "vitest";
import { connect, connectWorker } from "./setup.js";

function messageFor({ id }: { id: string }): BullMessage<JobMessage> {
  return { data: { job_id: id }, moveToDelayed: async () => {}, moveToWait: async () => {} };
}

const download: DownloadHandler = () => {};
const transcribe: TranscriptionHandler = () => ({
  chunks_json: [],
  duration_seconds: 1,
  language_detected: "en",
  words_json: [],
});

test("a processor fails a job that takes too long, and tells onEnd", async () => {
  const { backend, worker } = await connectWorker();
  const job = backend.seed.job();
  const onEnd = vi.fn<NonNullable<ConsumerOptions["onEnd"]>>();
  const processJob: BullProcessor<JobMessage> = jobProcessor(
    worker,
    (_, { signal }) => new Promise<void>((resolve) => signal.addEventListener("abort", () => resolve())),
    { timeoutMs: 50, onEnd },
  );

  expect(await processJob(messageFor(job), "lock")).toMatchObject({ jobId: job.id, outcome: "failed" });
  expect(job.error_json).toMatchObject({ code: "job_timeout" });
  expect(onEnd).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ jobId: job.id, error: expect.any(Error) }),
  );
});

test("downloads and transcriptions have processors of their own", async () => {
  const { backend, worker } = await connectWorker();

  expect([
    await downloadProcessor(worker, download)(messageFor(backend.seed.download())),
    await transcriptionProcessor(worker, transcribe)(messageFor(backend.seed.transcription())),
  ]).toMatchObject([{ outcome: "succeeded" }, { outcome: "succeeded" }]);
});

test("a worker that drains gives a job up, and does not wait for its provider", async () => {
  const { backend, worker } = await connectWorker();
  const job = backend.seed.job();
  const run = await worker.runJob(job.id, () => {
    worker.drain();
    throw new RetryAfterError(600_000);
  });

  expect(run).toMatchObject({ done: false, reason: "stopped" });
  expect(job.status).toBe("running");
});

test("a batch of downloads runs on Cloudflare, one at a time", async () => {
  const { backend, client } = await connect({});
  const { adminToken, bootstrapSecret } = backend;
  const ack = vi.fn();
  const messages = [1, 2].map(() => ({ body: { job_id: backend.seed.download().id }, ack, retry() {} }));
  const worker = { id: randomUUID(), adminToken, bootstrapSecret };

  expect(
    await consumeBatch({ messages }, download, { client, worker, kind: "download", concurrency: 1 }),
  ).toMatchObject([{ outcome: "succeeded" }, { outcome: "succeeded" }]);
  expect(ack).toHaveBeenCalledTimes(2);
});

test("recovery on a modular client tells of a release, and hands over the job", async () => {
  const { backend, settings } = await connect({});
  const longAgo = new Date(Date.now() - 3_600_000).toISOString();
  const dead = backend.seed.worker({ status: "active", updated_at: longAgo });
  const { id } = backend.seed.job({
    status: "running",
    claimed_by_worker_id: dead.id,
    claimed_at: longAgo,
    last_heartbeat_at: longAgo,
  });
  const [onOrphan, onRelease] = [vi.fn((_id: string, _job?: Job) => {}), vi.fn()];
  const recovery = startRecovery(
    createClient({ ...settings, accessToken: await backend.createToken("worker") }, { internal }),
    {
      adminToken: backend.adminToken,
      watchFirst: false,
      withJobs: true,
      listQueued: () => [],
      onOrphan,
      onRelease,
    },
  );
  onTestFinished(() => recovery.stop());

  await vi.waitFor(() => expect(onOrphan).toHaveBeenCalledWith(id, expect.objectContaining({ id })), 20_000);
  expect(onRelease).toHaveBeenCalledWith(expect.objectContaining({ jobIds: [id], workerIds: [dead.id] }));
});
