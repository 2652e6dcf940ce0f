import { createRequire } from "node:module";
import * as core from "@inoue-ai/core";
import { currentTraceId, nodeTransport, runWithTraceId } from "@inoue-ai/node-adapter";
import { describe, expect, test, vi } from "vitest";
import { clientFor, connected, failure, ok, post, serve } from "../support/setup.ts";
import { watchTimers } from "../support/timers.ts";

const require = createRequire(import.meta.url);
const echo = () =>
  serve((request, response) => ok(response, { url: request.url, ...request.headers }, { version: "1" }));

test("making a client starts no timer", () => {
  const timers = watchTimers();
  clientFor("https://example.com", { middleware: [core.rateLimit({ perSecond: 1 }), core.circuitBreaker()] });
  expect(timers()).toBe(0);
});

describe("request", () => {
  test("gives the data with its meta, status, headers and trace id", async () => {
    const client = clientFor((await echo()).url, { accessToken: "token" });
    const response = await client.request("get", "/v2/new thing?a=1", { query: { b: [2, "x y"], c: null } });
    expect(response).toMatchObject({
      data: {
        url: "/v2/new%20thing?a=1&b=2,x%20y",
        authorization: "Bearer token",
        "x-trace-id": response.traceId,
      },
      meta: { version: "1" },
      status: 200,
      headers: { connection: "keep-alive" },
    });
  });

  test("sends a secret in place of the token", async () => {
    const client = clientFor((await echo()).url, { accessToken: "token" });
    const { data } = await client.request("POST", "/internal/new", { adminToken: "admin" });
    expect([data["x-admin-token"], data.authorization]).toEqual(["admin", undefined]);
  });

  test("repeats a POST only when told that it may", async () => {
    const server = await serve((_, response) => response.writeHead(503).end());
    const client = clientFor(server.url);
    await failure(client.request("POST", "/once"));
    await failure(client.request("POST", "/again", { repeatable: true }));
    await failure(client.request("DELETE", "/once", { repeatable: false }));
    expect(server.requests.map(({ url }) => url)).toEqual(["/once", "/again", "/again", "/again", "/once"]);
  });

  test.each([
    "v1/jobs",
    "https://example.com/",
    "/v1/../admin",
    "/v1/%2E%2e/admin",
    "/v1/.\t./admin",
    "/a#b",
  ])("refuses the path %j", async (path) => {
    expect(await failure(clientFor((await echo()).url).request("GET", path))).toBeInstanceOf(core.UsageError);
  });
});

describe("with", () => {
  test("shares the credentials, unless it has its own", async () => {
    const client = clientFor((await echo()).url, { accessToken: "first" });
    const clients = [
      client.with({ timeoutMs: 5000 }),
      client.with({ accessToken: "own" }),
      client.with({ accessToken: undefined }),
    ];
    client.setAccessToken("second");
    const seen = await Promise.all(clients.map((derived) => derived.jobs.get("1")));
    expect(seen.map(({ authorization }) => authorization)).toEqual([
      "Bearer second",
      "Bearer own",
      undefined,
    ]);
  });

  test("merges headers, and leaves the parent's alone", async () => {
    const client = clientFor((await echo()).url, { headers: { "X-A": "1", "X-B": "1" } });
    const seen = await client
      .with({ headers: { "x-b": "2", "x-c": "2" } })
      .jobs.get("1", { headers: { "X-C": undefined } });
    expect([seen["x-a"], seen["x-b"], seen["x-c"]]).toEqual(["1", "2", undefined]);
    expect((await client.jobs.get("1"))["x-b"]).toBe("1");
  });
});

describe("close", () => {
  test("waits for calls in flight, closes the transport once, and refuses new calls", async () => {
    const transport = nodeTransport();
    const close = vi.spyOn(transport, "close");
    const { backend, client } = await connected({ transport });
    backend.inject({ delayMs: 50 });
    const write = client.schedule.create(post);
    await Promise.all([client.close(), client[Symbol.asyncDispose]()]);
    expect(await write).toMatchObject({ status: "scheduled" });
    expect(close).toHaveBeenCalledOnce();
    await expect(client.jobs.list()).rejects.toThrow("the client is closed");
  });

  test("on a derived client leaves the parent working", async () => {
    const { client } = await connected();
    await client.with({}).close();
    expect((await client.jobs.list()).items).toEqual([]);
  });
});

describe("the trace id", () => {
  test("is the call's own, else the ambient one, else new, and stays the same across attempts", async () => {
    const { backend, client } = await connected({ traceId: currentTraceId });
    backend.inject({ status: 503 });
    await runWithTraceId("ambient", async () => {
      await client.jobs.list();
      await client.jobs.list({}, { traceId: "own" });
    });
    await client.jobs.list();
    expect(backend.requests.map(({ traceId }) => traceId)).toEqual([
      "ambient",
      "ambient",
      "own",
      expect.stringMatching(/^[\da-f-]{36}$/),
    ]);
  });

  test("is ambient across the ESM and the CommonJS build", () => {
    expect(require("@inoue-ai/node-adapter").runWithTraceId("shared", currentTraceId)).toBe("shared");
  });
});

test("onResponse hears of the last response once, a failure too", async () => {
  const { backend, client } = await connected();
  backend.inject({ status: 503, times: 3 });
  const onResponse = vi.fn();
  const { traceId } = await failure(client.jobs.list({}, { onResponse }));
  expect(onResponse.mock.calls).toMatchObject([[{ status: 503, traceId, meta: { trace_id: traceId } }]]);
});

test("instanceof holds across the ESM and the CommonJS build", () => {
  const other = require("@inoue-ai/core");
  const error = new other.SdkError({ code: "not_found", message: "gone", status: 404 });
  expect(other.SdkError).not.toBe(core.SdkError);
  expect([core.InoueError, core.SdkError, core.TransportError].map((type) => error instanceof type)).toEqual([
    true,
    true,
    false,
  ]);
});

test("outside a browser, a baseUrl that is only a path is refused with the reason", () => {
  expect(() => clientFor("/api/inoue")).toThrow("only in a browser");
});
