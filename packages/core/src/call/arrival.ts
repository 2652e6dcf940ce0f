import type { TransportErrorCode } from "../errors.ts";
import type { TransportResponse } from "../transport.ts";
import { isRefusalEnvelope, isSuccess } from "./envelope.ts";

/** What the transport itself reported of one request. What a middleware returns or throws afterwards does not count. */
export type Evidence =
  | { kind: "answer"; response: TransportResponse }
  | { kind: "failure"; code: TransportErrorCode; mayHaveSucceeded: boolean }
  | { kind: "cancelled unsent" };

/** The codes that a transport may use for a request that never left. network/failure-tables.ts says when. */
const unsentCodes: TransportErrorCode[] = ["connection_failed", "tls_error"];

/** The other 3xx and 4xx are refusals. But 302 and 303 often follow a write that worked, and so can a 408. */
const doubtfulStatuses = [302, 303, 408];

/** The rule that guards every write: a request may have had an effect, unless the evidence rules that out. */
export function mayHaveArrived(evidence: Evidence | undefined): boolean {
  switch (evidence?.kind) {
    case "cancelled unsent":
      return false;
    case "failure":
      return evidence.mayHaveSucceeded || !unsentCodes.includes(evidence.code);
    case "answer":
      return !isRefusal(evidence.response);
    default:
      return true;
  }
}

function isRefusal(response: TransportResponse | undefined): boolean {
  // A faulty transport can resolve to anything.
  if (typeof response?.body !== "string") return false;
  const { status, body } = response;
  if (isSuccess(status)) return isRefusalEnvelope(body);
  return status >= 300 && status < 500 && !doubtfulStatuses.includes(status);
}
