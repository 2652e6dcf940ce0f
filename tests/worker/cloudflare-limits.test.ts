// Cloudflare's limits on an invocation, simulated from its documentation. workerd does not enforce them.
import { RetryAfterError } from "@inoue-ai/core";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
import { consumeBatch } from "@inoue-ai/queues/cloudflare";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientFor, localBackend, requestsTo } from "../support/setup.ts";
import { transcript } from "./setup.ts";

async function invocation({ subrequests = Infinity } = {}) {
  const backend = await localBackend();
  const [waiting, usage] = [[], { open: 0, subrequests: 0 }];
  /** A seventh connection waits until one of the six closes. */
  async function connect(work) {
    if (++usage.subrequests > subrequests) throw new Error("Too many subrequests.");
    if (++usage.open > 6) await new Promise((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      usage.open--;
      waiting.shift()?.();
    }
  }
  const transport = nativeFetchTransport({ fetch: (...args) => connect(() => fetch(...args)) });
  const { adminToken, bootstrapSecret } = backend;
  const onError = vi.fn();
  async function consume(tasks, handler, { heartbeatMs, ...options } = {}) {
    const fates = tasks.map(() => []);
    const messages = tasks.map(({ id }, index) => ({
      body: { job_id: id },
      ack: () => fates[index].push("ack"),
      retry: () => fates[index].push("retry"),
    }));
    const worker = { id: crypto.randomUUID(), adminToken, bootstrapSecret, heartbeatMs };
    await consumeBatch({ messages }, handler, {
      client: clientFor(backend.url, { transport, timeoutMs: 20_000 }),
      worker,
      onError,
      ...options,
    });
    return fates.map(String);
  }
  const jobs = (count) => Array.from({ length: count }, () => backend.seed.job());
  return { backend, connect, usage, onError, consume, jobs };
}

test("handlers that each hold a connection leave one for the heartbeats", async () => {
  const { backend, connect, consume, jobs } = await invocation();
  const beats = (id) =>
    requestsTo(backend, "internal.heartbeat").filter(({ path }) => path.includes(id)).length;
  const slowModel = ({ id }) =>
    connect(() => vi.waitFor(() => expect(beats(id)).toBeGreaterThan(2), 10_000)).then(() => {});
  const batch = jobs(10);
  expect(await consume(batch, slowModel, { heartbeatMs: 200 })).toEqual(Array(10).fill("ack"));
  expect(batch.map(({ status }) => status)).toEqual(Array(10).fill("succeeded"));
});

test("a batch takes 3 subrequests and each job 4, as the docs say", async () => {
  const { usage, consume, jobs } = await invocation();
  await consume(jobs(10), () => {});
  expect(usage.subrequests).toBe(3 + 10 * 4);
});

test.each([1, 12, 50])(
  "when %i subrequests are used up, the batch ends, and onError hears once",
  async (subrequests) => {
    const { consume, jobs, onError } = await invocation({ subrequests });
    const batch = jobs(20);
    const fates = await consume(batch, () => {});
    expect(fates).toEqual(batch.map(({ status }) => (status === "succeeded" ? "ack" : "retry")));
    expect(batch.filter(({ status }) => status === "failed")).toEqual([]);
    expect(onError.mock.calls).toMatchObject([
      [{ message: expect.stringContaining("lower max_batch_size") }, { willRetry: true }],
    ]);
  },
);

/** Has the timer that is set for `delayMs` fire when the result is called. */
function holdTimer(delayMs) {
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  return () => timers.mock.calls.findLast(([, given]) => given === delayMs)[0]();
}

test("a message that has no slot after 30 s is put back, and not started late", async () => {
  const { consume, jobs } = await invocation();
  const batch = jobs(3);
  expect(await consume(batch, holdTimer(30_000), { concurrency: 1, heartbeatMs: 10_000 })).toEqual([
    "ack",
    "retry",
    "retry",
  ]);
  expect(batch.map(({ status }) => status)).toEqual(["succeeded", "queued", "queued"]);
});

test("a job that is still waiting for its provider after 14 minutes is given up, and is no crash", async () => {
  const { consume, jobs } = await invocation();
  const [[job], passTime] = [jobs(1), holdTimer(14 * 60_000)];
  function handler() {
    setTimeout(passTime, 10);
    throw new RetryAfterError(3_600_000);
  }
  expect([await consume([job], handler), job.progress_json]).toEqual([["retry"], { inoue_starts: 0 }]);
});

test.each([
  ["download", {}],
  ["transcription", transcript],
])("a batch can be of %ss", async (kind, result) => {
  const { backend, consume } = await invocation();
  const task = backend.seed[kind]();
  expect([await consume([task], () => result, { kind }), task.status]).toEqual([["ack"], "succeeded"]);
});

test.each([{ kind: "video" }, { concurrency: 0 }])("%j is refused", async (options) => {
  const { consume } = await invocation();
  await expect(consume([], () => {}, options)).rejects.toThrow(Object.keys(options)[0]);
});
