// A fleet with much work, on a real Redis: bad jobs hold nobody up, and an interrupted job goes first.
import { setTimeout as sleep } from "node:timers/promises";
import { NonRetryableError } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { clientFor } from "../support/setup.ts";
import { libraries } from "./libraries.ts";
import { until } from "./redis.ts";
import { allSucceed, pictures, stageOn } from "./stage.ts";

const untilStopped = (_, { signal }) => sleep(600_000, undefined, { signal });
const refusing = (ErrorClass) => (job) =>
  job.input_json.isBad ? Promise.reject(new ErrorClass("the prompt was refused")) : undefined;
const countOf = (jobs, status) => jobs.filter((job) => job.status === status).length;

describe.each(libraries)("on %s", (library) => {
  test("jobs that fail with a NonRetryableError never pause a worker", async () => {
    const { startMember, queueJobs } = await stageOn(library);
    const bad = await queueJobs(100, { input_json: { isBad: true } });
    const good = await queueJobs(3, { input_json: {} });
    const { logged } = await startMember({ handler: refusing(NonRetryableError) });
    await allSucceed(good);
    await until(() => expect(countOf(bad, "failed")).toBe(100));
    expect(logged("fleet.paused")).toEqual([]);
  });

  test.each([undefined, 5])(
    "good jobs end long before 600 unmarked bad ones (priority: %s)",
    async (priority) => {
      const { startMember, queueJobs } = await stageOn(library);
      const bad = await queueJobs(600, { input_json: { isBad: true } }, { priority });
      const good = await queueJobs(4, { input_json: {} }, { priority });
      for (const _ of [1, 2]) await startMember({ handler: refusing(Error) });
      await allSucceed(good);
      expect(countOf(bad, "failed")).toBeLessThan(100);
    },
  );

  test.each([
    ["running", "with"],
    ["queued", "with"],
    ["queued", "without"],
  ])("an interrupted job goes before the backlog (released as %s, %s a lister)", async (releaseTo, how) => {
    const { backend, startMember, queueJobs } = await stageOn(library, { releaseTo });
    const old = await startMember({ handler: untilStopped });
    const interrupted = await queueJobs(4);
    await until(() => expect(countOf(interrupted, "running")).toBe(4));
    // The lister reports these, since they have waited for long.
    const backlog = await queueJobs(200, { updated_at: "2020-01-01T00:00:00Z" });
    await old.fleet.stop({ graceMs: 0 });

    const handler = vi.fn(() => sleep(500));
    const accessToken = await backend.createToken();
    await startMember({
      handler,
      lister: how === "with" ? clientFor(backend.url, { accessToken }) : undefined,
    });
    await allSucceed(interrupted);
    expect(countOf(backlog, "queued")).toBeGreaterThan(100);
    const lastHalf = new Set(backlog.slice(100).map(({ id }) => id));
    expect(handler.mock.calls.filter(([{ id }]) => lastHalf.has(id))).toEqual([]);
  });

  test("a stop waits for each async onEnd, also of the jobs that it cuts short", async () => {
    const { startMember, queueJobs } = await stageOn(library);
    const recorded = [];
    const { fleet } = await startMember({
      concurrency: 8,
      handler: ({ input_json }, { signal }) => sleep(input_json.takesMs, undefined, { signal }),
      onEnd: ({ job, outcome }) => sleep(200).then(() => recorded.push([job.input_json.takesMs, outcome])),
    });
    for (const takesMs of [1500, 600_000]) await queueJobs(4, { input_json: { takesMs } });
    await until(() => expect(fleet.status.running).toBe(8));
    await fleet.stop({ graceMs: 4000 });
    expect(recorded).toEqual([...Array(4).fill([1500, "succeeded"]), ...Array(4).fill([600_000, "lost"])]);
  });
});

test("a failure of onEnd is logged once, and goes to onError", async () => {
  const { backend, startMember } = await stageOn("bullmq");
  const [error, onError] = [new Error("the database is away"), vi.fn()];
  const { fleet, logger } = await startMember({ onEnd: () => Promise.reject(error), onError });
  const job = backend.seed.job({ job_type: pictures });
  await fleet.enqueue(job.id);
  await until(() => expect(onError.mock.calls).toEqual([[error, { jobId: job.id, willRetry: false }]]));
  expect(logger.lines.filter(({ level }) => level === "error")).toMatchObject([
    { event: "fleet.on_end_failed", jobId: job.id, cause: "the database is away" },
  ]);
});
