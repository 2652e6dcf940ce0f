import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { jobTimesOf, timeLeftOf } from "./request-times.ts";

const [now, hour, settleMs] = [Date.UTC(2027, 0, 1), 3_600_000, 30_000];
const sent = (agoMs, skew_ms) => ({ at: now - agoMs, timeout_ms: 30_000, skew_ms });

beforeEach(() => vi.useFakeTimers({ now }));
afterEach(() => vi.useRealTimers());

test("another process's request is waited for by the Backend's clock, however wrong the sender's is", () => {
  const fromSlowClock = sent(hour + 10_000, [hour, hour]);
  expect(timeLeftOf(fromSlowClock, true, [0, 0])).toBe(21_000);
});

test("if the clocks cannot be compared, a request is given its whole time, and is never over", () => {
  const old = sent(24 * hour, undefined);
  expect([timeLeftOf(old, true, [0, 0]), jobTimesOf(old, true, [0, 0], settleMs).isOver]).toEqual([
    31_000,
    false,
  ]);
});

test("a job's span allows for a clock that was set after the request left", () => {
  const { earliest, latest } = jobTimesOf(sent(0, [0, 0]), false, [-hour, -hour], settleMs);
  expect([earliest < now - hour, latest > now + 60_000]).toEqual([true, true]);
});

test("a request is over only once a gateway could no longer be holding it", () => {
  const isOver = (agoMs) => jobTimesOf(sent(agoMs, [0, 0]), false, [0, 0], settleMs).isOver;
  expect([isOver(659_000), isOver(661_000)]).toEqual([false, true]);
});
