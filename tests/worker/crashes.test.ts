// Real crashes are in tests/fleet. Here a job's progress says how many it has behind it.
import { expect, test, vi } from "vitest";
import { requestsTo } from "../support/setup.ts";
import { blockingHandler, working } from "./setup.ts";

const options = { maxCrashes: 3 };
const after = (backend, crashes) =>
  backend.seed.job({ status: "running", progress_json: { percent: 40, inoue_starts: crashes } });

test("a start is counted before the handler runs, and each report carries the count", async () => {
  const { backend, worker } = await working();
  backend.inject({ operation: "internal.progress", status: 503, times: 4 });
  const job = after(backend, 1);
  let seen;
  const handler = (_, { progress }) => {
    seen = job.progress_json;
    progress({ percent: 50 });
  };
  await worker.runJob(job.id, handler, options);
  expect([seen, job.progress_json]).toEqual([
    { percent: 40, inoue_starts: 2 },
    { percent: 50, inoue_starts: 2 },
  ]);
});

test.each([undefined, { maxCrashes: Infinity }])("with %o nothing is counted", async (none) => {
  const { backend, worker } = await working();
  expect((await worker.runJob(after(backend, 9).id, () => {}, none)).outcome).toBe("succeeded");
  expect(requestsTo(backend, "internal.progress")).toEqual([]);
});

test("after three crashes the job is failed, and its handler is not run", async () => {
  const { backend, worker } = await working();
  const [job, handler] = [after(backend, 3), vi.fn()];
  expect(await worker.runJob(job.id, handler, { ...options, attempts: 3 })).toMatchObject({
    outcome: "failed",
    done: true,
  });
  expect(job.error_json).toMatchObject({
    code: "worker_crashed",
    message: expect.stringContaining("3 times"),
  });
  expect(handler).not.toHaveBeenCalled();
});

test("a job that outlasts the grace is no crash", async () => {
  const { backend, worker } = await working();
  const [job, { handler, started }] = [after(backend, 1), blockingHandler()];
  const run = worker.runJob(job.id, handler, options);
  await started;
  await worker.stop({ graceMs: 0 });
  expect([(await run).reason, job.progress_json]).toEqual(["stopped", { percent: 40, inoue_starts: 1 }]);
});

test("on its last chance a job runs alone, and those that wait for it are not counted", async () => {
  const { backend, worker } = await working();
  const [before, suspect, behind] = [after(backend, 1), after(backend, 2), backend.seed.job()];
  const [first, second, third] = [blockingHandler(), blockingHandler(), vi.fn()];
  const isRead = (job, times) => () =>
    expect(requestsTo(backend, "internal.getJob").filter(({ path }) => path.endsWith(job.id))).toHaveLength(
      times,
    );
  const runs = [worker.runJob(before.id, first.handler, options)];
  await first.started;
  runs.push(worker.runJob(suspect.id, second.handler, options));
  await vi.waitFor(isRead(suspect, 2));
  runs.push(worker.runJob(behind.id, third, options));
  await vi.waitFor(isRead(behind, 1));
  expect(suspect.progress_json.inoue_starts).toBe(2);

  first.finish();
  await second.started;
  expect([before.status, behind.progress_json ?? null, third.mock.calls]).toEqual(["succeeded", null, []]);
  second.finish();
  expect((await Promise.all(runs)).map(({ outcome }) => outcome)).toEqual(Array(3).fill("succeeded"));
});
