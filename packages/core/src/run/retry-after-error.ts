import { ensure } from "../checks/values.ts";
import { InoueError } from "../errors.ts";

/**
 * Throw it from a handler to be run again after a time, as when a provider answers 429. It uses no attempt.
 * The job keeps its claim and its slot meanwhile, so the rest of the queue waits for the provider too.
 * A time of 0 or less, as from a missing header or a date just past, gives a short wait that grows when it repeats.
 */
export class RetryAfterError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "RetryAfterError";

  readonly code = "retry_after";
  readonly retryAfterMs: number;

  constructor(retryAfterMs: number, options?: { cause?: unknown }) {
    ensure(
      Number.isFinite(retryAfterMs),
      `RetryAfterError takes a number of milliseconds (got ${String(retryAfterMs)})`,
    );
    super(`inoue-sdk: the handler asks to be run again in ${Math.max(0, retryAfterMs)} ms`, options?.cause);
    this.retryAfterMs = Math.max(0, retryAfterMs);
  }
}
