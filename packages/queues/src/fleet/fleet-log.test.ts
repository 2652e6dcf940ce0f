import { expect, test, vi } from "vitest";
import { FleetLog } from "./fleet-log.ts";

function failTwice() {
  const target = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const log = new FleetLog(target);
  const fields = { event: "worker.error", operation: "worker.runJob", status: 503 };
  for (const _ of [1, 2]) log.logger.error(fields, "inoue-sdk: worker.error");
  return { log, target, fields };
}

test("failures between heartbeats that are taken become one line, with their count", () => {
  const { log, target, fields } = failTwice();
  for (const _ of [1, 2, 3, 4]) log.release(false);
  expect(target.error.mock.calls.map(([line]) => line)).toEqual([{ ...fields, times: 2 }]);
});

test("an outage's first failures stay at debug, though a heartbeat was taken just as it began", () => {
  const { log, target } = failTwice();
  for (const wasAway of [false, true, false, false]) log.release(wasAway);
  expect([target.error.mock.calls.length, target.debug.mock.calls.length]).toEqual([0, 2]);
});
