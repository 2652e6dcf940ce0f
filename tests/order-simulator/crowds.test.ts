import { expect, test } from "vitest";
import { startNode } from "../support/processes.ts";

async function figuresOf(program) {
  const { stdout, stderr } = await startNode(["--import", "tsx", `order-simulator/${program}.ts`]).exited;
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

// The clock is virtual and the dice are seeded, so these figures are the same on every machine.
test("on the virtual clock, a crowd of lost orders is settled soon, with few requests", {
  timeout: 180_000,
}, async () => {
  const rows = await figuresOf("crowds");
  for (const row of Object.values(rows))
    expect(row).toMatchObject({ failed: 0, unended: 0, jobsGiven: row.jobsMade });
  for (const row of [rows.limited, rows.limitedHalfMade]) {
    expect(row.jobsMade).toBe(500);
    expect(row.lastEndMs).toBeLessThan(300_000);
    expect(row.requestsPerOrder).toBeLessThanOrEqual(Math.min(4, rows.limitedTenth.requestsPerOrder));
  }
  expect(rows.longHistory.requestsPerOrder).toBeLessThanOrEqual(
    Math.min(30, rows.tenthOfTheHistory.requestsPerOrder),
  );
  expect(rows.newClicks).toMatchObject({ jobsMade: 620, mostRequestsOfAClick: 1 });
  // A request's two ways take up to 80 ms, and the four calls to the store up to 32.
  expect(rows.newClicks.slowestClickMs).toBeLessThanOrEqual(112);
});

test("on the virtual clock, replicas on login lose no call in 30 days of lost refreshes and restarts", {
  timeout: 180_000,
}, async () => {
  const [alone, shared] = await figuresOf("month");
  for (const month of [alone, shared]) {
    expect(month.failures).toEqual([]);
    expect([month.calls > 10_000, month.lostAnswers > 1000, month.restarts > 50]).toEqual([true, true, true]);
  }
  expect(shared.logins + shared.refreshes).toBeLessThan((alone.logins + alone.refreshes) / 2);
});
