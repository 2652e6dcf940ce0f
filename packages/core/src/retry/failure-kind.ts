import { InoueError } from "../errors.ts";

/** What a failure says about the world. Each caller lists the kinds that it waits out. */
export type FailureKind =
  /** The connection failed or was lost, or the time ran out. */
  | "no_answer"
  /** A 502, 503 or 504. */
  | "gateway"
  /** A 500, or an unknown 5xx, which counts as one (RFC 9110, section 15). */
  | "server_error"
  /** A 429. */
  | "rate_limited"
  /** The client's own `rateLimit` or `circuitBreaker` did not let the request go. */
  | "held_back"
  /** The user's token provider or session store threw. Its error does not say whether that will pass. */
  | "no_credentials"
  /** The store of orders failed. */
  | "store"
  /** A maintenance page, a redirect to one, or a gateway that has lost its route. It may also be a wrong address. */
  | "foreign_page"
  /** Any other refusal that is not the Backend's, such as a firewall's 403. */
  | "foreign_refusal"
  | "tls"
  /** A 5xx that says that the server will never do this, such as 501. */
  | "unsupported"
  /** A 401. */
  | "unauthorized"
  /** A 402. */
  | "no_credits"
  /** The Backend refused this very request, or a proxy refused its size. */
  | "refused"
  /** No failure of a request: an abort, a bad argument, a job that failed, or an error that is not the SDK's. */
  | "other";

/** The fields that decide a failure's kind. A log line has the first two. */
export interface FailureFields {
  code?: unknown;
  status?: unknown;
  reason?: unknown;
}

/** These may be over within the few seconds of one call's retries. */
export const briefKinds: readonly FailureKind[] = ["no_answer", "gateway", "server_error", "rate_limited"];

/** These pass by themselves, if one can wait. */
export const outageKinds: readonly FailureKind[] = [...briefKinds, "held_back", "no_credentials", "store"];

const kindsByCode: Record<string, FailureKind> = {
  connection_failed: "no_answer",
  connection_lost: "no_answer",
  timeout: "no_answer",
  circuit_open: "held_back",
  rate_limited: "held_back",
  store_failed: "store",
  invalid_response: "foreign_page",
  tls_error: "tls",
};

const kindsByStatus: Record<number, FailureKind> = {
  401: "unauthorized",
  402: "no_credits",
  408: "no_answer",
  413: "refused",
  429: "rate_limited",
  502: "gateway",
  503: "gateway",
  504: "gateway",
};
const unsupportedStatuses = [501, 505, 506, 507, 508, 510, 511];

/** The one place that sorts failures. It says nothing of whether another attempt would be safe. */
export function failureKind(error: unknown): FailureKind {
  return error instanceof InoueError ? failureKindOf(error) : "other";
}

/** As {@link failureKind}, for whoever has only an error's fields. */
export function failureKindOf({ code, status, reason }: FailureFields): FailureKind {
  if (typeof status !== "number")
    return reason === "no_credentials" ? reason : (kindsByCode[code as string] ?? "other");
  // S3 answers a stalled upload with a 400.
  const known = code === "RequestTimeout" ? "no_answer" : kindsByStatus[status];
  if (known) return known;
  if (status >= 500) return unsupportedStatuses.includes(status) ? "unsupported" : "server_error";
  if (code !== "unknown_error") return "refused";
  return status < 400 || status === 404 || status === 405 ? "foreign_page" : "foreign_refusal";
}
