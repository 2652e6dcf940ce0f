// `done` and `reason`, reclaiming, attempts, and that a job always reaches an ending.
import { InoueWorker } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { clientFor, failure, localBackend, requestsTo } from "../support/setup.ts";
import { blockingHandler, transcript, working } from "./setup.ts";

const other = crypto.randomUUID();

describe.each([
  ["runJob", "job", {}],
  ["runDownload", "download", {}],
  ["runTranscription", "transcription", transcript],
])("%s", (run, kind, result) => {
  test.each([
    [{ status: "queued" }, { outcome: "succeeded", done: true }],
    [{ status: "running" }, { outcome: "succeeded", done: true }],
    [
      { status: "running", claimed_by_worker_id: other },
      { outcome: "skipped", reason: "held", done: false },
    ],
    [
      { status: "succeeded", claimed_by_worker_id: other },
      { outcome: "skipped", reason: "finished", done: true },
    ],
    [{ status: "failed" }, { outcome: "skipped", reason: "finished", done: true }],
    [{ status: "canceled" }, { outcome: "skipped", reason: "finished", done: true }],
  ])("of a task that is %j gives %j", async (fields, expected) => {
    const { backend, worker, onError } = await working();
    const { id } = backend.seed[kind](fields);
    const { outcome, reason, done } = await worker[run](id, () => result);
    expect({ outcome, reason, done }).toEqual(expected);
    expect(onError).not.toHaveBeenCalled();
  });

  describe.each(["a heartbeat", "the completion"])("that learns from %s", (witness) => {
    test.each([
      [{ status: "canceled" }, "canceled", true],
      [{ status: "succeeded", claimed_by_worker_id: other }, "finished", true],
      [{ claimed_by_worker_id: other }, "taken", false],
      [{ claimed_by_worker_id: null }, "taken", false],
      [{ claimed_by_worker_id: null, status: "queued" }, "taken", false],
    ])("of %j is lost as %s", async (change, reason, done) => {
      const { backend, worker } = await working({ heartbeatMs: witness === "a heartbeat" ? 10 : 30_000 });
      const task = backend.seed[kind]();
      const ended = await worker[run](task.id, () => {
        Object.assign(task, change);
        return witness === "a heartbeat" ? new Promise(() => {}) : result;
      });
      expect(ended).toMatchObject({ outcome: "lost", reason, done });
    });
  });

  test.each([{ drop: true }, { drop: true, stage: "after" }])("reclaims through %j", async (fault) => {
    const { backend, worker } = await working();
    const operation = `internal.reclaim${run.slice(3)}`;
    backend.inject({ operation, ...fault });
    const handler = vi.fn(() => result);
    expect((await worker[run](backend.seed[kind]({ status: "running" }).id, handler)).outcome).toBe(
      "succeeded",
    );
    expect([handler.mock.calls.length, requestsTo(backend, operation).length]).toEqual([
      1,
      fault.stage ? 1 : 2,
    ]);
  });
});

test("of several workers that find a released job, one runs it", async () => {
  const { backend, worker } = await working();
  const rivals = [1, 2, 3].map(
    () => new InoueWorker(clientFor(backend.url), { ...backend, id: crypto.randomUUID() }),
  );
  const { id } = backend.seed.job({ status: "running" });
  const handler = vi.fn();
  await Promise.all([worker, ...rivals].map((each) => each.runJob(id, handler)));
  await Promise.all(rivals.map((rival) => rival.stop()));
  expect(handler).toHaveBeenCalledOnce();
});

test("only an id that both routes refuse is called unknown", async () => {
  const { backend, worker } = await working();
  const reasonOf = async (id) => (await failure(worker.runJob(id, () => {}))).reason;
  expect([await reasonOf(crypto.randomUUID()), await reasonOf("no-uuid")]).toEqual([
    "unknown_id",
    "unknown_id",
  ]);

  const { id } = backend.seed.job();
  backend.inject({ status: 404, body: "<html>no upstream</html>" });
  expect(await reasonOf(id)).toBeUndefined();
  backend.expireTokens();
  backend.inject({ operation: "internal.workerToken", status: 404, times: 2 });
  expect(await reasonOf(id)).toBeUndefined();
  backend.inject({ operation: "internal.claimJob", status: 404 });
  expect((await worker.runJob(id, () => {})).outcome).toBe("succeeded");
});

