import {
  type Attributes,
  type Context,
  context,
  createContextKey,
  type Histogram,
  isSpanContextValid,
  type Meter,
  type MeterProvider,
  metrics,
  type ObservableResult,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import type { FleetReading, Middleware, Telemetry } from "./middleware/middleware.ts";

/** The settings of {@link openTelemetry}. Both default to the global provider. */
export interface OpenTelemetryOptions {
  tracerProvider?: TracerProvider | undefined;
  meterProvider?: MeterProvider | undefined;
}

interface Histograms {
  calls: Histogram;
  attempts: Histogram;
  runs: Histogram;
}

const scope = "@inoue-ai/core";

/** The key that `suppressTracing` of `@opentelemetry/core` sets. Keys are equal when their names are. */
const suppressTracing = createContextKey("OpenTelemetry SDK Context Key SUPPRESS_TRACING");

/**
 * Makes a span per run, a span per call and a client span per attempt, sends `traceparent`, and records durations.
 *
 * @example
 * ```ts
 * new InoueClient({ baseUrl, transport, telemetry: openTelemetry() });
 * ```
 */
export function openTelemetry({ tracerProvider, meterProvider }: OpenTelemetryOptions = {}): Telemetry {
  const tracer = (tracerProvider ?? trace).getTracer(scope);
  // Unlike a tracer, a meter that is made before the SDK starts stays mute. So the provider is asked anew.
  const histogramsByProvider = new WeakMap<MeterProvider, Histograms>();

  function currentHistograms(): Histograms {
    const provider = meterProvider ?? metrics.getMeterProvider();
    const histograms = histogramsByProvider.get(provider) ?? createHistograms(provider);
    histogramsByProvider.set(provider, histograms);
    return histograms;
  }

  const telemetry: Telemetry = async ({ operation, route, traceId }, run) => {
    const histograms = currentHistograms();
    // The path of `client.request` has ids in it, and would make a metric series of each.
    const attributes = {
      "inoue.operation": operation,
      ...(operation !== "request" && { "url.template": route }),
    };
    const span = tracer.startSpan(operation, { attributes: { ...attributes, "inoue.trace_id": traceId } });
    const active = trace.setSpan(context.active(), span);
    const aroundAttempt = traceAttempts(tracer, active, histograms.attempts, attributes);
    return measure(span, histograms.calls, attributes, () => context.with(active, () => run(aroundAttempt)));
  };

  telemetry.aroundRun = ({ operation, id, workerId, traceId }, run) => {
    const attributes: Attributes = { "inoue.operation": operation, "inoue.outcome": "rejected" };
    const span = tracer.startSpan(operation, {
      kind: SpanKind.CONSUMER,
      attributes: { "inoue.job_id": id, "inoue.worker_id": workerId, "inoue.trace_id": traceId },
    });
    return measure(span, currentHistograms().runs, attributes, async () => {
      const result = await context.with(trace.setSpan(context.active(), span), run);
      attributes["inoue.outcome"] = result.outcome;
      if (result.reason) attributes["inoue.reason"] = result.reason;
      // A handler's own codes could be anything, and would make a metric series of each.
      if (result.outcome === "failed") attributes["error.type"] = "job_failed";
      return result;
    });
  };
  telemetry.observeFleet = (read) =>
    observeFleet((meterProvider ?? metrics.getMeterProvider()).getMeter(scope), read);
  return telemetry;
}

function observeFleet(meter: Meter, read: () => FleetReading): () => void {
  const seconds = (ms: number | undefined): number | undefined => ms && ms / 1000;
  const gauges: [
    name: string,
    unit: string,
    description: string,
    of: (reading: FleetReading) => number | undefined,
  ][] = [
    ["ready", "1", "1 while the worker can take jobs.", ({ ready }) => Number(ready)],
    ["slots", "{job}", "How many jobs the worker may run at a time.", ({ slots }) => slots],
    ["busy_slots", "{job}", "How many jobs it is running.", ({ busySlots }) => busySlots],
    [
      "heartbeat.age",
      "s",
      "Time since the Backend took its heartbeat.",
      (each) => seconds(each.heartbeatAgeMs),
    ],
    ["queue.depth", "{message}", "Messages that wait in its queue.", ({ queueDepth }) => queueDepth],
    ["queue.age", "s", "Age of the oldest message that waits.", (each) => seconds(each.queueAgeMs)],
  ];
  const removals = gauges.map(([name, unit, description, of]) => {
    const gauge = meter.createObservableGauge(`inoue.fleet.${name}`, { unit, description });
    const observe = (result: ObservableResult): void => {
      const reading = read();
      const value = of(reading);
      if (value !== undefined) result.observe(value, { "messaging.destination.name": reading.queue });
    };
    gauge.addCallback(observe);
    return () => gauge.removeCallback(observe);
  });
  return () => {
    for (const remove of removals) remove();
  };
}

function traceAttempts(
  tracer: Tracer,
  parent: Context,
  histogram: Histogram,
  shared: Attributes,
): Middleware {
  return (request, next, { traceId, attempt }) => {
    const { method } = request;
    const url = new URL(request.url);
    const goesToBackend = "x-trace-id" in request.headers;
    const attributes: Attributes = {
      ...shared,
      "http.request.method": method,
      "server.address": url.hostname.replace(/^\[|]$/g, ""),
      "server.port": Number(url.port || (url.protocol === "https:" ? 443 : 80)),
    };
    const span = tracer.startSpan(
      shared["url.template"] ? `${method} ${shared["url.template"]}` : method,
      {
        kind: SpanKind.CLIENT,
        attributes: {
          ...attributes,
          // A query can hold a search term, and any part of a presigned URL can grant access.
          "url.full": url.origin + (goesToBackend ? url.pathname : "/REDACTED"),
          "inoue.trace_id": traceId,
          ...(attempt > 1 && { "http.request.resend_count": attempt - 1 }),
        },
      },
      parent,
    );
    const active = trace.setSpan(parent, span);
    const headers = goesToBackend ? { ...request.headers, ...traceHeaders(active, span) } : request.headers;

    return measure(span, histogram, attributes, async () => {
      // HTTP auto-instrumentation would add a second client span, and a second traceparent.
      const response = await context.with(active.setValue(suppressTracing, true), () =>
        next({ ...request, headers }),
      );
      attributes["http.response.status_code"] = response.status;
      if (response.status >= 400) attributes["error.type"] = String(response.status);
      return response;
    });
  };
}

function traceHeaders(active: Context, span: Span): Record<string, string> {
  const headers: Record<string, string> = {};
  propagation.inject(active, headers);
  const ids = span.spanContext();
  // An app that passes its own provider may have registered no propagator.
  if (isSpanContextValid(ids)) {
    headers.traceparent ??= `00-${ids.traceId}-${ids.spanId}-0${ids.traceFlags & 1}`;
  }
  return headers;
}

/** Ends `span` and records the duration once `work` settles. Of an error it keeps only the code. */
async function measure<Result>(
  span: Span,
  histogram: Histogram,
  attributes: Attributes,
  work: () => Promise<Result>,
): Promise<Result> {
  const startedAt = performance.now();
  let failure: Attributes | undefined;
  try {
    return await work();
  } catch (error) {
    const code = (error as { code?: unknown } | undefined)?.code;
    // By the HTTP conventions, a request that its caller gave up on is no error.
    if (code !== "aborted") failure = { "error.type": typeof code === "string" ? code : "_OTHER" };
    throw error;
  } finally {
    const outcome = { ...attributes, ...failure };
    span.setAttributes(outcome);
    if (outcome["error.type"]) span.setStatus({ code: SpanStatusCode.ERROR });
    span.end();
    histogram.record((performance.now() - startedAt) / 1000, outcome);
  }
}

function createHistograms(provider: MeterProvider): Histograms {
  const meter = provider.getMeter(scope);
  const create = (name: string, description: string, explicitBucketBoundaries: number[]): Histogram =>
    meter.createHistogram(name, { description, unit: "s", advice: { explicitBucketBoundaries } });
  const ofRequests = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
  const ofRuns = [0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600, 1800, 3600];
  return {
    calls: create(
      "inoue.client.call.duration",
      "Duration of whole calls, with their retries and waits.",
      ofRequests,
    ),
    attempts: create("http.client.request.duration", "Duration of HTTP client requests.", ofRequests),
    runs: create("inoue.worker.run.duration", "Duration of a worker's runs, from claim to ending.", ofRuns),
  };
}
