import type {
  ApiResponse,
  FinishedJob,
  Job,
  Page,
  PagePromise,
  Recovery,
  RunResult,
  WorkerStatusReport,
} from "@inoue-ai/core";
import { JobError, SdkError, TransportError, UsageError } from "@inoue-ai/core";
import { expect, test } from "vitest";
import { connect, connectWorker } from "./setup.js";

const job: Job = {
  id: "0b9f6c1e-52d3-4c7a-9d55-3f1a7e2b8c40",
  job_type: "flux2_pro_t2i",
  status: "succeeded",
  engine_type: null,
  claimed_at: null,
  claimed_by_worker_id: null,
  created_at: null,
  dispatched_at: null,
  finished_at: "2026-01-01T00:00:00Z",
  last_heartbeat_at: null,
  model_id: null,
  model_name: null,
  pipeline_run_id: null,
  prompt_run_id: null,
  requested_by_email: null,
  requested_by_user_id: null,
  started_at: null,
  updated_at: null,
  workflow_run_step_id: null,
};

function pageOf<Item>(items: Item[]): Page<Item> {
  return {
    items,
    hasNext: false,
    page: 1,
    pageSize: 20,
    total: items.length,
    totalPages: 1,
    next: async () => undefined,
    async *[Symbol.asyncIterator]() {
      yield* items;
    },
  };
}

test("hand-built results stand in for a run's", async () => {
  const { backend, worker } = await connectWorker();
  const traceId = "order-1";
  const error = new Error("no picture");
  const succeeded: RunResult<{ assets: [] }> = {
    outcome: "succeeded",
    done: true,
    result: { assets: [] },
    traceId,
  };
  const failed: RunResult<never> = { outcome: "failed", done: true, error, traceId };
  const skipped: RunResult<void> = { outcome: "skipped", done: true, reason: "finished", traceId };
  const { id } = backend.seed.job();

  expect(await worker.runJob(id, () => ({ assets: [] }), { traceId })).toEqual(succeeded);
  expect(await worker.runJob(id, () => {}, { traceId })).toEqual(skipped);
  expect(await worker.runJob(backend.seed.job().id, () => Promise.reject(error), { traceId })).toEqual(
    failed,
  );
});

test("a wrapper spreads a run's result, and adds to it", async () => {
  const { backend, worker } = await connectWorker();
  const run = await worker.runJob(backend.seed.job().id, () => ({ provider_output_raw: { seed: 7 } }));
  const timed: typeof run & { ms: number } = { ...run, ms: 5 };

  expect(structuredClone(timed)).toMatchObject({
    done: true,
    result: { provider_output_raw: { seed: 7 } },
    ms: 5,
  });
});

test("a finished job is plain data, and can be built by hand", async () => {
  const { backend, client } = await connect();
  backend.seed.job(job);
  const expected: FinishedJob = { ...job, outputs: [] };
  const finished = await client.jobs.wait(job.id);

  for (const copy of [{ ...finished }, structuredClone(finished), JSON.parse(JSON.stringify(finished))]) {
    expect(copy).toMatchObject(expected);
    expect(copy).toEqual(finished);
  }
});

test("a hand-built list is read as a real one is", async () => {
  const { backend, client } = await connect();
  backend.seed.job(job);
  const page = pageOf([job]);
  const list: PagePromise<Job> = Object.assign(Promise.resolve(page), {
    [Symbol.asyncIterator]: page[Symbol.asyncIterator],
  });
  async function read(jobs: PagePromise<Job>) {
    const ids: string[] = [];
    for await (const { id } of jobs) ids.push(id);
    const { total, hasNext } = await jobs;
    return { ids, total, hasNext };
  }

  expect(await read(client.jobs.list())).toEqual(await read(list));
});

test("a page keeps its data through a spread, a clone and JSON", async () => {
  const { backend, client } = await connect();
  for (let count = 0; count < 3; count++) backend.seed.job();
  const page = await client.jobs.list({ page_size: 2 });

  for (const copy of [{ ...page }, structuredClone(page), JSON.parse(JSON.stringify(page))]) {
    expect(copy).toMatchObject({ items: page.items, hasNext: true, page: 1, pageSize: 2, total: 3 });
  }
  expect((await page.next())?.items).toHaveLength(1);
});

test("a raw answer, a status and a recovery can be built by hand", async () => {
  const { backend, client, worker } = await connectWorker();
  backend.seed.job(job);
  const answer: ApiResponse<Job> = {
    data: job,
    headers: {},
    meta: undefined,
    status: 200,
    traceId: "order-1",
  };
  const status: WorkerStatusReport = { state: "active", running: 0, lastHeartbeatAt: expect.any(Date) };
  const recovery: Recovery = { stop: async () => {}, [Symbol.asyncDispose]: async () => {} };

  const real = await client.request<Job>("GET", `/v1/jobs/${job.id}`, { traceId: "order-1" });
  expect({ ...real, meta: undefined }).toMatchObject(answer);
  expect({ ...worker.status }).toMatchObject(status);
  await recovery.stop();
});

test("a test makes the errors that it wants thrown", () => {
  const refused = new SdkError({ code: "conflict", message: "too late", status: 409 });
  const lost = new TransportError({ code: "connection_lost", message: "cut", mayHaveSucceeded: true });

  expect(JSON.parse(JSON.stringify(refused))).toMatchObject({ code: "conflict", status: 409 });
  expect({ ...lost }).toMatchObject({ code: "connection_lost", mayHaveSucceeded: true });
  expect(new JobError({ ...job, status: "failed" })).toMatchObject({
    code: "job_failed",
    job: { id: job.id },
  });
  expect(new UsageError("stopping", "worker_stopping").reason).toBe("worker_stopping");
});
