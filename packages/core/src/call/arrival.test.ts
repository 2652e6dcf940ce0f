import { expect, test } from "vitest";
import { mayHaveArrived } from "./arrival.ts";

const answer = (status, body = "") => ({ kind: "answer", response: { status, headers: {}, body } });
const failure = (code, mayHaveSucceeded = false) => ({ kind: "failure", code, mayHaveSucceeded });

test.each([
  [undefined, true],
  [{ kind: "cancelled unsent" }, false],
  [failure("connection_failed"), false],
  [failure("connection_failed", true), true],
  [failure("connection_lost"), true],
  [failure("timeout"), true],
  [answer(200, "<html>"), true],
  [answer(200, '{"ok":false}'), false],
  [answer(302), true],
  [answer(402), false],
  [answer(408), true],
  [answer(429), false],
  [answer(503), true],
])("after %j, a write may have arrived: %s", (evidence, expected) => {
  expect(mayHaveArrived(evidence)).toBe(expected);
});
