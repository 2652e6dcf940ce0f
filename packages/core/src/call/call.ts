import { notify } from "../callback.ts";
import { withCredentials } from "../credentials/authorize.ts";
import type { Credentials } from "../credentials/credentials.ts";
import { InoueError, SdkError, TransportError } from "../errors.ts";
import type { Log } from "../log.ts";
import type { CallContext, Middleware } from "../middleware/middleware.ts";
import type { ApiResponse, CallOptions, ResponseInfo } from "../options.ts";
import type { Transport, TransportRequest, TransportResponse } from "../transport.ts";
import { attempt } from "./attempt.ts";
import { Deadline } from "./deadline.ts";
import type { Answer, EnvelopeContext } from "./envelope.ts";
import { type RetryPolicy, withRetries } from "./retry.ts";

/** One call: what to send, and what the policies have learnt about it so far. */
export interface Call extends CallContext, Pick<CallOptions, "signal" | "onResponse"> {
  readonly request: TransportRequest;
  readonly transport: Transport;
  readonly timeoutMs: number;
  readonly retry: RetryPolicy;
  readonly repeatable: boolean;
  /** Absent when the route takes no Bearer token, or the caller gave one. */
  readonly credentials: Credentials | undefined;
  readonly open: (response: TransportResponse, context: EnvelopeContext) => Answer;
  readonly log: Log | undefined;
  middleware: readonly Middleware[];

  /** Attempts begun. */
  attempt: number;
  /** Some attempt failed in a way that does not rule out an effect. */
  mayHaveArrived: boolean;
  /** The one replay after a 401 is used up. */
  wasReplayed: boolean;
  /** The last failure must not be retried, whatever its kind. */
  isFinal: boolean;
  lastResponse: ResponseInfo | undefined;
}

/** A call flows one way: deadline → retry → credentials → attempt (middleware → transport → envelope). */
export async function runCall(call: Call): Promise<ApiResponse<unknown>> {
  const deadline = new Deadline(call.timeoutMs, call.signal);
  try {
    if (deadline.reason) throw deadline.reason;
    return await withRetries(call, deadline, () =>
      withCredentials(call, deadline, (request) => attempt(call, request, deadline)),
    );
  } catch (error) {
    if (error instanceof InoueError) error.traceId = call.traceId;
    if (error instanceof SdkError || error instanceof TransportError) {
      error.mayHaveSucceeded = call.mayHaveArrived && !/^(GET|HEAD)$/.test(call.request.method);
    }
    throw error;
  } finally {
    deadline.end();
    const { onResponse, lastResponse } = call;
    if (onResponse && lastResponse) notify(() => onResponse(lastResponse));
  }
}
