import { metrics, SpanKind } from "@opentelemetry/api";
import { DataPointType, MeterProvider, PeriodicExportingMetricReader } from "@opentelemetry/sdk-metrics";
import { BatchSpanProcessor, NodeTracerProvider } from "@opentelemetry/sdk-trace-node";

/** What has reached the exporters. `durations` counts the records in the histogram of HTTP requests. */
export type Exported = Record<"spans" | "clientSpans" | "durations", number>;

const success = { code: 0 };
const nothing = async (): Promise<void> => {};

/**
 * Registers OpenTelemetry's SDK as a service would: every span is sampled and batched, the context is kept in an
 * AsyncLocalStorage, and metrics are read periodically. The exporters count and discard. The result flushes them.
 */
export function startTelemetrySdk(): () => Promise<Exported> {
  const exported: Exported = { spans: 0, clientSpans: 0, durations: 0 };
  const spanProcessor = new BatchSpanProcessor({
    export(spans, done) {
      exported.spans += spans.length;
      exported.clientSpans += spans.filter(({ kind }) => kind === SpanKind.CLIENT).length;
      done(success);
    },
    shutdown: nothing,
  });
  const reader = new PeriodicExportingMetricReader({
    exporter: {
      export({ scopeMetrics }, done) {
        const histogram = scopeMetrics
          .flatMap((scope) => scope.metrics)
          .find(({ descriptor }) => descriptor.name === "http.client.request.duration");
        if (histogram?.dataPointType === DataPointType.HISTOGRAM) {
          exported.durations = histogram.dataPoints.reduce((sum, { value }) => sum + value.count, 0);
        }
        done(success);
      },
      forceFlush: nothing,
      shutdown: nothing,
    },
  });
  new NodeTracerProvider({ spanProcessors: [spanProcessor] }).register();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  return async () => {
    await Promise.all([spanProcessor.forceFlush(), reader.forceFlush()]);
    return exported;
  };
}
