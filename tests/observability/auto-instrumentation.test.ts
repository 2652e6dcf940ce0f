import { createRequire } from "node:module";
import { openTelemetry } from "@inoue-ai/core/otel";
import { metrics, trace } from "@opentelemetry/api";
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { describe, expect, test, vi } from "vitest";
import { clientFor, ok, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";
import { memorySdk, traceparentOf } from "./otel-sdk.ts";

// Made before the SDK starts, as a client at module scope would be.
const telemetry = openTelemetry();

const sdk = memorySdk();
sdk.tracerProvider.register();
metrics.setGlobalMeterProvider(sdk.meterProvider);
new HttpInstrumentation({ disableIncomingRequestInstrumentation: true }).enable();
new UndiciInstrumentation().enable();
// The instrumentation patches the module when it is required.
createRequire(import.meta.url)("node:http");

describe.each(transports)("beside HTTP auto-instrumentation, the %s transport", (_, create) => {
  async function callInSpan(options) {
    sdk.spanExporter.reset();
    const server = await serve((_, response) => ok(response));
    const client = clientFor(server.url, { transport: create(), ...options });
    await trace
      .getTracer("app")
      .startActiveSpan("app", (span) => client.jobs.get("1").finally(() => span.end()));
    return server.requests[0].headersDistinct.traceparent;
  }

  test("is instrumented, without our telemetry", async () => {
    expect(await callInSpan({})).toHaveLength(1);
    await vi.waitFor(() =>
      expect(
        sdk
          .spans()
          .map(({ name }) => name)
          .sort(),
      ).toEqual(["GET", "app"]),
    );
  });

  test("sends one traceparent, whose parent is our attempt", async () => {
    const traceparents = await callInSpan({ telemetry });
    const [attempt, call, app] = sdk.spans();
    expect(sdk.spans().map(({ name }) => name)).toEqual(["GET /v1/jobs/{job_id}", "jobs.get", "app"]);
    expect(traceparents).toEqual([traceparentOf(attempt)]);
    expect([attempt, call].map((span) => span.parentSpanContext.spanId)).toEqual(
      [call, app].map((span) => span.spanContext().spanId),
    );
    expect(await sdk.metrics()).toHaveProperty(["inoue.client.call.duration"]);
  });
});
