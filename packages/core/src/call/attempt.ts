import { TransportError } from "../errors.ts";
import { failureFields } from "../log.ts";
import { type Next, runMiddleware } from "../middleware/middleware.ts";
import { networkError } from "../network-error.ts";
import type { ApiResponse } from "../options.ts";
import type { TransportRequest, TransportResponse } from "../transport.ts";
import type { Call } from "./call.ts";
import type { Deadline } from "./deadline.ts";
import { redact, safeCause } from "./redact.ts";
import { followRedirects } from "./redirects.ts";
import { provesNoEffect } from "./retry.ts";

/** Takes one request through the middleware and the transport, and opens the answer. */
export async function attempt(
  call: Call,
  request: TransportRequest,
  callDeadline: Deadline,
): Promise<ApiResponse<unknown>> {
  const { operation, route, traceId, middleware, log } = call;
  const { attemptTimeoutMs } = call.retry;
  const deadline = attemptTimeoutMs < Infinity ? callDeadline.within(attemptTimeoutMs) : callDeadline;
  const number = ++call.attempt;
  const startedAt = log ? Date.now() : 0;
  let lastSent = request;
  let sends = 0;

  const send: Next = (outgoing) => {
    if (deadline.reason) return Promise.reject(deadline.reason);
    sends++;
    lastSent = outgoing;
    return deadline.race(followRedirects(outgoing, (hop) => transmit(call, hop, deadline)));
  };

  try {
    const response = await (middleware.length === 0
      ? send(request)
      : deadline.race(
          runMiddleware(middleware, send, {
            operation,
            route,
            traceId,
            attempt: number,
            cancellation: deadline,
            log: log ?? (() => {}),
          })(request),
        ));
    if (typeof response?.body !== "string") {
      const message = "the transport or a middleware did not return { status, headers, body }";
      throw new TransportError({ code: "invalid_response", message });
    }

    const { status, headers } = response;
    const { data, meta, error } = call.open(response, { traceId, redact: (text) => redact(text, lastSent) });
    call.lastResponse = { status, headers, meta, traceId };
    if (error) throw error;
    log?.("debug", "attempt", { attempt: number, status, durationMs: Date.now() - startedAt });
    return { data, meta, status, headers, traceId };
  } catch (error) {
    // If a middleware sent the request twice, the error only speaks for the second time.
    if (sends > 1 || (sends === 1 && !deadline.unsent && !provesNoEffect(error))) call.mayHaveArrived = true;
    log?.("debug", "attempt", {
      attempt: number,
      ...failureFields(error),
      durationMs: Date.now() - startedAt,
    });
    throw error;
  } finally {
    if (deadline !== callDeadline) deadline.end();
  }
}

/** Whatever a transport throws leaves here as an error of ours, with no secret in it. */
async function transmit(
  call: Call,
  request: TransportRequest,
  deadline: Deadline,
): Promise<TransportResponse> {
  try {
    if (deadline.reason) throw deadline.reason;
    return await call.transport.send(request, deadline);
  } catch (thrown) {
    const error = networkError(thrown);
    if (!(error instanceof TransportError)) throw error;
    const blank = (text: string): string => redact(text, request);
    throw new TransportError({
      code: error.code,
      message: blank(error.message),
      cause: safeCause(error.cause, blank),
    });
  }
}
