import { ensure } from "../checks/values.ts";
import { InoueError } from "../errors.ts";

/**
 * Throw it from a handler to be run again after a time, as when a provider answers 429. It uses no attempt.
 * The job keeps its claim and its slot meanwhile, so the rest of the queue waits for the provider too.
 */
export class RetryAfterError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "RetryAfterError";

  readonly code = "retry_after";
  readonly retryAfterMs: number;

  constructor(retryAfterMs: number, options?: { cause?: unknown }) {
    ensure(
      Number.isFinite(retryAfterMs) && retryAfterMs >= 0,
      `RetryAfterError takes a number of milliseconds, 0 or more (got ${String(retryAfterMs)})`,
    );
    super(`inoue-sdk: the handler asks to be run again in ${retryAfterMs} ms`, options?.cause);
    this.retryAfterMs = retryAfterMs;
  }
}
