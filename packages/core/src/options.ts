import type { LoginParams, Meta } from "./generated/schemas.ts";
import type { Middleware, Telemetry } from "./middleware/middleware.ts";
import type { LogFields, Logger } from "./observability/log.ts";
import type { Transport } from "./transport.ts";

/** How often, and how patiently, a failed call is tried again. */
export interface RetryOptions {
  /** Tries in all, the first included. Default: 3. */
  attempts?: number | undefined;
  /** The first wait. It doubles each time, and jitter takes up to half off. Default: 250. */
  baseDelayMs?: number | undefined;
  /** The longest wait, unless the Backend asks for more with `Retry-After`. Default: 8,000. */
  maxDelayMs?: number | undefined;
  /** Gives up on one attempt after this long, so that another fits into the deadline. Default: none. */
  attemptTimeoutMs?: number | undefined;
}

/** Fetches an access token. `signal` fires once no call waits for the token any more. */
export type TokenProvider = (context: { signal: AbortSignal }) => Promise<string>;

/** The tokens of a user who has logged in. */
export interface SessionTokens {
  access_token: string;
  refresh_token: string;
}

/** Where several tabs or processes keep one login. */
export interface SessionStore {
  /** The stored pair, if there is one. */
  load(): SessionTokens | null | undefined | Promise<SessionTokens | null | undefined>;
  /** Gets `undefined` when the session ends. */
  save(tokens: SessionTokens | undefined): unknown;
  /** Runs `work` while no other client of this store does, and settles as it does. A refresh token works only once. */
  lock?<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Extra request headers. `undefined` removes one that the client sets. */
export type HeaderOptions = Record<string, string | undefined>;

/** The settings of an `InoueClient`. */
export interface ClientOptions {
  /** Where the Backend is, such as `https://api.inoue.ai`. A path prefix is kept. In a browser, a path alone will do. */
  baseUrl: string;
  /** `nodeTransport()`, `fetchTransport()`, or your own. */
  transport: Transport;
  /** A Bearer token that is never renewed. */
  accessToken?: string | undefined;
  /** Asked for a token on the first call, shortly before that token expires, and after a 401. */
  tokenProvider?: TokenProvider | undefined;
  /**
   * For a server or a script: the client logs in at its first call, and again whenever its session ends. A function
   * is asked at each login, as for a vault or a one-time code. A refused login is tried at most once a minute.
   */
  login?: LoginParams | (() => LoginParams | Promise<LoginParams>) | undefined;
  /** Keeps a user's login, and shares it with other tabs or processes. */
  sessionStore?: SessionStore | undefined;
  /** Told of each new token pair, and given `undefined` when the session ends: at logout, or on a refused refresh. */
  onTokens?: ((tokens: SessionTokens | undefined) => unknown) | undefined;
  /** The deadline of a whole call: queueing, token, attempts, waits and the body. Default: 30,000. */
  timeoutMs?: number | undefined;
  /** `false` allows a single attempt. */
  retry?: RetryOptions | false | undefined;
  /** The largest response, counted after decompression. Default: 64 MiB. */
  maxResponseBytes?: number | undefined;
  /** Gives the trace id that a call should continue. Default: a new UUID v4 per call. */
  traceId?: (() => string | undefined) | undefined;
  /** Sent with every request to the Backend. */
  headers?: HeaderOptions | undefined;
  /** Wraps each attempt. The first in the list is the outermost. */
  middleware?: readonly Middleware[] | undefined;
  /** pino, `console` or the like. Without one, the client is silent. */
  logger?: Logger | undefined;
  /** Fields added to every log line. */
  logContext?: LogFields | undefined;
  /** `openTelemetry()` from `@inoue-ai/core/otel`. */
  telemetry?: Telemetry | undefined;
}

/** What came with a response, beside its data. */
export interface ResponseInfo {
  status: number;
  headers: Readonly<Record<string, string>>;
  /** The envelope's `meta`, where the response had one. */
  meta: Meta | undefined;
  traceId: string;
}

/** Settings for one call. Each takes the place of the client's. */
export interface CallOptions {
  /** Aborts the call, at whatever stage it is. */
  signal?: AbortSignal | undefined;
  timeoutMs?: number | undefined;
  retry?: RetryOptions | false | undefined;
  /** Added to the client's headers. */
  headers?: HeaderOptions | undefined;
  traceId?: string | undefined;
  accessToken?: string | undefined;
  /** Called once, with the call's last response, whether it was a success or not. */
  onResponse?: ((response: ResponseInfo) => unknown) | undefined;
}

/** Options of a route that takes `X-Admin-Token` in place of a Bearer token. */
export interface AdminCallOptions extends CallOptions {
  adminToken: string;
}

/** Options of a route that takes `X-Worker-Bootstrap` in place of a Bearer token. */
export interface BootstrapCallOptions extends CallOptions {
  bootstrapSecret: string;
}

/** A value in a query string. `null` and `undefined` are left out. */
export type QueryValue = string | number | boolean | Date | null | undefined;

/** Options of `client.request`. */
export interface RequestOptions extends CallOptions {
  /** An array is sent as one value, joined with commas. */
  query?: Record<string, QueryValue | readonly QueryValue[]> | undefined;
  /** Sent as JSON. */
  body?: unknown;
  /** Whether sending the request twice is harmless. Default: true for GET, PUT and DELETE. */
  repeatable?: boolean | undefined;
  /** Sent in place of the Bearer token. */
  adminToken?: string | undefined;
  /** Sent in place of the Bearer token. */
  bootstrapSecret?: string | undefined;
}

/** What `client.request` resolves to. */
export interface ApiResponse<Data> extends ResponseInfo {
  data: Data;
}
