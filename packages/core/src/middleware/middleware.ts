import type { Log } from "../observability/log.ts";
import type { Cancellation, TransportRequest, TransportResponse } from "../transport.ts";

/** Which call this is. */
export interface CallContext {
  /** The method's name, such as `schedule.create`, or `request` for `client.request`. */
  readonly operation: string;
  /** The route template, such as `/v1/jobs/{job_id}`. For `client.request` it is the path. */
  readonly route: string;
  readonly traceId: string;
}

/** Which attempt of which call this is. */
export interface MiddlewareContext extends CallContext {
  /** Counts from 1. The replay after a 401 has a number of its own. */
  readonly attempt: number;
  /** For a middleware that waits: says when to stop. */
  readonly cancellation: Cancellation;
  /** Writes to the client's logger, adding the operation and the trace id. */
  readonly log: Log;
}

/** Passes a request on, towards the transport. It resolves at any status. */
export type Next = (request: TransportRequest) => Promise<TransportResponse>;

/** Wraps one attempt. The request carries its credentials by now. */
export type Middleware = (
  request: TransportRequest,
  next: Next,
  context: MiddlewareContext,
) => Promise<TransportResponse>;

/** Which run of which worker this is. */
export interface RunContext {
  /** `worker.runJob`, `worker.runDownload` or `worker.runTranscription`. */
  readonly operation: string;
  /** The job, download or transcription. */
  readonly id: string;
  readonly workerId: string;
  readonly traceId: string;
}

/** Observes a client's calls, and its worker's runs. */
export interface Telemetry {
  /** Wraps a whole call. The middleware that it hands to `run` wraps each attempt, next to the transport. */
  <Result>(context: CallContext, run: (aroundAttempt: Middleware) => Promise<Result>): Promise<Result>;
  /** Wraps a run, from its claim to its ending. It must call `run` at once. */
  aroundRun?<Result extends { outcome: string; reason?: string | undefined }>(
    context: RunContext,
    run: () => Promise<Result>,
  ): Promise<Result>;
  /** Is given a way to read a fleet's worker at any time. The function that it returns is called when that stops. */
  observeFleet?(read: () => FleetReading): () => void;
}

/** How a worker of `startFleetWorker` stands. The queue's figures are missing while Redis is away. */
export interface FleetReading {
  queue: string;
  ready: boolean;
  slots: number;
  busySlots: number;
  /** Since the Backend last took the worker's heartbeat. */
  heartbeatAgeMs: number;
  /** The messages that wait, or have been put back. */
  queueDepth: number | undefined;
  /** Of the oldest message that waits, or 0. */
  queueAgeMs: number | undefined;
}

export function runMiddleware(layers: readonly Middleware[], send: Next, context: MiddlewareContext): Next {
  return layers.reduceRight<Next>((next, layer) => async (request) => layer(request, next, context), send);
}
