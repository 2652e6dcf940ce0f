import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { clientFor, failure, localBackend, ok, post, requestsTo, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const jwt = (exp) => `e30.${Buffer.from(JSON.stringify({ exp })).toString("base64url")}.signature`;

function fakeClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}

describe.each(transports)("on the %s transport", (_, create) => {
  async function worker() {
    const backend = await localBackend();
    const { id } = backend.seed.worker();
    const provider = vi.fn(({ signal }) =>
      client.internal.workerToken(id, { bootstrapSecret: backend.bootstrapSecret, signal }),
    );
    const client = clientFor(backend.url, { transport: create(), tokenProvider: provider });
    return { backend, client, provider };
  }

  test("50 calls that get a 401 together, one of them late, share one new token", async () => {
    const { backend, client, provider } = await worker();
    await client.jobs.list();
    backend.expireTokens();
    backend.inject({ operation: "schedule.create", delayMs: 500, stage: "after" });
    await Promise.all(Array.from({ length: 50 }, () => client.schedule.create(post)));
    expect([provider.mock.calls.length, backend.state.schedule.size]).toEqual([2, 50]);
  });

  test("a 401 is replayed once, even without retries, and no more", async () => {
    const { backend, client } = await worker();
    backend.inject({ operation: "schedule.create", status: 401, times: Infinity });
    expect(await failure(client.schedule.create(post, { retry: false }))).toMatchObject({ status: 401 });
    expect(requestsTo(backend, "schedule.create")).toHaveLength(2);
  });

  test("a failure of the token route is not cached, not multiplied, and carries each call's trace id", async () => {
    const { backend, client } = await worker();
    backend.inject({ operation: "internal.workerToken", status: 503, times: 3 });
    const errors = await Promise.all(
      ["a", "b"].map((traceId) => failure(client.schedule.create(post, { traceId }))),
    );
    expect(errors).toMatchObject(
      ["a", "b"].map((traceId) => ({ status: 503, mayHaveSucceeded: false, traceId })),
    );
    expect(backend.requests).toHaveLength(3);
    expect(await client.schedule.create(post)).toMatchObject({ status: "scheduled" });
  });

  test("when the caller that began a renewal aborts, the others get its token", async () => {
    const { backend, client, provider } = await worker();
    backend.inject({ operation: "internal.workerToken", delayMs: 100 });
    const controller = new AbortController();
    const first = failure(client.jobs.list({}, { signal: controller.signal }));
    const second = client.jobs.list();
    controller.abort();
    expect([(await first).code, (await second).items, provider.mock.calls.length]).toEqual([
      "aborted",
      [],
      1,
    ]);
  });

  test.each([
    [3600, 3600],
    [3600, 3605],
    [3600, 900],
    [-3600, 900],
  ])(
    "with the clock %i s off and tokens of %i s, a token is renewed shortly before it expires",
    async (offset, ttl) => {
      const advance = fakeClock();
      const serverNow = () => Date.now() - offset * 1000;
      const server = await serve((_, response) =>
        ok(response.setHeader("date", new Date(serverNow()).toUTCString())),
      );
      const provider = vi.fn(async () => jwt(serverNow() / 1000 + ttl));
      const client = clientFor(server.url, { transport: create(), tokenProvider: provider });
      for (const seconds of [0, 10, ttl - 100]) {
        advance(seconds);
        await client.jobs.get("1");
      }
      expect(provider).toHaveBeenCalledTimes(1);
      advance(60);
      await client.jobs.get("1");
      expect(provider).toHaveBeenCalledTimes(2);
    },
  );
});

const answering = () =>
  serve((request, response) =>
    ok(Object.assign(response, { sendDate: false }), request.headers.authorization),
  );

test("with no Date header to go by, a token that looks expired is kept until a 401", async () => {
  const provider = vi.fn(async () => jwt(Date.now() / 1000 - 3000));
  const client = clientFor((await answering()).url, { tokenProvider: provider });
  for (let call = 0; call < 5; call++) await client.jobs.get("1");
  expect(provider).toHaveBeenCalledOnce();
});

test("when an early renewal fails, the call goes ahead on the old token", async () => {
  const advance = fakeClock();
  const token = jwt(Date.now() / 1000 + 600);
  const provider = vi.fn().mockResolvedValueOnce(token).mockRejectedValue(new Error("vault is down"));
  const client = clientFor((await answering()).url, { tokenProvider: provider });
  await client.jobs.get("1");
  advance(580);
  expect(await client.jobs.get("1")).toBe(`Bearer ${token}`);
  advance(30);
  expect(await failure(client.jobs.get("1"))).toMatchObject({
    code: "connection_failed",
    cause: { message: "vault is down" },
  });
});

test("the deadline covers a provider that hangs, whose signal then fires", async () => {
  const provider = vi
    .fn()
    .mockReturnValueOnce(new Promise(() => {}))
    .mockResolvedValue("second");
  const client = clientFor((await answering()).url, { tokenProvider: provider });
  expect(await failure(client.schedule.create(post, { timeoutMs: 20 }))).toMatchObject({
    code: "timeout",
    mayHaveSucceeded: false,
  });
  expect(provider.mock.calls[0][0].signal.aborted).toBe(true);
  expect(await client.jobs.get("1")).toBe("Bearer second");
});

test("a renewal that hangs is taken over once its caller has left, and a slow one is not", async () => {
  const { url } = await answering();
  const hanging = clientFor(url, {
    tokenProvider: vi
      .fn()
      .mockReturnValueOnce(new Promise(() => {}))
      .mockResolvedValue("second"),
  });
  const slowProvider = vi.fn(() => sleep(2200, "slow"));
  const slow = clientFor(url, { tokenProvider: slowProvider });
  const calls = [
    failure(hanging.jobs.get("1", { timeoutMs: 20 })),
    hanging.jobs.get("1"),
    slow.jobs.get("1"),
    slow.jobs.get("1"),
  ];
  expect((await Promise.all(calls)).slice(1)).toEqual(["Bearer second", "Bearer slow", "Bearer slow"]);
  expect(slowProvider).toHaveBeenCalledOnce();
});

test("setAccessToken replaces the provider, and a fixed token is not replayed", async () => {
  const backend = await localBackend();
  const provider = vi.fn();
  const client = clientFor(backend.url, { tokenProvider: provider });
  client.setAccessToken("fixed");
  expect(await failure(client.jobs.list())).toMatchObject({ status: 401 });
  expect([backend.requests.length, provider.mock.calls.length]).toEqual([1, 0]);
});

test("when an early renewal hangs, the call goes ahead on the old token", async () => {
  const advance = fakeClock();
  const token = jwt(Date.now() / 1000 + 600);
  const tokenProvider = vi
    .fn()
    .mockResolvedValueOnce(token)
    .mockReturnValue(new Promise(() => {}));
  const client = clientFor((await answering()).url, { tokenProvider });
  await client.jobs.get("1");
  advance(580);
  expect(await client.jobs.get("1")).toBe(`Bearer ${token}`);
});
