import { TransportError } from "../errors.ts";
import { type Next, runMiddleware } from "../middleware/middleware.ts";
import { failureFields } from "../observability/log.ts";
import type { ApiResponse, ResponseInfo } from "../options.ts";
import type { Deadline } from "../time/deadline.ts";
import type { TransportRequest, TransportResponse } from "../transport.ts";
import { mayHaveArrived } from "./arrival.ts";
import type { Call } from "./call.ts";
import { Exchange } from "./exchange.ts";
import { followRedirects } from "./redirects.ts";

/** Makes the attempts of one call, and keeps their record. The other policies only read it. */
export class Attempts {
  readonly #call: Call;
  readonly #deadline: Deadline;
  /** Redirects and middleware can make several of one attempt. */
  readonly #exchanges: Exchange[] = [];
  #count = 0;
  #lastResponse: ResponseInfo | undefined;

  constructor(call: Call, deadline: Deadline) {
    this.#call = call;
    this.#deadline = deadline;
  }

  get count(): number {
    return this.#count;
  }

  get lastResponse(): ResponseInfo | undefined {
    return this.#lastResponse;
  }

  /** Some request of this call may have had an effect. */
  get mayHaveArrived(): boolean {
    return this.#exchanges.some(({ evidence }) => mayHaveArrived(evidence));
  }

  /** The Backend has no idempotency header, so a write goes again only while no request can have reached it. */
  get isSafeToRepeat(): boolean {
    return this.#call.repeatable || !this.mayHaveArrived;
  }

  /** Takes one request through the middleware and the transport, and opens the answer. */
  async make(request: TransportRequest): Promise<ApiResponse<unknown>> {
    const { traceId, log, retry, open, credentials } = this.#call;
    const { authorization } = request.headers;
    const { attemptTimeoutMs } = retry;
    const deadline = attemptTimeoutMs < Infinity ? this.#deadline.within(attemptTimeoutMs) : this.#deadline;
    const attempt = ++this.#count;
    const startedAt = log ? Date.now() : 0;
    let lastSent = request;
    const send: Next = (outgoing) => {
      lastSent = outgoing;
      const sent = outgoing.headers?.Authorization ?? outgoing.headers?.authorization;
      if (credentials && sent !== authorization) credentials.isOverridden = true;
      return deadline.race(followRedirects(outgoing, (hop) => this.#exchange(hop, deadline)));
    };

    try {
      const response = await this.#throughMiddleware(request, send, deadline);
      if (typeof response?.body !== "string") {
        const message = "the transport or a middleware did not return { status, headers, body }";
        throw new TransportError({ code: "invalid_response", message });
      }
      const { status, headers } = response;
      const { data, meta, error } = open(response, { traceId, request: lastSent });
      this.#lastResponse = { status, headers, meta, traceId };
      if (error) throw error;
      log?.("debug", "attempt", { attempt, status, durationMs: Date.now() - startedAt });
      return { data, meta, status, headers, traceId };
    } catch (error) {
      log?.("debug", "attempt", { attempt, ...failureFields(error), durationMs: Date.now() - startedAt });
      throw error;
    } finally {
      if (deadline !== this.#deadline) deadline.end();
    }
  }

  #throughMiddleware(request: TransportRequest, send: Next, deadline: Deadline): Promise<TransportResponse> {
    const { operation, route, traceId, middleware, log = () => {} } = this.#call;
    if (middleware.length === 0) return send(request);
    const context = { operation, route, traceId, attempt: this.#count, cancellation: deadline, log };
    return deadline.race(runMiddleware(middleware, send, context)(request));
  }

  #exchange(request: TransportRequest, deadline: Deadline): Promise<TransportResponse> {
    if (deadline.reason) return Promise.reject(deadline.reason);
    const exchange = new Exchange(deadline);
    this.#exchanges.push(exchange);
    return exchange.send(this.#call.transport, request);
  }
}
