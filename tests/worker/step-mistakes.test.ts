import { setTimeout as sleep } from "node:timers/promises";
import { RetryAfterError, runStep, startWorker } from "@inoue-ai/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientFor, localBackend, memoryLogger } from "../support/setup.ts";

async function working(options = {}) {
  const backend = await localBackend();
  const { adminToken, bootstrapSecret } = backend;
  const [logger, onError] = [memoryLogger(), vi.fn()];
  const client = clientFor(backend.url, { logger });
  const worker = await startWorker(client, {
    id: crypto.randomUUID(),
    adminToken,
    bootstrapSecret,
    onError,
    ...options,
  });
  onTestFinished(() => worker.stop());
  const logged = (name) => logger.lines.filter(({ event }) => event === name);
  return {
    backend,
    onError,
    logged,
    run: (handler, each) => worker.runJob(backend.seed.job().id, handler, each),
  };
}

test.each([
  ["at once", (context) => runStep(context, "a", () => 1)],
  ["after a wait", (context) => sleep(5).then(() => runStep(context, "a", () => 1))],
  ["through another step", (context) => runStep(context, "b", () => runStep(context, "a", () => 1))],
])("a step that calls a step of its own name %s is refused", async (_, inner) => {
  const { run } = await working();
  const { error } = await run(
    async (_job, context) => void (await runStep(context, "a", () => inner(context))),
  );
  expect(error).toMatchObject({
    name: "UsageError",
    message: expect.stringContaining("inside a step of the same name"),
  });
});

test("a second call beside a running step of that name still shares its result", async () => {
  const { run } = await working();
  let results;
  await run(async (_job, context) => {
    const first = runStep(context, "a", () => sleep(50, "first"));
    await sleep(10);
    results = await Promise.all([first, runStep(context, "a", () => "second")]);
  });
  expect(results).toEqual(["first", "first"]);
});

test("one name for each item of a loop gives the first result, with one warning", async () => {
  const { run, logged } = await working();
  const results = [];
  await run(async (_job, context) => {
    for (const item of [1, 2, 3]) results.push(await runStep(context, "resize", () => item));
  });
  expect([results, logged("job.step_repeated")]).toMatchObject([
    [1, 1, 1],
    [{ level: "warn", advice: expect.stringContaining('"resize"') }],
  ]);
});

test("a step that each attempt calls once gets no warning", async () => {
  const { run, logged } = await working();
  const { outcome } = await run(
    async (_job, context) => {
      await runStep(context, "submit", () => 1);
      if (context.attempt === 1) throw new Error("once");
    },
    { attempts: 2 },
  );
  expect([outcome, logged("job.step_repeated")]).toEqual(["succeeded", []]);
});

test.each([-435, 0])(
  "RetryAfterError(%i) gives a short wait, which grows when it repeats",
  async (delayMs) => {
    const { run, logged } = await working();
    let runs = 0;
    const { outcome } = await run(() => {
      if (++runs < 3) throw new RetryAfterError(delayMs);
    });
    const [first, second] = logged("job.waiting").map((line) => line.delayMs);
    expect([outcome, first >= 250 && first <= 500, second >= 500 && second <= 1000]).toEqual([
      "succeeded",
      true,
      true,
    ]);
  },
);

test.each([
  ["drops unknown keys of a progress report", ({ percent }) => ({ percent }), 1],
  ["keeps them", (progress) => progress, 0],
])("if the Backend %s, onError hears once or never", async (_, keep, times) => {
  const { backend, run, onError } = await working();
  backend.stub("internal.progress", async ({ original }) => {
    const job = await original();
    return { ...job, progress_json: keep(job.progress_json) };
  });
  for (const _job of [1, 2]) await run(async (_each, context) => void (await runStep(context, "a", () => 1)));
  expect(onError.mock.calls.map(([error, { stage }]) => [error.message, stage])).toEqual(
    Array(times).fill([expect.stringContaining("lacks inoue_steps"), "progress"]),
  );
});

test.each([
  [{ heartbeatMS: 1000 }, "option.ignored", "no option heartbeatMS"],
  [{ heartbeatMs: 300_000 }, "worker.slow_heartbeat", "taken for dead"],
])("startWorker warns of %o", async (options, event, advice) => {
  const { logged } = await working(options);
  expect(logged(event)).toMatchObject([{ level: "warn", advice: expect.stringContaining(advice) }]);
});
