import { setTimeout as sleep } from "node:timers/promises";
import { startWorker, UsageError } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { clientFor, failure, localBackend, post, requestsTo } from "../support/setup.ts";
import { watchTimers } from "../support/timers.ts";
import { transports } from "../support/transports.ts";
import { blockingHandler, working } from "./setup.ts";

const statuses = (backend) => requestsTo(backend, "internal.setWorkerStatus").map(({ body }) => body.status);

test("a worker registers, reports active, and lends its token to the client", async () => {
  const { backend, client, worker } = await working();
  expect(backend.requests.map(({ operation }) => operation)).toEqual([
    "internal.registerWorker",
    "internal.workerToken",
    "internal.setWorkerStatus",
  ]);
  backend.expireTokens();
  expect((await client.schedule.create(post)).created_by_user_id).toBe(worker.id);
  await worker[Symbol.asyncDispose]();
  expect(statuses(backend)).toEqual(["active", "disabled"]);
});

test("without an admin token it does not register", async () => {
  const backend = await localBackend();
  const worker = await startWorker(clientFor(backend.url), {
    id: backend.seed.worker().id,
    bootstrapSecret: backend.bootstrapSecret,
  });
  await worker.stop();
  expect([requestsTo(backend, "internal.registerWorker"), statuses(backend)]).toEqual([
    [],
    ["active", "disabled"],
  ]);
});

test("a failed start rejects, and leaves no timer", async () => {
  const timers = watchTimers();
  expect(await failure(working({ bootstrapSecret: "wrong" }))).toMatchObject({
    message: "invalid bootstrap secret",
  });
  expect(timers()).toBe(0);
});

test.each([{ id: "" }, { bootstrapSecret: undefined }, { adminToken: " " }, { heartbeatMs: -1 }])(
  "%o is refused",
  async (options) => {
    const error = await failure(working(options));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(Object.keys(options)[0]);
  },
);

describe.each(transports)("on the %s transport, a heartbeat", (_, create) => {
  test("that fails is reported, even to an onError that throws, and the beats go on", async () => {
    const onError = vi.fn(() => Promise.reject(new Error("careless")));
    const { backend } = await working({ heartbeatMs: 10, onError }, { transport: create() });
    backend.inject({ status: 500 });
    await vi.waitFor(() => expect(statuses(backend).length).toBeGreaterThan(4), 5000);
    expect(onError.mock.calls).toMatchObject([[{ status: 500 }, { stage: "heartbeat" }]]);
  });

  test("that stalls is reported and not overlapped, and none comes after stop", async () => {
    const timers = watchTimers();
    const { backend, worker, onError } = await working({ heartbeatMs: 10 }, { transport: create() });
    let stalls = 0;
    let reportsBeforeSecond;
    backend.inject(({ body }) => {
      if (body.status !== "active") return undefined;
      if (++stalls === 2) reportsBeforeSecond = onError.mock.calls.length;
      return { delayMs: 60_000 };
    });
    await vi.waitFor(() => expect(stalls).toBe(2), 5000);
    expect([reportsBeforeSecond, onError.mock.calls[0][0].code]).toEqual([1, "timeout"]);
    await worker.stop();
    await sleep(50);
    expect([statuses(backend).at(-1), timers()]).toEqual(["disabled", 0]);
  });
});

test("it outlasts a Backend that goes away and comes back knowing nothing", async () => {
  const { backend, worker, onError } = await working({ heartbeatMs: 10 });
  await backend.close();
  await vi.waitFor(() => expect(onError.mock.calls.length).toBeGreaterThan(2));
  const { adminToken, bootstrapSecret } = backend;
  const reborn = await localBackend({ port: Number(new URL(backend.url).port), adminToken, bootstrapSecret });
  await vi.waitFor(() => expect(reborn.state.workers.get(worker.id)?.status).toBe("active"), 5000);
  expect((await worker.runJob(reborn.seed.job().id, () => {})).outcome).toBe("succeeded");
});

describe("stop", () => {
  test("takes no new job, and keeps beating until the running one is done", async () => {
    const { backend, worker } = await working({ heartbeatMs: 10 });
    const job = blockingHandler();
    const run = worker.runJob(backend.seed.job().id, job.handler);
    await job.started;
    const stopping = Promise.all([worker.stop(), worker.stop()]);
    await expect(worker.runJob(backend.seed.job().id, () => {})).rejects.toThrow("takes no new job");
    const before = statuses(backend).length;
    await vi.waitFor(() => expect(statuses(backend).length).toBeGreaterThan(before + 1));
    job.finish();
    await stopping;
    expect((await run).outcome).toBe("succeeded");
    expect(statuses(backend).indexOf("disabled")).toBe(statuses(backend).length - 1);
  });

  test("gives up on a handler that outlasts the grace, and leaves its job to be released", async () => {
    const { backend, client, worker } = await working();
    const { id } = backend.seed.job();
    let signal;
    const run = worker.runJob(id, (_, context) => {
      signal = context.signal;
      return new Promise(() => {});
    });
    await vi.waitFor(() => expect(signal).toBeDefined());
    await worker.stop({ graceMs: 20 });
    expect([(await run).outcome, signal.aborted, statuses(backend).at(-1)]).toEqual([
      "lost",
      true,
      "disabled",
    ]);
    const released = await client.internal.releaseDeadWorkerClaims({ worker_liveness_seconds: 0 }, backend);
    expect(released.released_job_ids).toEqual([id]);
  });

  test("resolves when the Backend is down, and reports that", async () => {
    const { backend, worker, onError } = await working();
    await backend.close();
    await worker.stop();
    expect(onError.mock.calls).toMatchObject([[{ code: "connection_failed" }, { stage: "stop" }]]);
  });
});

test("a worker that the Backend has forgotten registers again at its next beat", async () => {
  const { backend, worker } = await working({ heartbeatMs: 10 });
  backend.state.workers.clear();
  await vi.waitFor(() => expect(backend.state.workers.get(worker.id)).toMatchObject({ name: "test" }));
});

test("a bad ambient trace id stops neither the beats nor the farewell", async () => {
  const traceId = vi.fn();
  const { backend, worker } = await working({ heartbeatMs: 10 }, { traceId });
  traceId.mockReturnValue("commande-é");
  await vi.waitFor(() => expect(statuses(backend).length).toBeGreaterThan(3));
  await worker.stop();
  expect(statuses(backend).at(-1)).toBe("disabled");
});

test("a client has one worker at a time", async () => {
  const { backend, client, worker } = await working();
  const options = { id: backend.seed.worker().id, bootstrapSecret: backend.bootstrapSecret };
  await expect(startWorker(client, options)).rejects.toThrow("has a worker already");
  await (await startWorker(client.with({ accessToken: undefined }), options)).stop();
  await worker.stop();
  await failure(startWorker(client, { ...options, bootstrapSecret: "wrong" }));
  await (await startWorker(client, options)).stop();
  expect([...backend.state.workers.values()].map(({ status }) => status)).toEqual(["disabled", "disabled"]);
});
