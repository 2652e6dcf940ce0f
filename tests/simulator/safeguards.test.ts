// tests/fleet/simulator.test.ts takes minutes. This tells at once when a rename has left one of its changes behind.
import { expect, test } from "vitest";
import { changedSources } from "./bundle.ts";
import { safeguards } from "./safeguards.ts";

test.each(safeguards)("the source has the place of promise %i's safeguard: %s", (_, __, change) => {
  expect(changedSources([change]).size).toBe(1);
});

test("a change whose text is gone is refused", () => {
  expect(() => changedSources([["queues/src/fleet.ts", "no such text", ""]])).toThrow(
    "does not have the text",
  );
});
