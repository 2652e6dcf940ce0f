import fc from "fast-check";
import { expect, test } from "vitest";
import { retryAfterMs } from "./retry-after.ts";

const seeded = { seed: 4, numRuns: 1000 };

test("seconds become milliseconds", () => {
  fc.assert(
    fc.property(fc.nat(), (seconds) => retryAfterMs({ "retry-after": ` ${seconds}` }) === seconds * 1000),
    seeded,
  );
});

test("a date counts from the server's clock, and a past one as now", () => {
  const second = fc.integer({ min: 1, max: 4_000_000_000 }).map((seconds) => new Date(seconds * 1000));
  fc.assert(
    fc.property(second, second, (now, until) => {
      expect(retryAfterMs({ date: now.toUTCString(), "retry-after": until.toUTCString() })).toBe(
        Math.max(0, until - now),
      );
    }),
    seeded,
  );
});

test.each(["Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"])(
  "the old date form %s is read",
  (value) => {
    expect(retryAfterMs({ date: "Sun, 06 Nov 1994 08:49:30 GMT", "retry-after": value })).toBe(7000);
  },
);

test.each(["", "-5", "1e3", "0x10", "soon", "soon 1", "5, 5", "Infinity", "Xyz, 99 Abc 2027 00:00:00 GMT"])(
  "%j is junk",
  (value) => expect(retryAfterMs({ "retry-after": value })).toBeUndefined(),
);

test("any text gives nothing, or a finite wait", () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.stringMatching(/^\d{1,400}$/, { size: "max" })),
      fc.string(),
      (value, date) => {
        const waitMs = retryAfterMs({ "retry-after": value, date });
        return waitMs === undefined || (Number.isFinite(waitMs) && waitMs >= 0);
      },
    ),
    seeded,
  );
});
