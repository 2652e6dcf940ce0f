import { SdkError } from "../errors.ts";
import { type FailureKind, failureKind, outageKinds } from "../retry/failure-kind.ts";

/** A worker has the time to sit out a bad proxy, a wrong certificate or a refused token too. */
const misconfigurations: readonly FailureKind[] = [
  "foreign_page",
  "foreign_refusal",
  "tls",
  "unsupported",
  "unauthorized",
];

export function hasStatus(error: unknown, ...statuses: number[]): error is SdkError {
  return error instanceof SdkError && statuses.includes(error.status);
}

/** Whether a worker waits for this kind of failure to pass. */
export function workerWaitsOut(kind: FailureKind): boolean {
  return outageKinds.includes(kind) || misconfigurations.includes(kind);
}

export function mayPass(error: unknown): boolean {
  return workerWaitsOut(failureKind(error));
}
