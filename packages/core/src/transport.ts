/** One HTTP request, ready to send. */
export interface TransportRequest {
  readonly method: string;
  /** Absolute and already escaped. */
  readonly url: string;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** A string for the Backend's JSON; bytes or a Blob for an upload to storage. */
  readonly body?: string | Uint8Array | Blob | undefined;
  /** Stop reading, and throw `response_too_large`, once the decompressed body passes this size. */
  readonly maxResponseBytes: number;
}

/** One HTTP response, whatever its status, read to its last byte. */
export interface TransportResponse {
  readonly status: number;
  /** Names are in lower case. Repeated headers are joined with `, `. */
  readonly headers: Readonly<Record<string, string>>;
  /** Decompressed, and decoded as UTF-8. */
  readonly body: string;
}

/** Says when a request is no longer wanted, because its time ran out or the caller aborted. */
export interface Cancellation {
  /** Calls `listener` on cancellation, or at once if that has happened. It never needs removing. */
  onAbort(listener: (reason: Error) => void): void;
  /** Made on first read, and costly: prefer `onAbort` unless an API demands a signal. */
  readonly signal: AbortSignal;
  /** A transport calls this from its listener when it knows that no byte left, so a write is safe to repeat. */
  markUnsent?(): void;
}

/** Moves bytes. It never retries, times out or follows a redirect: core owns those policies. */
export interface Transport {
  send(request: TransportRequest, cancellation: Cancellation): Promise<TransportResponse>;
  /** Releases pooled connections. */
  close?(): void | Promise<void>;
}
