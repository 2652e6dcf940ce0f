import { expect, test } from "vitest";
import { startNode } from "../support/processes.ts";

// The clock is virtual and the dice are seeded, so these figures are the same on every machine.
test("a batch hears of its jobs soon, with few polls", { timeout: 120_000 }, async () => {
  const { stdout, stderr } = await startNode(["--import", "tsx", "order-simulator/polling.ts"]).exited;
  expect(stderr).toBe("");
  const limits = [
    [1.07, 9],
    [1.07, 9],
    [1.04, 12],
  ];
  const rows = JSON.parse(stdout);
  expect(rows.map(({ succeeded }) => succeeded)).toEqual([400, 400, 400]);
  for (const [index, [time, requests]] of limits.entries()) {
    expect(rows[index].time).toBeLessThanOrEqual(time);
    expect(rows[index].requestsPerJob).toBeLessThanOrEqual(requests);
  }
});
