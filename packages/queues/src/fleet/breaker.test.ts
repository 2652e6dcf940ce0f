import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Breaker } from "./breaker.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => void vi.useRealTimers());

function run(breaker: Breaker, outcome: string): void {
  const jobId = crypto.randomUUID();
  breaker.noteStart(jobId);
  breaker.noteEnd(jobId, outcome);
}

/** Fails six jobs, as four slots can, and then each trial. Gives the seconds at which the trials began. */
function failFor(breaker: Breaker, seconds: number): number[] {
  const jobIds = ["a", "b", "c", "d", "e", "f"];
  for (const jobId of jobIds) breaker.noteStart(jobId);
  for (const jobId of jobIds) breaker.noteEnd(jobId, "failed");
  const trials = [];
  for (let second = 0.5; second <= seconds; second += 0.5) {
    vi.advanceTimersByTime(500);
    if (!breaker.isTrialDue) continue;
    trials.push(second);
    run(breaker, "failed");
  }
  return trials;
}

test("beside a ready worker, the interval grows fourfold up to four minutes", () => {
  expect(failFor(new Breaker(() => true), 700)).toEqual([2, 10, 42, 170, 410, 650]);
});

test("a lone broken worker fails up to 40 jobs in five minutes", () => {
  expect(6 + failFor(new Breaker(() => false), 300).length).toBe(37);
});

test("once a run of bad jobs is over for another worker, this one soon tries again", () => {
  let isAnotherReady = false;
  const breaker = new Breaker(() => isAnotherReady);
  failFor(breaker, 120);
  isAnotherReady = true;
  vi.advanceTimersByTime(2000);
  expect(breaker.isTrialDue).toBe(true);
});

test("an older job's success breaks a run of failures, but does not close the breaker", () => {
  const breaker = new Breaker(() => true);
  for (const jobId of ["old", "older"]) breaker.noteStart(jobId);
  vi.advanceTimersByTime(1000);
  for (const _ of [1, 2]) run(breaker, "failed");
  breaker.noteEnd("old", "succeeded");
  for (const _ of [1, 2]) run(breaker, "failed");
  expect(breaker.isOpen).toBe(false);
  run(breaker, "failed");
  breaker.noteEnd("older", "succeeded");
  expect(breaker.isOpen).toBe(true);
  run(breaker, "succeeded");
  expect(breaker.isOpen).toBe(false);
});

test("jobs that are at fault themselves neither open the breaker nor break a run of failures", () => {
  const breaker = new Breaker(() => true);
  for (const outcome of ["failed", "failed", ...Array(50).fill("refused")]) run(breaker, outcome);
  expect(breaker.isOpen).toBe(false);
  run(breaker, "failed");
  expect(breaker.isFailing).toBe(true);
});

test("trials come from the far end and the front in turn, and one that is refused is repeated at once", () => {
  const breaker = new Breaker(() => true);
  failFor(breaker, 0);
  const after = (outcome: string): boolean[] => {
    run(breaker, outcome);
    return [breaker.isTrialDue, breaker.isTrialFromFarEnd];
  };
  expect(["refused", "failed", "refused", "failed"].map(after)).toEqual([
    [true, true],
    [false, false],
    [true, false],
    [false, true],
  ]);
});

test.each([
  [20, 6],
  [21, 3],
])("after a failure and %i successes, a worker is failing at %i failures in a row", (successes, expected) => {
  const breaker = new Breaker(() => true);
  for (const outcome of ["failed", ...Array(successes).fill("succeeded")]) run(breaker, outcome);
  let failures = 0;
  for (; !breaker.isFailing; failures++) run(breaker, "failed");
  expect(failures).toBe(expected);
});
