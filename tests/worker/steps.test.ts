import { setTimeout as sleep } from "node:timers/promises";
import { RetryAfterError, runStep, startWorker } from "@inoue-ai/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { recipe, saveModule } from "../support/recipes.ts";
import { clientFor, failure, requestsTo } from "../support/setup.ts";
import { watchTimers } from "../support/timers.ts";
import { working } from "./setup.ts";

const never = () => new Promise(() => {});

/** Releases the job of a worker that has stopped, and runs it on another. */
async function onNextWorker(backend, job, handler, options) {
  const client = clientFor(backend.url);
  await client.internal.releaseDeadWorkerClaims({ worker_liveness_seconds: 0 }, backend);
  const worker = await startWorker(client, { ...backend, id: crypto.randomUUID() });
  onTestFinished(() => worker.stop({ graceMs: 0 }));
  return worker.runJob(job.id, handler, options);
}

describe("runStep", () => {
  test.each([
    [{ b: 1, a: [null, "\0 \ud83c"] }],
    [undefined],
    [null],
    [""],
    [new Date(0), "1970-01-01T00:00:00.000Z"],
  ])(
    "gives %o to the first run, a later attempt and the next worker alike",
    async (value, expected = value) => {
      const { backend, worker } = await working();
      const [job, work, seen] = [backend.seed.job(), vi.fn(() => value), []];
      async function handler(_, context) {
        seen.push(await runStep(context, "__proto__", work));
        if (seen.length === 1) throw new Error("flaky");
        if (seen.length === 2) await never();
      }
      void worker.runJob(job.id, handler, { attempts: 2 });
      await vi.waitFor(() => expect(seen).toHaveLength(2), 5000);
      await worker.stop({ graceMs: 0 });
      expect((await onNextWorker(backend, job, handler)).outcome).toBe("succeeded");
      expect([JSON.stringify(seen), work.mock.calls]).toEqual([
        JSON.stringify(Array(3).fill(expected)),
        [[]],
      ]);
    },
  );

  test("has saved before it resolves, beside the handler's report, and takes the start back", async () => {
    const { backend, worker } = await working();
    const job = backend.seed.job({ progress_json: { inoue_starts: 1 } });
    let stored;
    async function handler(_, context) {
      context.progress({ percent: 10, inoue_steps: "the handler's own" });
      await runStep(context, "submit", () => "task-1");
      stored = job.progress_json;
    }
    await worker.runJob(job.id, handler, { maxCrashes: 3 });
    expect(stored).toEqual({ percent: 10, inoue_starts: 1, inoue_steps: { submit: '"task-1"' } });
  });

  test("runs once for two calls at a time, and through a wrapper's copy of the context", async () => {
    const { backend, worker } = await working();
    const work = vi.fn(() => sleep(20, 7));
    const { result } = await worker.runJob(backend.seed.job().id, async (_, context) => {
      const contexts = [
        context,
        { ...context, signal: new AbortController().signal },
        { signal: context.signal },
      ];
      return {
        provider_output_raw: { values: await Promise.all(contexts.map((each) => runStep(each, "a", work))) },
      };
    });
    expect([result.provider_output_raw.values, work.mock.calls.length]).toEqual([[7, 7, 7], 1]);
  });

  test("just runs with a context that a test made", async () => {
    const context = { signal: new AbortController().signal, progress() {}, traceId: "test" };
    const work = vi.fn(async () => ({ id: 1 }));
    expect([await runStep(context, "a", work), await runStep(context, "a", work)]).toEqual([
      { id: 1 },
      { id: 1 },
    ]);
    expect(work).toHaveBeenCalledTimes(2);
  });

  test.each([
    ["x".repeat(70_000), "the limit is 65536"],
    [{ bytes: new Uint8Array(1) }, 'the step "big" cannot be saved: its result.bytes is of type Uint8Array'],
  ])("fails the job if the value cannot be kept, and does not pay again (%#)", async (value, message) => {
    const { backend, worker } = await working();
    const [job, work] = [backend.seed.job(), vi.fn(() => value)];
    await worker.runJob(job.id, (_, context) => runStep(context, "big", work), { attempts: 2 });
    expect([job.error_json.message, work.mock.calls.length]).toEqual([expect.stringContaining(message), 1]);
  });

  test.each([
    [[undefined, "a", () => {}], "context"],
    [[{ signal: {} }, "", () => {}], "name"],
    [[{ signal: {} }, "a\0", () => {}], "name"],
    [[{ signal: {} }, "a", Promise.resolve()], "must be a function"],
  ])("refuses bad arguments (%#)", async (args, message) => {
    expect(await failure(runStep(...args))).toMatchObject({
      name: "UsageError",
      message: expect.stringContaining(message),
    });
  });

  test("is saved though the report that went with it is refused", async () => {
    const { backend, worker } = await working();
    backend.inject(({ body }) => (body?.progress_json?.note ? { status: 413 } : undefined));
    const job = backend.seed.job();
    await worker.runJob(job.id, async (_, context) => {
      for (const report of [{ percent: 1 }, { note: "too long" }]) context.progress(report);
      await runStep(context, "a", () => 1);
    });
    expect([job.status, job.progress_json]).toEqual(["succeeded", { percent: 1, inoue_steps: { a: "1" } }]);
  });

  test("rejects if the Backend refuses the step, and another attempt tries only the save", async () => {
    const { backend, worker } = await working();
    backend.inject({ operation: "internal.progress", status: 422, times: 2 });
    const [job, work] = [backend.seed.job(), vi.fn(() => 1)];
    const handler = vi.fn(async (_, context) => void (await runStep(context, "a", work)));
    await worker.runJob(job.id, handler, { attempts: 2 });
    expect([job.progress_json, handler.mock.calls.length, work.mock.calls.length]).toEqual([
      { inoue_steps: { a: "1" } },
      2,
      1,
    ]);
  });

  test("is written again when an older report lands on top of it", async () => {
    const { backend, worker } = await working({ heartbeatMs: 50 });
    const job = backend.seed.job();
    const { outcome } = await worker.runJob(job.id, async (_, context) => {
      await runStep(context, "a", () => 1);
      job.progress_json = { percent: 0 };
      await vi.waitFor(() => expect(job.progress_json.inoue_steps).toEqual({ a: "1" }));
    });
    expect(outcome).toBe("succeeded");
  });

  test("waits out an outage, which does not use up the time limit", async () => {
    const { backend, worker } = await working({ heartbeatMs: 100 });
    const job = backend.seed.job();
    const beginOutage = () => void setTimeout(backend.inject({ status: 503, times: Infinity }), 2500);
    await worker.runJob(job.id, (_, context) => runStep(context, "a", beginOutage), { timeoutMs: 1500 });
    expect([job.status, job.progress_json]).toEqual(["succeeded", { inoue_steps: { a: "" } }]);
  });
});

