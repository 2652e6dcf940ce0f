import { atLeast, ensure, onlyKnown, optionalFunction } from "../checks/values.ts";
import type { Middleware } from "../middleware/middleware.ts";
import { createLog, type Log } from "../observability/log.ts";
import type { ClientOptions } from "../options.ts";
import { mergeHeaders } from "../request/headers.ts";
import { cleanBaseUrl } from "../request/url.ts";
import { type RetryPolicy, retryPolicy } from "../retry/retry.ts";

/** A client's options, checked and with their defaults filled in. */
export interface Settings extends Pick<ClientOptions, "transport" | "traceId" | "onTokens" | "telemetry"> {
  baseUrl: string;
  timeoutMs: number;
  retry: RetryPolicy;
  maxResponseBytes: number;
  headers: Record<string, string>;
  middleware: readonly Middleware[];
  logger: ClientOptions["logger"];
  logContext: ClientOptions["logContext"];
  log: Log | undefined;
}

/** Options that are left out, or `undefined`, come from `parent`. */
export function resolveSettings(options: Partial<ClientOptions>, parent?: Settings): Settings {
  const {
    accessToken: _token,
    tokenProvider: _provider,
    sessionStore: _store,
    login: _login,
    headers,
    retry,
    logContext: ownContext,
    baseUrl = parent?.baseUrl,
    transport = parent?.transport,
    timeoutMs = parent?.timeoutMs ?? 30_000,
    maxResponseBytes = parent?.maxResponseBytes ?? 64 * 2 ** 20,
    traceId = parent?.traceId,
    onTokens = parent?.onTokens,
    middleware = parent?.middleware ?? [],
    logger = parent?.logger,
    telemetry = parent?.telemetry,
    ...unknown
  } = options;
  onlyKnown(unknown, {});
  const logContext = { ...parent?.logContext, ...ownContext };
  const cleanUrl = cleanBaseUrl(baseUrl);
  ensure(
    typeof transport?.send === "function",
    "transport must be the result of calling nodeTransport() or fetchTransport()",
  );
  ensure(
    Array.isArray(middleware) && middleware.every((layer) => typeof layer === "function"),
    "middleware must be an array of functions",
  );
  ensure(
    !logger || typeof logger.warn === "function",
    "logger must have debug, info, warn and error methods",
  );
  return {
    baseUrl: cleanUrl,
    transport,
    timeoutMs: atLeast("timeoutMs", timeoutMs, 1),
    retry: retryPolicy(retry, parent?.retry),
    maxResponseBytes: atLeast("maxResponseBytes", maxResponseBytes, 1),
    traceId: optionalFunction("traceId", traceId),
    onTokens: optionalFunction("onTokens", onTokens),
    headers: mergeHeaders(parent?.headers ?? { accept: "application/json" }, headers),
    middleware: [...middleware],
    logger,
    logContext,
    log: logger ? createLog(logger, logContext) : undefined,
    telemetry: optionalFunction("telemetry", telemetry),
  };
}
