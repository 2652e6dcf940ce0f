import { describe, expect, test, vi } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { blockingHandler, transcript, working } from "./setup.ts";

const assets = [{ asset_type: "image", storage_key: "a.png" }];

describe.each([
  ["runJob", "job", "jobs", { assets }],
  ["runDownload", "download", "downloads", { assets }],
  ["runTranscription", "transcription", "transcriptions", transcript],
])("%s", (run, kind, table, result) => {
  async function setUp(options) {
    const context = await working(options);
    const task = context.backend.seed[kind]();
    const sent = (step) => context.backend.requests.filter(({ path }) => path.endsWith(`${task.id}/${step}`));
    const strike = (step, fault, times = 1) =>
      context.backend.inject(({ path }) =>
        path.endsWith(`/${step}`) && sent(step).length <= times ? fault : undefined,
      );
    return { ...context, task, sent, strike, go: (handler) => context.worker[run](task.id, handler) };
  }

  test("claims, beats, and completes with the handler's result, under one trace id", async () => {
    const { backend, task, sent, go, onError } = await setUp({ heartbeatMs: 10 });
    const outcome = await go(async (given) => {
      expect(given).toMatchObject({ id: task.id, status: "running" });
      await vi.waitFor(() => expect(sent("heartbeat").length).toBeGreaterThan(1));
      return result;
    });
    expect(outcome).toMatchObject({ outcome: "succeeded", result });
    expect([backend.state[table].get(task.id).status, backend.state.results.get(task.id)]).toEqual([
      "succeeded",
      result,
    ]);
    expect(
      new Set(backend.requests.filter(({ path }) => path.includes(task.id)).map(({ traceId }) => traceId)),
    ).toEqual(new Set([outcome.traceId]));
    expect(onError).not.toHaveBeenCalled();
  });

  test("fails with the handler's error", async () => {
    const { task, go } = await setUp();
    const error = Object.assign(new RangeError("out of memory"), { code: "OOM" });
    expect(await go(() => Promise.reject(error))).toMatchObject({ outcome: "failed", error });
    expect([task.status, task.error_json]).toEqual([
      "failed",
      { name: "RangeError", message: "out of memory", code: "OOM" },
    ]);
  });

  test("sends progress coalesced and in order, and the last before it completes", async () => {
    const { backend, sent, go } = await setUp();
    await go((_, { progress }) => {
      for (let step = 1; step <= 100; step++) progress({ step });
      return result;
    });
    expect(sent("progress").map(({ body }) => body.progress_json.step)).toEqual([1, 100]);
    expect(backend.requests.at(-1)).toBe(sent("complete")[0]);
  });

  const lostAnswers = [
    [{ drop: true, stage: "after" }, 1],
    [{ status: 504, stage: "after" }, 1],
    [{ drop: true }, 2],
    [{ status: 500 }, 2],
  ];

  test.each(lostAnswers)(
    "after %j on the claim and on the completion, it sends each %i times",
    async (fault, times) => {
      const { task, sent, strike, go } = await setUp();
      strike("claim", fault);
      strike("complete", fault);
      const handler = vi.fn(() => result);
      expect((await go(handler)).outcome).toBe("succeeded");
      expect([task.status, handler.mock.calls.length, sent("claim").length, sent("complete").length]).toEqual(
        ["succeeded", 1, times, times],
      );
    },
  );

  test.each(lostAnswers)("after %j on the failure, it sends that %i times", async (fault, times) => {
    const { task, sent, strike, go } = await setUp();
    strike("fail", fault);
    expect((await go(() => Promise.reject("text"))).outcome).toBe("failed");
    expect([task.status, task.error_json, sent("fail").length]).toEqual([
      "failed",
      { message: "text" },
      times,
    ]);
  });

  test("skips what another worker has, and what is delivered twice", async () => {
    const { backend, worker, go } = await setUp();
    const handler = vi.fn(() => result);
    const taken = backend.seed[kind]({ status: "running", claimed_by_worker_id: "other" });
    const runs = [
      await worker[run](taken.id, handler),
      ...(await Promise.all([go(handler), go(handler)])),
      await go(handler),
    ];
    expect(runs.map(({ outcome }) => outcome)).toEqual(["skipped", "succeeded", "skipped", "skipped"]);
    expect(handler).toHaveBeenCalledOnce();
  });

  test.each([{ claimed_by_worker_id: "other" }, { status: "canceled" }])(
    "fires the signal after %j, and ends nothing",
    async (change) => {
      const { task, sent, go } = await setUp({ heartbeatMs: 10 });
      const { handler, started } = blockingHandler();
      const running = go(handler);
      const { signal } = await started;
      Object.assign(task, change);
      expect([(await running).outcome, signal.aborted, sent("complete"), sent("fail")]).toEqual([
        "lost",
        true,
        [],
        [],
      ]);
    },
  );
});

test("a result is kept through an outage, and delivered after it", async () => {
  const { backend, worker, onError } = await working();
  let endOutage;
  const running = worker.runJob(backend.seed.job().id, () => {
    endOutage = backend.inject({ drop: true, times: Infinity });
    return { assets };
  });
  await vi.waitFor(() => expect(onError.mock.calls.length).toBeGreaterThan(3), 5000);
  endOutage();
  expect((await running).outcome).toBe("succeeded");
  expect(backend.state.assets.size).toBe(1);
});

test("a claim that is taken away at the last moment is lost, and the result comes back", async () => {
  const { backend, worker } = await working();
  const job = backend.seed.job();
  const run = await worker.runJob(job.id, () => {
    Object.assign(job, { claimed_by_worker_id: "other", status: "succeeded" });
    return { assets };
  });
  expect(run).toMatchObject({ outcome: "lost", result: { assets } });
});

test.each([
  [{ assets: "not a list" }, "body.assets must be array"],
  [{ provider_output_raw: { seed: 1n } }, "bigint"],
  [[{ asset_type: "image" }], "the handler must return an object"],
])("the result %o cannot be delivered, so the job fails with the reason", async (result, reason) => {
  const { backend, worker } = await working();
  const job = backend.seed.job();
  expect(await worker.runJob(job.id, () => result)).toMatchObject({ outcome: "failed", result });
  expect(job.error_json.message).toContain(reason);
});

test("a failed heartbeat or progress report, or a stray 404, does not end the job", async () => {
  const { backend, worker, onError } = await working({ heartbeatMs: 10 });
  backend.inject({ operation: "internal.heartbeat", status: 404 });
  backend.inject({ operation: "internal.heartbeat", status: 503 });
  const run = await worker.runJob(backend.seed.job().id, async (_, { progress }) => {
    progress({ percent: Number.NaN });
    await vi.waitFor(() => expect(requestsTo(backend, "internal.heartbeat").length).toBeGreaterThan(2));
  });
  expect(run.outcome).toBe("succeeded");
  expect(onError.mock.calls.map(([, { stage }]) => stage)).toEqual(["progress", "heartbeat", "heartbeat"]);
});

test("a job that cannot be claimed rejects, so that the queue can deliver it again", async () => {
  const { backend, worker } = await working();
  const handler = vi.fn();
  expect(await failure(worker.runJob(crypto.randomUUID(), handler))).toMatchObject({ status: 404 });
  backend.inject({ operation: "internal.claimJob", status: 500, times: Infinity });
  expect(await failure(worker.runJob(backend.seed.job().id, handler))).toMatchObject({ status: 500 });
  expect(handler).not.toHaveBeenCalled();
});