test("a handler's last report is still there for the next worker after a stop", async () => {
  const { backend, worker } = await working();
  const job = backend.seed.job();
  void worker.runJob(job.id, (_, { progress }) => never(progress({ task: "t-1" })), { maxCrashes: 3 });
  await vi.waitFor(() => expect(job.progress_json?.task).toBe("t-1"));
  await worker.stop({ graceMs: 0 });
  const handler = vi.fn();
  await onNextWorker(backend, job, handler, { maxCrashes: 3 });
  expect(handler.mock.calls[0][0].progress_json).toEqual({ task: "t-1", inoue_starts: 0 });
});

describe("RetryAfterError", () => {
  test("runs the handler again under the same claim, and uses no attempt", async () => {
    const { backend, worker } = await working();
    const attempts = [];
    const retryIf = vi.fn();
    function handler(_, { attempt }) {
      if (attempts.push(attempt) < 4) throw new RetryAfterError(10, { cause: "429" });
    }
    expect((await worker.runJob(backend.seed.job().id, handler, { retryIf })).outcome).toBe("succeeded");
    expect([attempts, retryIf.mock.calls, requestsTo(backend, "internal.claimJob").length]).toEqual([
      [1, 1, 1, 1],
      [],
      1,
    ]);
  });

  test("is not waited out by stop, and is no crash", async () => {
    const timers = watchTimers();
    const { backend, worker } = await working();
    const [job, handler] = [backend.seed.job(), vi.fn(() => Promise.reject(new RetryAfterError(3_600_000)))];
    const run = worker.runJob(job.id, handler, { maxCrashes: 3, timeoutMs: 7_200_000 });
    await vi.waitFor(() => expect(handler).toHaveBeenCalled());
    await worker.stop({ graceMs: 3_600_000 });
    expect(await run).toMatchObject({ outcome: "lost", reason: "stopped", done: false });
    expect([job.status, job.progress_json, timers()]).toEqual(["running", { inoue_starts: 0 }, 0]);
  });

  test("lets a step that is at work beside it finish within the grace", async () => {
    const { backend, worker } = await working();
    const [job, pay] = [backend.seed.job(), vi.fn(() => sleep(300, "paid"))];
    const limited = () => Promise.reject(new RetryAfterError(3_600_000));
    void worker.runJob(job.id, (_, context) =>
      Promise.all([runStep(context, "a", pay), runStep(context, "b", limited)]),
    );
    await vi.waitFor(() => expect(pay).toHaveBeenCalled());
    await worker.stop();
    expect(job.progress_json).toEqual({ inoue_steps: { a: '"paid"' } });
  });

  test("keeps the job of a handler whose own call meets an outage", async () => {
    const { backend, worker } = await working();
    const render = vi.fn(
      () => void setTimeout(backend.inject({ operation: "jobs.list", status: 503, times: Infinity }), 300),
    );
    async function handler(_, context) {
      await runStep(context, "render", render);
      await context.client.jobs.list().catch((cause) => Promise.reject(new RetryAfterError(50, { cause })));
    }
    expect([(await worker.runJob(backend.seed.job().id, handler)).outcome, render.mock.calls.length]).toEqual(
      ["succeeded", 1],
    );
  });

  test.each([Number.NaN, "60", Infinity])("refuses %o", (time) => {
    expect(() => new RetryAfterError(time)).toThrow("a number of milliseconds");
  });
});

