import { SdkError, TransportError } from "../errors.ts";

export function hasStatus(error: unknown, ...statuses: number[]): error is SdkError {
  return error instanceof SdkError && statuses.includes(error.status);
}

/** Wider than the client's retry rule: a worker has the time to sit out an open circuit or a bad proxy. */
export function mayPass(error: unknown): boolean {
  if (error instanceof TransportError) return error.code !== "aborted" && error.code !== "response_too_large";
  if (!(error instanceof SdkError)) return false;
  // A proxy's 413 will not pass, however often the same result is sent.
  const isProxys = error.code === "unknown_error" && error.status !== 413;
  return isProxys || error.status >= 500 || [401, 408, 429].includes(error.status);
}
