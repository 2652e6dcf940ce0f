import { createHmac } from "node:crypto";
import { verifyWebhook, WebhookError } from "@inoue-ai/core";
import { signWebhook } from "@inoue-ai/testing";
import { Webhook } from "standardwebhooks";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { failure } from "./support/setup.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

const secretOf = (text) => `whsec_${btoa(text.repeat(4))}`;
const secret = secretOf("current");
const event = { type: "job.succeeded", title: "naïve 🎬" };
const body = JSON.stringify(event, null, 1);

function signedByLibrary(key = secret, ageSeconds = 0) {
  const at = new Date(Date.now() - ageSeconds * 1000);
  return {
    "webhook-id": "msg_1",
    "webhook-timestamp": String(Math.floor(at / 1000)),
    "webhook-signature": new Webhook(key).sign("msg_1", at, body),
  };
}

async function codeOf(options) {
  const error = await failure(verifyWebhook({ body, headers: signedByLibrary(), secret, ...options }));
  expect(error).toBeInstanceOf(WebhookError);
  return error.code;
}

describe("Standard Webhooks", () => {
  test("what the standardwebhooks package signs verifies, in each form of body, headers and secret", async () => {
    const headers = signedByLibrary();
    const shouting = Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toUpperCase(), [value]]),
    );
    expect(await verifyWebhook({ body, headers, secret })).toEqual(event);
    expect(
      await verifyWebhook({ body: Buffer.from(body), headers: new Headers(headers), secret: `${secret}\n` }),
    ).toEqual(event);
    expect(
      await verifyWebhook({
        body: new TextEncoder().encode(body).buffer,
        headers: shouting,
        secret: secret.slice(6),
      }),
    ).toEqual(event);
  });

  test("what we sign verifies with that package", () => {
    const signed = signWebhook({ payload: event, secret });
    expect(new Webhook(secret).verify(signed.body, signed.headers)).toEqual(event);
  });

  test("any changed byte of the body or of a header fails", async () => {
    const flips = (text) =>
      [...Buffer.from(text)].map((_, index) =>
        Buffer.from(text).map((byte, at) => (at === index ? byte ^ 1 : byte)),
      );
    for (const changed of flips(body)) expect(await codeOf({ body: changed })).toBe("signature_mismatch");
    const headers = signedByLibrary();
    for (const [name, value] of Object.entries(headers)) {
      for (const changed of flips(value)) await codeOf({ headers: { ...headers, [name]: String(changed) } });
    }
  });

  test("bytes that are not UTF-8 are signed as they are", async () => {
    const headers = signWebhook({ payload: '"\ufffd"', secret }).headers;
    expect(await codeOf({ body: Uint8Array.of(0x22, 0xff, 0x22), headers })).toBe("signature_mismatch");
  });

  test("the timestamp may be five minutes off, either way", async () => {
    for (const age of [300, -300]) {
      expect(await verifyWebhook({ body, headers: signedByLibrary(secret, age), secret })).toEqual(event);
    }
    for (const age of [301, -301]) {
      expect(await codeOf({ headers: signedByLibrary(secret, age) })).toBe("timestamp_out_of_range");
    }
  });

  test("any one of several signatures and secrets is enough", async () => {
    const [old, current] = [signedByLibrary(secretOf("old")), signedByLibrary()];
    const both = {
      ...current,
      "webhook-signature": `v1a,xyz ${old["webhook-signature"]} ${current["webhook-signature"]}`,
    };
    expect(await verifyWebhook({ body, headers: both, secret })).toEqual(event);
    expect(await verifyWebhook({ body, headers: old, secret: [secret, secretOf("old")] })).toEqual(event);
    expect(await codeOf({ headers: old })).toBe("signature_mismatch");
  });

  test.each(
    ["", " ", "whsec_", undefined, [[]], [[secret, ""]], "not base64!"].map((value) => [value].flat()),
  )("the secret %j never passes", async (bad) => {
    expect(await codeOf({ secret: bad })).toBe("invalid_secret");
  });

  test.each([
    ["webhook-id", undefined, "missing_header"],
    ["webhook-timestamp", "", "missing_header"],
    ["webhook-signature", undefined, "missing_header"],
    ["webhook-timestamp", "NaN", "malformed_header"],
    ["webhook-timestamp", "1.8e9", "malformed_header"],
    ["webhook-signature", "v2,abc", "malformed_header"],
    ["webhook-signature", "v1,", "signature_mismatch"],
  ])("%s: %j is a %s", async (name, value, code) => {
    expect(await codeOf({ headers: { ...signedByLibrary(), [name]: value } })).toBe(code);
  });

  test("a tolerance of NaN does not switch the check off", async () => {
    expect(await codeOf({ toleranceSeconds: Number.NaN })).toBe("invalid_option");
  });

  test("a parsed body gets the advice to pass the raw one", async () => {
    await expect(verifyWebhook({ body: event, headers: signedByLibrary(), secret })).rejects.toThrow(
      "pass the raw body",
    );
  });

  test("a genuine body that is not JSON is told apart", async () => {
    expect(await codeOf(signWebhook({ payload: "text", secret }))).toBe("invalid_json");
  });
});

describe.each([
  { header: "X-Signature", prefix: "sha256=" },
  { header: "x-signature", encoding: "base64" },
])("the plain HMAC scheme %j", (scheme) => {
  const signature =
    (scheme.prefix ?? "") +
    createHmac("sha256", "plain secret")
      .update(body)
      .digest(scheme.encoding ?? "hex");
  const options = { body, headers: { "x-signature": signature }, secret: "plain secret", scheme };

  test("verifies, and signs alike", async () => {
    expect(await verifyWebhook(options)).toEqual(event);
    expect(signWebhook({ payload: body, secret: "plain secret", scheme }).headers["x-signature"]).toBe(
      signature,
    );
  });

  test("fails on a changed body, a shortened signature, a missing header or an empty secret", async () => {
    const changes = [
      { body: `${body} ` },
      { headers: { "x-signature": signature.slice(0, -2) } },
      { headers: {} },
      { secret: "" },
    ];
    expect(await Promise.all(changes.map((change) => codeOf({ ...options, ...change })))).toEqual([
      "signature_mismatch",
      "signature_mismatch",
      "missing_header",
      "invalid_secret",
    ]);
  });
});
