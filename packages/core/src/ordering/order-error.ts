import { InoueError } from "../errors.ts";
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
        : `the search for it failed: ${cause instanceof Error ? cause.message.replace("inoue-sdk: ", "") : cause}`;
    super(`inoue-sdk: the answer to an order was lost, so it may have succeeded, and ${finding}`, cause);
    this.candidates = candidates;
  }
}
