import { expect, test } from "vitest";
import { InoueError, SdkError, TransportError, UsageError } from "./index.ts";

const notFound = { code: "not_found", message: "resource not found", status: 404 };

test.each([
  ["abc-123", "inoue-sdk: resource not found (code=not_found, status=404, trace=abc-123)"],
  [undefined, "inoue-sdk: resource not found (code=not_found, status=404)"],
])("an SdkError with the trace id %s reads the same as a string and atop its stack", (traceId, text) => {
  const error = new SdkError({ ...notFound, traceId });
  expect([String(error), error.message]).toEqual([text, "resource not found"]);
  expect(error.stack.split("\n").slice(0, 2)).toEqual([text, expect.stringContaining("errors.test.ts")]);
});

test("the other errors' messages start with the SDK's name", () => {
  expect(new UsageError("bad")).toMatchObject({
    name: "UsageError",
    code: "invalid_argument",
    message: "inoue-sdk: bad",
  });
  expect(new TransportError({ code: "timeout", message: "slow" }).message).toBe("inoue-sdk: slow");
});

test("an error keeps its message as JSON", () => {
  expect(JSON.parse(JSON.stringify(new SdkError(notFound)))).toMatchObject({ ...notFound, name: "SdkError" });
});

test("instanceof tells subclasses and strangers apart", () => {
  class Mine extends SdkError {}
  expect([new Mine(notFound), new SdkError(notFound)].map((error) => error instanceof Mine)).toEqual([
    true,
    false,
  ]);
  expect(new Mine(notFound)).toBeInstanceOf(SdkError);
  expect(
    [null, undefined, "text", new Error(), { name: "SdkError" }].filter(
      (value) => value instanceof InoueError,
    ),
  ).toEqual([]);
});
