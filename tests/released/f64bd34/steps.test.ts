import { type JobContext, RetryAfterError, runStep } from "@inoue-ai/core";
import { expect, test, vi } from "vitest";
import { connectWorker } from "./setup.js";

/** As the release stored it. */
const storedProgress = String.raw`{"percent":40,"inoue_starts":0,"inoue_steps":{"submit":"{\"task\":\"t-1\",\"at\":\"1970-01-01T00:00:00.000Z\"}","notify":"","frame 0":"\"a\\u0000b\"","none":"null"}}`;

test("stored steps give their values, and stay beside a new one", async () => {
  const { backend, worker } = await connectWorker();
  const stored = JSON.parse(storedProgress);
  const job = backend.seed.job({ status: "running", progress_json: structuredClone(stored) });
  const paid = vi.fn((): unknown => "paid again");
  const seen: unknown[] = [];
  const run = await worker.runJob(
    job.id,
    async (_, context) => {
      for (const name of ["submit", "notify", "frame 0", "none"])
        seen.push(await runStep(context, name, paid));
      await runStep(context, "frame 1", () => 1);
      seen.push(structuredClone(job.progress_json));
    },
    { maxCrashes: 3 },
  );

  expect(run.outcome).toBe("succeeded");
  expect(seen).toEqual([
    { task: "t-1", at: "1970-01-01T00:00:00.000Z" },
    undefined,
    "a\0b",
    null,
    expect.objectContaining({ percent: 40, inoue_steps: { ...stored.inoue_steps, "frame 1": "1" } }),
  ]);
  expect(paid).not.toHaveBeenCalled();
});

test("a handler that asks to wait runs again, with no attempt used and no step repeated", async () => {
  const { backend, worker } = await connectWorker();
  const submit = vi.fn(() => ({ at: new Date(0) }));
  const times: string[] = [];
  const onEnd = vi.fn();
  const run = await worker.runJob(
    backend.seed.job().id,
    async (_, context) => {
      times.push((await runStep(context, "submit", submit)).at);
      if (times.length === 1) throw new RetryAfterError(20, { cause: new Error("busy") });
    },
    { attempts: 1, timeoutMs: 20_000, reclaim: true, handBack: true, onEnd },
  );

  expect(run).toMatchObject({ outcome: "succeeded", done: true });
  expect(times).toEqual(["1970-01-01T00:00:00.000Z", "1970-01-01T00:00:00.000Z"]);
  expect(submit).toHaveBeenCalledOnce();
  expect(onEnd).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ outcome: "succeeded" }));
});

test("two calls of one step, side by side, do its work once", async () => {
  const { backend, worker } = await connectWorker();
  const work = vi.fn(async () => "t-1");
  let values: string[] = [];
  await worker.runJob(backend.seed.job().id, async (_, context) => {
    values = await Promise.all([runStep(context, "submit", work), runStep(context, "submit", work)]);
  });

  expect(values).toEqual(["t-1", "t-1"]);
  expect(work).toHaveBeenCalledOnce();
});

test("in a unit test, a step just runs, and a RetryAfterError shows its time", async () => {
  const context: Pick<JobContext, "signal"> = { signal: new AbortController().signal };
  class ProviderBusy extends RetryAfterError {}

  expect(await runStep(context, "submit", () => 7)).toBe(7);
  expect(new ProviderBusy(60_000)).toMatchObject({ code: "retry_after", retryAfterMs: 60_000 });
});
