import { readFileSync } from "node:fs";
import { openTelemetry } from "@inoue-ai/core/otel";
import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { expect, test } from "vitest";
import { root } from "../support/processes.ts";
import { clientFor, connected, failure, post, requestsTo } from "../support/setup.ts";
import { memorySdk, traceparentOf } from "./otel-sdk.ts";

async function traced() {
  const sdk = memorySdk();
  return { ...sdk, ...(await connected({ telemetry: openTelemetry(sdk) })) };
}

test("a call is a span, with a client span and a traceparent per attempt", async () => {
  const { backend, client, spans } = await traced();
  const { id } = backend.seed.job();
  backend.inject({ status: 503 });
  await client.jobs.get(id, { traceId: "trace" });

  const [first, second, call] = spans();
  const shared = {
    "inoue.operation": "jobs.get",
    "inoue.trace_id": "trace",
    "url.template": "/v1/jobs/{job_id}",
  };
  const http = {
    ...shared,
    "http.request.method": "GET",
    "server.address": "127.0.0.1",
    "server.port": Number(new URL(backend.url).port),
    "url.full": `${backend.url}/v1/jobs/${id}`,
  };
  expect(spans().map(({ name, kind, status }) => [name, kind, status.code])).toEqual([
    ["GET /v1/jobs/{job_id}", SpanKind.CLIENT, SpanStatusCode.ERROR],
    ["GET /v1/jobs/{job_id}", SpanKind.CLIENT, SpanStatusCode.UNSET],
    ["jobs.get", SpanKind.INTERNAL, SpanStatusCode.UNSET],
  ]);
  expect(spans().map(({ attributes }) => attributes)).toEqual([
    { ...http, "http.response.status_code": 503, "error.type": "503" },
    { ...http, "http.response.status_code": 200, "http.request.resend_count": 1 },
    shared,
  ]);
  expect([first, second].map((span) => span.parentSpanContext.spanId)).toEqual(
    Array(2).fill(call.spanContext().spanId),
  );
  expect(backend.requests.map(({ headers }) => [headers.traceparent, headers["x-trace-id"]])).toEqual(
    [first, second].map((span) => [traceparentOf(span), "trace"]),
  );
});

test("a timeout ends both spans as errors", async () => {
  const { backend, client, spans } = await traced();
  backend.inject({ delayMs: 60_000 });
  await failure(client.schedule.create(post, { timeoutMs: 50 }));
  expect(spans().map(({ status, attributes }) => [status.code, attributes["error.type"]])).toEqual(
    Array(2).fill([SpanStatusCode.ERROR, "timeout"]),
  );
});

test("durations are recorded in seconds, in series that hold no id", async () => {
  const { backend, client, metrics } = await traced();
  backend.inject({ status: 503, delayMs: 20 });
  for (let call = 0; call < 3; call++) await client.jobs.get(backend.seed.job().id);
  for (let call = 0; call < 2; call++) await client.request("GET", `/v1/jobs/${backend.seed.job().id}`);
  const { "inoue.client.call.duration": calls, "http.client.request.duration": attempts } = await metrics();
  expect(
    calls.dataPoints.map(({ attributes, value }) => [attributes["inoue.operation"], value.count]),
  ).toEqual([
    ["jobs.get", 3],
    ["request", 2],
  ]);
  expect(
    attempts.dataPoints.map(({ attributes, value }) => [
      attributes["http.response.status_code"],
      value.count,
    ]),
  ).toEqual([
    [503, 1],
    [200, 3],
    [200, 2],
  ]);
  expect(calls.descriptor.unit).toBe("s");
  expect(calls.dataPoints[0].value.sum).toSatisfy((seconds) => seconds > 0.015 && seconds < 15);
});

test("the storage host gets no traceparent", async () => {
  const { backend, client, spans } = await traced();
  await client.assets.upload(new Uint8Array(1), { filename: "a", content_type: "a/b" });
  expect(requestsTo(backend, "storage.put")[0].headers.traceparent).toBeUndefined();
  expect(spans().map(({ name }) => name)).toEqual([
    "POST /v1/assets/upload",
    "assets.uploadUrl",
    "PUT {upload_url}",
    "assets.upload",
  ]);
});

test("with no SDK set up, calls work and send no traceparent", async () => {
  const { backend, client } = await connected({ telemetry: openTelemetry() });
  await client.jobs.list();
  expect(backend.requests[0].headers.traceparent).toBeUndefined();
});

test.each(["index.js", "index.cjs"])("core's %s loads no other package", (file) => {
  expect(
    readFileSync(`${root}/packages/core/dist/${file}`, "utf8").match(/(from |require\(|import\()"[^.].*"/g),
  ).toBeNull();
});

test("an IPv6 address has no brackets", async () => {
  const sdk = memorySdk();
  const transport = { send: async () => ({ status: 200, headers: {}, body: '{"ok":true}' }) };
  await clientFor("http://[::1]:8080", { transport, telemetry: openTelemetry(sdk) }).system.enums();
  expect(sdk.spans()[0].attributes).toMatchObject({ "server.address": "::1", "server.port": 8080 });
});
