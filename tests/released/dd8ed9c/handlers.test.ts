import type { Handler, HandlerContext, Job, JobContext, RecoveryOptions } from "@inoue-ai/core";
import { startRecovery } from "@inoue-ai/core";
import type { JobHandler } from "@inoue-ai/queues/bullmq";
import { expect, onTestFinished, test, vi } from "vitest";
import { connect, connectWorker } from "./setup.js";

function render(job: Job, { signal, progress }: HandlerContext) {
  signal.throwIfAborted();
  progress({ percent: 50 });
  return { assets: [{ asset_type: "image", storage_key: `${job.id}.png` }] };
}

/** Has a recovery find a dead worker's job. */
async function recoverWith(onOrphan: RecoveryOptions["onOrphan"]): Promise<string> {
  const { backend, client } = await connect();
  const last_heartbeat_at = new Date(Date.now() - 3_600_000).toISOString();
  const dead = backend.seed.worker({ updated_at: last_heartbeat_at });
  const job = backend.seed.job({ status: "running", claimed_by_worker_id: dead.id, last_heartbeat_at });
  const recovery = startRecovery(client, { adminToken: backend.adminToken, onOrphan });
  onTestFinished(() => recovery.stop());
  return job.id;
}

test("a handler is called with a hand-built context", async () => {
  const { backend, client } = await connect();
  const job = backend.seed.job();
  const progress = vi.fn();
  const small: HandlerContext = { signal: new AbortController().signal, progress, traceId: "order-1" };
  const whole: JobContext = { ...small, attempt: 1, client };
  const handler: JobHandler = render;

  expect(await handler(job, whole)).toEqual(render(job, small));
  expect(progress.mock.calls).toEqual([[{ percent: 50 }], [{ percent: 50 }]]);
});

test("a wrapper passes on a copy of the context", async () => {
  const { backend, client, worker } = await connectWorker();
  const job = backend.seed.job();
  const seen: unknown[] = [];
  const logged =
    <Result>(handler: Handler<Job, Result>): Handler<Job, Result> =>
    (task, context) => {
      const copy = { ...context };
      seen.push(copy.attempt, copy.traceId, copy.client.baseUrl);
      return handler(
        { ...task },
        { ...copy, progress: (report) => copy.progress({ ...report, step: "render" }) },
      );
    };

  expect(await worker.runJob(job.id, logged(render), { traceId: "order-1" })).toMatchObject({
    outcome: "succeeded",
  });
  expect(seen).toEqual([1, "order-1", backend.url]);
  expect(await client.jobs.outputs(job.id)).toMatchObject([{ storage_key: `${job.id}.png` }]);
});

test("a handler and a retryIf keep the defaults of their own last parameters", async () => {
  const { backend, worker } = await connectWorker();
  const handler = (_job: Job, { attempt }: JobContext, quality = "high") => {
    if (attempt === 1) throw new Error("busy");
    return { provider_output_raw: { quality } };
  };
  const retryIf = (error: unknown, word = "busy") => String(error).includes(word);

  const { result } = await worker.runJob(backend.seed.job().id, handler, { attempts: 2, retryIf });
  expect(result).toEqual({ provider_output_raw: { quality: "high" } });
});

test("an onOrphan with one parameter gets the job's id", async () => {
  const orphans: string[] = [];
  const id = await recoverWith((jobId) => orphans.push(jobId));

  await expect.poll(() => orphans, { timeout: 10_000 }).toContain(id);
});

test("an onOrphan keeps the default of its own second parameter", async () => {
  const sent: unknown[] = [];
  const dispatch = (jobId: string, queueName = "jobs") => sent.push({ jobId, queueName });
  const jobId = await recoverWith(dispatch);

  await expect.poll(() => sent[0], { timeout: 10_000 }).toEqual({ jobId, queueName: "jobs" });
});

test("a test calls its own onOrphan with an id alone", () => {
  const options: RecoveryOptions = { adminToken: "admin", onOrphan: (jobId) => `sent ${jobId}` };

  expect(options.onOrphan("1")).toBe("sent 1");
});
