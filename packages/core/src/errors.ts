/** Any of the `Known` strings, which autocomplete, or one that the Backend adds later. */
export type Open<Known extends string> = Known | (string & {});

/** The `code` of an {@link SdkError}. `unknown_error` marks an answer that was not an envelope. */
export type SdkErrorCode = Open<
  | "bad_request"
  | "unauthorized"
  | "forbidden"
  | "not_found"
  | "conflict"
  | "validation_error"
  | "internal_error"
  | "postgrest_error"
  | "constraint_violation"
  | "unsupported_job_type"
  | "unknown_error"
>;

/** The `code` of a {@link TransportError}. `connection_failed` means that the request was never sent. */
export type TransportErrorCode =
  | "timeout"
  | "aborted"
  | "connection_failed"
  | "connection_lost"
  | "tls_error"
  | "invalid_response"
  | "response_too_large"
  | "circuit_open"
  | "rate_limited";

/** The base of every error that the SDK throws. */
export abstract class InoueError extends Error {
  /** @internal Tells the classes apart across copies of this package, and after minifying. */
  static readonly inoueKind: string = "InoueError";

  /** What went wrong, for programs to branch on. */
  abstract readonly code: string;
  /** The `X-Trace-Id` of the call that failed. */
  declare traceId: string | undefined;
  /** Set by `assets.upload` when the asset was created but its bytes did not arrive. */
  declare assetId?: string;
  /** Set by `generate` when the job had been ordered by then. `jobs.wait` can pick it up. */
  declare jobId?: string;
  /** @internal The call had a key and a store or journal, so making it again pays for nothing twice. */
  declare hadKey?: boolean;

  constructor(message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.name = new.target.inoueKind;
  }

  /** @internal An app can load this package twice (ESM beside CJS), which prototypes alone do not survive. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the class on the right of `instanceof`
    const kind = (value as { constructor?: { inoueKind?: string } } | undefined)?.constructor?.inoueKind;
    if (!kind) return false;
    if (!Object.hasOwn(this, "inoueKind")) return Function.prototype[Symbol.hasInstance].call(this, value);
    return this === InoueError || this.inoueKind === kind;
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }

  /** Adds the message, which `JSON.stringify` leaves out of plain errors. */
  toJSON(): Record<string, unknown> {
    return { ...(this as object), message: this.message };
  }
}

/** What makes an {@link SdkError}. */
export interface SdkErrorInit {
  code: SdkErrorCode;
  message: string;
  status: number;
  traceId?: string | undefined;
  details?: unknown;
  requestId?: string | undefined;
  retryAfterMs?: number | undefined;
  mayHaveSucceeded?: boolean | undefined;
}

/** The Backend answered with a failure. `message` is the Backend's own, and a warning if credits may have been spent. */
export class SdkError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "SdkError";

  declare readonly code: SdkErrorCode;
  /** The HTTP status. */
  declare readonly status: number;
  /** Any JSON value that the Backend attached. */
  declare readonly details: unknown;
  /** The Backend's own id for the request. */
  declare readonly requestId: string | undefined;
  /** How long the Backend asked us to wait, from `Retry-After`. */
  declare readonly retryAfterMs: number | undefined;
  /** True when a write may have taken effect: look before you send it again. */
  declare mayHaveSucceeded: boolean;
  /** Set by a worker's run when the Backend does not know the id, so that no later delivery can fare better. */
  declare reason?: "unknown_id";

  constructor(init: SdkErrorInit) {
    super(init.message);
    this.code = init.code;
    this.status = init.status;
    this.details = init.details;
    this.requestId = init.requestId;
    this.retryAfterMs = init.retryAfterMs;
    this.mayHaveSucceeded = init.mayHaveSucceeded ?? false;
    this.traceId = init.traceId;
    // V8 starts a stack with "<name>: <message>"; Firefox and Safari start with the frames.
    const stack = this.stack ?? "";
    const heading = `Error: ${this.message}\n`;
    const at = stack.indexOf(heading);
    this.stack = `${this}\n${at < 0 ? stack : stack.slice(at + heading.length)}`;
  }

  /** `inoue-sdk: resource not found (code=not_found, status=404, trace=abc-123)` */
  override toString(): string {
    const trace = this.traceId ? `, trace=${this.traceId}` : "";
    return `inoue-sdk: ${this.message} (code=${this.code}, status=${this.status}${trace})`;
  }
}

/** What makes a {@link TransportError}. */
export interface TransportErrorInit {
  code: TransportErrorCode;
  message: string;
  cause?: unknown;
  traceId?: string | undefined;
  mayHaveSucceeded?: boolean | undefined;
}

/** No usable answer arrived. */
export class TransportError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "TransportError";

  declare readonly code: TransportErrorCode;
  /** True when a write may have taken effect: look before you send it again. */
  declare mayHaveSucceeded: boolean;
  /** Set when it was your token provider or session store that threw. Its error is the `cause`. */
  declare reason?: "no_credentials";

  constructor(init: TransportErrorInit) {
    super(init.message.startsWith("inoue-sdk: ") ? init.message : `inoue-sdk: ${init.message}`, init.cause);
    this.code = init.code;
    this.mayHaveSucceeded = init.mayHaveSucceeded ?? false;
    this.traceId = init.traceId;
  }
}

/** A key that has another input, an order that is another user's, or a batch that has reached its `maxCredits`. */
export type UsageProblem = "changed_input" | "other_user" | "budget";

/** A bad option or argument. Nothing was sent, unless it has an `assetId`. */
export class UsageError extends InoueError {
  /** @internal */
  static override readonly inoueKind: string = "UsageError";

  readonly code = "invalid_argument";
  /** Set when a run was refused only because its worker is stopping. Another worker can take the job. */
  declare readonly reason?: "worker_stopping";
  /** @internal For the command, which has words of its own for these. */
  declare problem?: UsageProblem;
  /** @internal The place of the bad item in a batch, from 0. What is wrong with it is the `cause`. */
  declare itemIndex?: number;

  constructor(message: string, reason?: "worker_stopping") {
    super(`inoue-sdk: ${message}`);
    if (reason) this.reason = reason;
  }
}