test.each([
  ["hangs", never],
  ["keeps asking for later", () => Promise.reject(new RetryAfterError(10))],
  ["throws an error of its own when it is stopped", (signal) => sleep(60_000, undefined, { signal })],
])("timeoutMs fires the signal of a handler that %s, and fails the job", async (_, work) => {
  const { backend, worker } = await working();
  const [job, handler] = [backend.seed.job(), vi.fn((_, { signal }) => work(signal))];
  const run = await worker.runJob(job.id, handler, { timeoutMs: 100, attempts: 5 });
  expect(run).toMatchObject({ outcome: "failed", error: { code: "job_timeout" } });
  expect([job.error_json.code, handler.mock.calls[0][1].signal.aborted]).toEqual(["job_timeout", true]);
});

test("the sample of docs/workers.md submits once, and waits for its provider", async () => {
  const { backend, worker } = await working();
  const [imports, ...body] = recipe("docs/workers.md", "runStep").replace("6e4", "10").split("\n");
  const sample = await import(
    saveModule(`${imports} export async function run(worker, jobId, provider) { ${body.join("\n")} }`)
  );
  const fetch = vi.fn(async (key) => ({ status: 200, key })).mockResolvedValueOnce({ status: 429 });
  const [job, submit] = [backend.seed.job(), vi.fn(async () => "task-1")];
  await sample.run(worker, job.id, { submit, fetch });
  expect([submit.mock.calls.length, backend.state.results.get(job.id).assets[0].storage_key]).toEqual([
    1,
    "task-1",
  ]);
});
