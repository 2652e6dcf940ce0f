import {
  type Cancellation,
  networkError,
  type Transport,
  type TransportResponse,
  UsageError,
} from "@inoue-ai/core";
import { Agent, type buildConnector, type Dispatcher } from "undici";
import { BodyReader, type BodySink } from "./body-reader.ts";
import { type PoolOptions, type PoolSettings, poolSettings } from "./pool-options.ts";
import { requestHeaders, responseHeaders, splitUrl } from "./wire.ts";

/** The settings of {@link undiciTransport}. */
export interface UndiciTransportOptions extends PoolOptions {
  /** Your own undici 7 dispatcher, for a proxy or HTTP/2, in place of the pool. Closing the client leaves it open. */
  dispatcher?: Dispatcher | undefined;
}

/** A transport on undici, which takes the least CPU per call. Install `undici` beside this package. */
export function undiciTransport(options: UndiciTransportOptions = {}): Transport {
  const { dispatcher } = options;
  if (dispatcher !== undefined && typeof dispatcher?.dispatch !== "function") {
    throw new UsageError("dispatcher must be an undici Dispatcher. For an http.Agent, use nodeTransport()");
  }
  if (dispatcher && options.tls) {
    throw new UsageError("tls does not apply to your own dispatcher: set it there");
  }
  const settings = poolSettings(options, dispatcher && "dispatcher");
  let pool: Agent | undefined;

  return {
    send: (request, cancellation) =>
      new Promise((resolve, reject) => {
        if (!dispatcher) pool ??= createPool(settings);
        const { origin, path } = splitUrl(request.url);
        (dispatcher ?? (pool as Agent)).dispatch(
          {
            origin,
            path,
            method: request.method,
            headers: requestHeaders(request),
            body: (request.body as string | Uint8Array | undefined) ?? null,
            // Deadlines and retries are core's.
            headersTimeout: 0,
            bodyTimeout: 0,
            idempotent: false,
          },
          new Exchange(request.maxResponseBytes, cancellation, resolve, reject),
        );
      }),

    async close() {
      const closing = pool;
      pool = undefined;
      await closing?.destroy();
    },
  };
}

function createPool({ maxSockets, idleTimeoutMs, tls }: PoolSettings): Agent {
  return new Agent({
    connections: maxSockets === Infinity ? null : maxSockets,
    keepAliveTimeout: idleTimeoutMs,
    keepAliveMaxTimeout: idleTimeoutMs,
    keepAliveTimeoutThreshold: 1000,
    connect: { ...tls } as buildConnector.BuildOptions,
  });
}

/** Receives one request's events. undici's `request()` would wrap each body in a stream, at a price. */
class Exchange implements Dispatcher.DispatchHandler, BodySink {
  readonly #maxBytes: number;
  readonly #resolve: (response: TransportResponse) => void;
  readonly #reject: (error: unknown) => void;
  /** undici hands this over just before it writes, so without one nothing has been sent. */
  #controller: Dispatcher.DispatchController | undefined;
  #status = 0;
  #headers: Record<string, string> = {};
  #reader: BodyReader | undefined;
  #error: Error | undefined;

  constructor(
    maxBytes: number,
    cancellation: Cancellation,
    resolve: (response: TransportResponse) => void,
    reject: (error: unknown) => void,
  ) {
    this.#maxBytes = maxBytes;
    this.#resolve = resolve;
    this.#reject = reject;
    cancellation.onAbort((reason) => {
      if (this.#error) return;
      if (!this.#controller) cancellation.markUnsent?.();
      this.fail(reason);
    });
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#error) controller.abort(this.#error);
  }

  onResponseStart(_: unknown, status: number, headers: Record<string, string | string[] | undefined>): void {
    this.#status = status;
    this.#headers = responseHeaders(headers);
    this.#reader = new BodyReader(this.#headers["content-encoding"], this.#maxBytes, this);
  }

  onResponseData(_: unknown, chunk: Buffer): void {
    this.#reader?.write(chunk);
  }

  onResponseEnd(): void {
    this.#reader?.end();
  }

  onResponseError(_: unknown, error: Error): void {
    this.fail(error);
  }

  succeed(body: string): void {
    this.#resolve({ status: this.#status, headers: this.#headers, body });
  }

  fail(error: unknown): void {
    if (this.#error) return;
    this.#error = networkError(error, !this.#controller);
    this.#reader?.destroy();
    this.#controller?.abort(this.#error);
    this.#reject(this.#error);
  }
}
