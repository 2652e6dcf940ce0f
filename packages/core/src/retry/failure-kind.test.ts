import { expect, test } from "vitest";
import { SdkError, TransportError, UsageError } from "../errors.ts";
import { failureKind } from "./failure-kind.ts";
import { isRetryable } from "./is-retryable.ts";

const answer = (status, code = "any", more = {}) => new SdkError({ status, code, message: "", ...more });
const page = (status) => answer(status, "unknown_error");
const transport = (code, more = {}) => new TransportError({ code, message: "", ...more });

test.each([
  [transport("connection_failed"), "no_answer", true],
  [transport("timeout"), "no_answer", true],
  [answer(408), "no_answer", true],
  [answer(400, "RequestTimeout"), "no_answer", true],
  [page(502), "gateway", true],
  [answer(500), "server_error", true],
  [answer(529), "server_error", true],
  [answer(429), "rate_limited", true],
  [transport("circuit_open"), "held_back", true],
  [Object.assign(transport("connection_failed"), { reason: "no_credentials" }), "no_credentials", true],
  [page(404), "foreign_page", true],
  [page(302), "foreign_page", true],
  [transport("invalid_response"), "foreign_page", true],
  [page(403), "foreign_refusal", false],
  [transport("tls_error"), "tls", false],
  [answer(501), "unsupported", false],
  [answer(401), "unauthorized", false],
  [answer(402), "no_credits", false],
  [answer(404), "refused", false],
  [page(413), "refused", false],
  [transport("aborted"), "other", false],
  [new UsageError(""), "other", false],
  [Object.assign(new Error("a provider's"), { status: 503 }), "other", false],
  [undefined, "other", false],
])("%s is %s, and isRetryable gives %s", (error, kind, retryable) => {
  expect([failureKind(error), isRetryable(error)]).toEqual([kind, retryable]);
});

test("a write that may have arrived is not retryable", () => {
  const doubt = { mayHaveSucceeded: true };
  expect([answer(504, "any", doubt), transport("connection_lost", doubt)].map(isRetryable)).toEqual([
    false,
    false,
  ]);
});
