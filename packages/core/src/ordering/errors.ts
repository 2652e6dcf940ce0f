import { fieldOf } from "../checks/values.ts";
import { InoueError, SdkError, TransportError, UsageError, type UsageProblem } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";

/** A job may have been paid for, and it is not clear which, if any. Look before you order it again. */
export class OrderError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "OrderError";

  readonly code = "order_in_doubt";
  readonly mayHaveSucceeded = true;
  /** The jobs that could be the lost one. It is empty if the search itself failed: see the `cause`. */
  readonly candidates: Job[];

  constructor(candidates: Job[], cause?: unknown) {
    const ids = candidates.map(({ id }) => id);
    const finding =
      ids.length > 0
        ? `it could be ${ids.slice(0, 5).join(" or ")}${ids.length > 5 ? `, or ${ids.length - 5} more` : ""}`
        : `the search for it failed: ${messageOf(cause)}`;
    super(`inoue-sdk: the answer to an order was lost, so it may have succeeded, and ${finding}`, cause);
    this.candidates = candidates;
  }
}

/** The store of orders failed, or did not answer in time. Its own error is the `cause`. Call again with the same key. */
export class StoreError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "StoreError";

  readonly code = "store_failed";
  /** False unless the call had a job by then, which `jobId` names. */
  mayHaveSucceeded = false;

  constructor(cause: unknown) {
    super(`inoue-sdk: the store of orders failed: ${messageOf(cause)}`, cause);
  }
}

/** The error of a request that has since been shown to have made no job. It keeps the Backend's own words. */
export function withoutDoubt(cause: unknown): InoueError {
  const outcome = "the Backend shows no job for it, so nothing was paid for";
  if (cause instanceof SdkError) {
    const message = cause.message.replace(/(\. The request may have succeeded.*)?$/, `; ${outcome}`);
    return new SdkError({ ...cause, message, mayHaveSucceeded: false });
  }
  const message = `the order got no answer, and ${outcome}`;
  return new TransportError({ code: "connection_failed", message, cause });
}

/** Adds fields that an error's JSON and a log do not show. */
export function withHidden<Failure extends InoueError>(error: Failure, fields: object): Failure {
  for (const [name, value] of Object.entries(fields))
    Object.defineProperty(error, name, { value, configurable: true });
  return error;
}

export function refusal(problem: UsageProblem, message: string): UsageError {
  return withHidden(new UsageError(message), { problem });
}

/** An error's message, to stand inside another. Node's error for a refused connection may have only a code. */
export function messageOf(error: unknown): string {
  return String(fieldOf(error, "message") || fieldOf(error, "code") || error).replace("inoue-sdk: ", "");
}
