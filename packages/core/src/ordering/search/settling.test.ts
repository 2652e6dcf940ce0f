import { expect, test } from "vitest";
import { Settling } from "./settling.ts";

function pausesUntil(settling, isDone) {
  const pauses = [];
  while (!isDone() && pauses.length < 100) {
    pauses.push(settling.pauseMs);
    settling.notePause(settling.pauseMs);
  }
  return pauses;
}

test("the pauses add up to the settling time, and then to as much again for the suspects", () => {
  const settling = new Settling(30_000);
  settling.begin(false);
  expect(pausesUntil(settling, () => settling.overMs >= 0)).toEqual([1000, 2000, 4000, 8000, 8000, 7000]);
  expect(pausesUntil(settling, () => settling.isOverdue)).toEqual([1000, 2000, 4000, 8000, 8000, 8000]);
});

test.each([0, 30_000])(
  "no pause counts between an outage and the next reading (settleMs: %i)",
  (settleMs) => {
    const settling = new Settling(settleMs);
    settling.begin(true);
    settling.reset();
    settling.notePause(60_000);
    expect(settling.overMs).toBeLessThan(0);
  },
);
