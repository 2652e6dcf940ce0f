import { SdkError, TransportError } from "../errors.ts";
import { failureFields } from "../log.ts";
import { type Next, runMiddleware } from "../middleware/middleware.ts";
import type { ApiResponse } from "../options.ts";
import type { TransportRequest } from "../transport.ts";
import type { Call } from "./call.ts";
import type { Deadline } from "./deadline.ts";
import { isSuccess } from "./envelope.ts";
import { followRedirects } from "./redirects.ts";
import { Wire } from "./wire.ts";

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
  const wire = new Wire(call.transport, deadline);
  let lastSent = request;

  const send: Next = (outgoing) => {
    lastSent = outgoing;
    return deadline.race(followRedirects(outgoing, (hop) => wire.transmit(hop)));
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
    const { data, meta, error } = call.open(response, { traceId, request: lastSent });
    call.lastResponse = { status, headers, meta, traceId };
    // `ok: false` is a refusal too, though its status did not say so.
    if (error instanceof SdkError && isSuccess(status)) wire.inDoubt--;
    if (error) throw error;
    log?.("debug", "attempt", { attempt: number, status, durationMs: Date.now() - startedAt });
    return { data, meta, status, headers, traceId };
  } catch (error) {
    if (wire.inDoubt > Number(deadline.unsent)) call.mayHaveArrived = true;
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