describe("attempts", () => {
  test("run the handler again under one claim", async () => {
    const { backend, worker } = await working();
    const job = backend.seed.job();
    const handler = vi.fn((_, { attempt }) => (attempt < 2 ? Promise.reject(new Error("flaky")) : undefined));
    expect((await worker.runJob(job.id, handler, { attempts: 3 })).outcome).toBe("succeeded");
    expect([handler.mock.calls.length, requestsTo(backend, "internal.claimJob").length]).toEqual([2, 1]);
  });

  test.each([
    [undefined, 2],
    [(error) => error.message !== "attempt 1", 1],
    [() => JSON.parse("careless"), 1],
  ])("end in the last error, and retryIf narrows them (%#)", async (retryIf, attempts) => {
    const { backend, worker } = await working();
    const job = backend.seed.job();
    await worker.runJob(job.id, (_, { attempt }) => Promise.reject(new Error(`attempt ${attempt}`)), {
      attempts: 2,
      retryIf,
    });
    expect(job).toMatchObject({ status: "failed", error_json: { message: `attempt ${attempts}` } });
  });

  test("stop when the job is cancelled during the wait", async () => {
    const { backend, worker } = await working({ heartbeatMs: 10 });
    const job = backend.seed.job();
    const handler = vi.fn(() => {
      job.status = "canceled";
      throw new Error("flaky");
    });
    expect(await worker.runJob(job.id, handler, { attempts: 9 })).toMatchObject({ reason: "canceled" });
    expect(handler).toHaveBeenCalledOnce();
  });

  test.each([{ attempts: 0 }, { attempts: 1.5 }, { retryIf: true }, { maxCrashes: 0 }])(
    "%o is refused before any claim",
    async (options) => {
      const { backend, worker } = await working();
      const job = backend.seed.job();
      await expect(worker.runJob(job.id, () => {}, options)).rejects.toThrow(Object.keys(options)[0]);
      expect(job.status).toBe("queued");
    },
  );
});

test("the handler's client has the worker's token and the job's trace id", async () => {
  const { backend, worker } = await working({}, { headers: { "x-trace-id": "the client's own" } });
  await worker.runJob(backend.seed.job().id, async (_, { client }) => void (await client.jobs.list()), {
    traceId: "the job's",
  });
  const [{ headers }] = requestsTo(backend, "jobs.list");
  const [claim] = requestsTo(backend, "internal.claimJob");
  expect([headers["x-trace-id"], headers.authorization]).toEqual(["the job's", claim.headers.authorization]);
});

describe("a job always reaches an ending", () => {
  /** Postgres refuses both in `jsonb`. */
  const asDatabase = ({ body }) =>
    /(?<!\\)\\u(0000|d[89a-f])/.test(JSON.stringify(body ?? {})) ? { status: 400 } : undefined;

  test("a NUL and half an emoji are cleaned from its progress, its result and its failure", async () => {
    const { backend, worker } = await working();
    backend.inject(asDatabase);
    const text = `a\0b ${"🎬"[0]} 🎬 \\u0000`;
    const cleaned = "a\ufffdb \ufffd 🎬 \\u0000";
    const [good, bad, long] = [1, 2, 3].map(() => backend.seed.job());
    await worker.runJob(good.id, (_, { progress }) => {
      progress({ text });
      return { provider_output_raw: { [text]: text } };
    });
    await worker.runJob(bad.id, () => Promise.reject(new Error(text)));
    await worker.runJob(long.id, () => Promise.reject(new Error(`a${"🎬".repeat(1000)}`)));
    expect([good.progress_json, backend.state.results.get(good.id), bad.error_json.message]).toEqual([
      { text: cleaned },
      { provider_output_raw: { [cleaned]: cleaned } },
      cleaned,
    ]);
    expect(long.error_json.message).toBe(`a${"🎬".repeat(999)}\ufffd`);
  });

  test.each([{ status: 400 }, { status: 500 }, { status: 403, body: "<html>blocked</html>" }])(
    "a failure that is refused with %j is sent again, plain",
    async (refusal) => {
      const { backend, worker } = await working();
      backend.inject(({ body }) => (body?.error_json?.message === "DROP TABLE" ? refusal : undefined));
      const job = backend.seed.job();
      const run = await worker.runJob(job.id, () => Promise.reject(new Error("DROP TABLE")));
      expect(run).toMatchObject({ outcome: "failed", done: true, error: { message: "DROP TABLE" } });
      expect(job).toMatchObject({
        status: "failed",
        error_json: { message: expect.stringContaining("refused") },
      });
    },
  );

  test("so does one whose error cannot be read", async () => {
    const { backend, worker } = await working();
    const job = backend.seed.job();
    await worker.runJob(job.id, () => Promise.reject([Object.create(null)]));
    expect(job.status).toBe("failed");
  });
});

test("status follows the worker's life, and a run that stop cuts short is not done", async () => {
  const backend = await localBackend();
  const worker = new InoueWorker(clientFor(backend.url), {
    ...backend,
    id: crypto.randomUUID(),
    heartbeatMs: 10,
  });
  expect(worker.status).toEqual({ state: "new", running: 0, lastHeartbeatAt: undefined });
  const job = blockingHandler();
  const run = worker.runJob(backend.seed.job().id, job.handler);
  await job.started;
  const { lastHeartbeatAt, ...rest } = worker.status;
  expect(rest).toEqual({ state: "active", running: 1 });
  await vi.waitFor(() => expect(+worker.status.lastHeartbeatAt).toBeGreaterThan(+lastHeartbeatAt));

  const stopping = worker.stop({ graceMs: 20 });
  expect(worker.status.state).toBe("stopping");
  expect(await failure(worker.runJob(other, () => {}))).toMatchObject({
    name: "UsageError",
    reason: "worker_stopping",
  });
  await stopping;
  expect(await run).toMatchObject({ outcome: "lost", reason: "stopped", done: false });
  expect(worker.status).toMatchObject({ state: "stopped", running: 0 });
});
