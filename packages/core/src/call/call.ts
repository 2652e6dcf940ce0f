import type { Credentials } from "../credentials/credentials.ts";
import type { CallContext, Middleware } from "../middleware/middleware.ts";
import type { Log } from "../observability/log.ts";
import type { CallOptions } from "../options.ts";
import type { RetryPolicy } from "../retry/retry.ts";
import type { Transport, TransportRequest, TransportResponse } from "../transport.ts";
import type { Answer, EnvelopeContext } from "./envelope.ts";

/** One call: what to send, and under which policies. Nothing changes it. */
export interface Call extends CallContext, Readonly<Pick<CallOptions, "signal" | "onResponse">> {
  readonly request: TransportRequest;
  readonly transport: Transport;
  readonly timeoutMs: number;
  readonly retry: RetryPolicy;
  readonly repeatable: boolean;
  /** It spends credits. */
  readonly isPaid: boolean | undefined;
  /** Absent when the route takes no Bearer token, or the caller gave one. */
  readonly credentials: Credentials | undefined;
  readonly open: (response: TransportResponse, context: EnvelopeContext) => Answer;
  readonly log: Log | undefined;
  readonly middleware: readonly Middleware[];
}
