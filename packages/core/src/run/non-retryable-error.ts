import { InoueError } from "../errors.ts";

/**
 * Throw it from a handler when the job itself is at fault, as when a provider refuses its prompt. The job fails at
 * once with this message, which its owner can read. It gets no further attempt, and does not count against the worker.
 */
export class NonRetryableError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "NonRetryableError";

  readonly code = "non_retryable";

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options?.cause);
  }
}
