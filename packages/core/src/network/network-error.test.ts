import fc from "fast-check";
import { expect, test } from "vitest";
import { scriptedClient, settle } from "../fixtures/scripted-client.fixture.ts";
import { networkError } from "../index.ts";
import { stageByCode } from "./failure-tables.ts";

const error = (message, fields) => Object.assign(new Error(message), fields);
const refused = (address) =>
  error(`connect ECONNREFUSED ${address}`, { code: "ECONNREFUSED", syscall: "connect", address });

/** How often a write is sent through a transport that always throws `thrown`, and what the caller gets. */
async function write(thrown) {
  const { client, requests } = scriptedClient(() => Promise.reject(thrown), { retry: { baseDelayMs: 0 } });
  const failure = await settle(client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a" }));
  return { failure, sent: requests.length };
}

test("no error from an established connection counts as unsent, however it is worded or wrapped", async () => {
  const earlyCodes = [...Object.keys(stageByCode), "ECONNREFUSED", "EHOSTUNREACH", "ETIMEDOUT"];
  const words = fc.constantFrom(
    "",
    "connect ECONNREFUSED 127.0.0.1:443",
    "getaddrinfo ENOTFOUND api.example.com",
    "Client network socket disconnected before secure TLS connection was established",
    "error sending request for url (https://a/): client error (Connect): tcp connect error",
    "CERT_HAS_EXPIRED (connect) bad port NGHTTP2_REFUSED_STREAM",
  );
  const lateCodes = ["ECONNRESET", "EPIPE", "UND_ERR_SOCKET", "ERR_HTTP2_STREAM_ERROR", "constructor"];
  const established = fc
    .tuple(
      words,
      fc.oneof(
        fc.record({
          code: fc.constantFrom(...earlyCodes, ...lateCodes),
          syscall: fc.constantFrom("read", "write", "shutdown", "toString"),
        }),
        fc.record({ code: fc.constantFrom(undefined, "ECONNREFUSED", "ETIMEDOUT", ...lateCodes) }),
      ),
    )
    .map(([message, fields]) => error(message, fields));
  const wrapper = fc.tuple(words, fc.constantFrom(...earlyCodes), fc.nat(4)).map(
    ([message, code, kind]) =>
      (cause) =>
        [
          () => new TypeError(message, { cause }),
          () => error(message, { cause, code: cause.code }),
          () => error(message, { cause, code }),
          () => error(message, { cause, code, syscall: "connect" }),
          () => Object.assign(new AggregateError([refused("::1"), cause], message), { code }),
        ][kind](),
  );
  await fc.assert(
    fc.asyncProperty(established, fc.array(wrapper, { maxLength: 10 }), async (root, wrappers) => {
      const { failure, sent } = await write(wrappers.reduce((cause, wrap) => wrap(cause), root));
      expect([sent, failure.mayHaveSucceeded]).toEqual([1, true]);
      expect(failure.code).not.toBe("connection_failed");
    }),
    { seed: 12, numRuns: 1000 },
  );
});

test("a refusal that Linux reports from a read is a lost connection", async () => {
  const late = error("read ECONNREFUSED", { code: "ECONNREFUSED", syscall: "read" });
  expect(await write(late)).toMatchObject({ sent: 1, failure: { code: "connection_lost" } });
});

test.each([
  ["a refused connection", refused("127.0.0.1")],
  ["one that fetch has wrapped", new TypeError("fetch failed", { cause: refused("127.0.0.1") })],
  ["one whose code a library repeats", error("refused", { code: "ECONNREFUSED", cause: refused("::1") })],
  ["an unknown host", error("getaddrinfo ENOTFOUND a", { code: "ENOTFOUND", syscall: "getaddrinfo" })],
  ["undici's connect timeout", error("Connect Timeout Error", { code: "UND_ERR_CONNECT_TIMEOUT" })],
  [
    "a refused HTTP/2 stream",
    error("Stream closed with error code NGHTTP2_REFUSED_STREAM", { code: "ERR_HTTP2_STREAM_ERROR" }),
  ],
])("%s proves that a write was not sent", async (_, thrown) => {
  expect(await write(thrown)).toMatchObject({
    sent: 3,
    failure: { code: "connection_failed", mayHaveSucceeded: false },
  });
});

test("when several addresses refuse, the message and the cause keep them all", async () => {
  const both = Object.assign(new AggregateError([refused("::1"), refused("127.0.0.1")]), {
    code: "ECONNREFUSED",
    socket: {},
  });
  const { failure } = await write(new TypeError("fetch failed", { cause: both }));
  expect(failure.message).toMatch(/connection failed: .*::1; .*127\.0\.0\.1/);
  expect(failure.cause.cause.errors.map(({ address }) => address)).toEqual(["::1", "127.0.0.1"]);
});

test.each([
  ["via http://user:p@ss@proxy:3128: 502", "via http://[redacted]@proxy:3128: 502"],
  ["via socks5://a-token@proxy", "via socks5://[redacted]@proxy"],
  ...["https://a.example/@me", "https://a.example?to=me@b.example", '"https://a.example","me@b.example"'].map(
    (text) => [text, text],
  ),
])("a failure that says %s shows %s, and so does its cause", async (said, shown) => {
  const { failure } = await write(error(said, { code: "ERR_PROXY_TUNNEL" }));
  for (const text of [failure.message, failure.cause.message, failure.cause.stack])
    expect(text).toContain(shown);
});

test("a TLS failure is unsent only when its stage is known", () => {
  const alert = error("write EPROTO", { code: "EPROTO", syscall: "write" });
  expect([networkError(alert), networkError(alert, true)]).toMatchObject([
    { code: "tls_error", mayHaveSucceeded: true },
    { code: "tls_error", mayHaveSucceeded: false },
  ]);
});

test("a cause that leads back to itself, or a thrown string, is in doubt", () => {
  const circle = refused("::1");
  circle.cause = circle;
  expect([circle, "text", undefined].map((thrown) => networkError(thrown).code)).toEqual(
    Array(3).fill("connection_lost"),
  );
});

test("a framework's signal passes through untouched, and is not retried", async () => {
  const signal = error("Dynamic server usage", { digest: "DYNAMIC_SERVER_USAGE" });
  const { client, requests } = scriptedClient(() => Promise.reject(signal));
  expect(await settle(client.jobs.get("1"))).toBe(signal);
  expect(requests).toHaveLength(1);
  const minting = client.with({
    tokenProvider: () => client.internal.workerToken("1", { bootstrapSecret: "s" }),
  });
  expect(await settle(minting.jobs.get("1"))).toBe(signal);
});
