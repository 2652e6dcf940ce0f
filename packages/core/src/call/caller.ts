import { atLeast, ensure, optionalFunction } from "../checks/values.ts";
import { bearer, type Credentials } from "../credentials/credentials.ts";
import { UsageError } from "../errors.ts";
import { notify } from "../observability/callback.ts";
import { newTraceId } from "../observability/trace.ts";
import type { ApiResponse, CallOptions, RequestOptions } from "../options.ts";
import { cleanSecret, headerValue, mergeHeaders } from "../request/headers.ts";
import type { Auth } from "../request/route.ts";
import { retryPolicy } from "../retry/retry.ts";
import type { Transport, TransportRequest } from "../transport.ts";
import type { Call } from "./call.ts";
import type { Settings } from "./client-settings.ts";
import { openEnvelope } from "./envelope.ts";
import type { InFlight } from "./in-flight.ts";
import { runCall } from "./run-call.ts";

/** The header of each secret that takes the place of the Bearer token. */
const secretHeaders = { adminToken: "x-admin-token", bootstrapSecret: "x-worker-bootstrap" };

/** A request as a resource method describes it. */
export interface Target extends Pick<TransportRequest, "method" | "url" | "body"> {
  operation: string;
  route: string;
  auth?: Auth | undefined;
  repeatable?: boolean | undefined;
  isPaid?: boolean;
  /** Marks a request to the storage host. It gets these headers and nothing meant for the Backend. */
  storage?: { headers: Record<string, string>; open: Call["open"] };
  /** Takes the place of the client's. */
  transport?: Transport;
}

/** Marks a call as one step of a longer one that is in flight, which a closing client lets finish. */
export interface Step {
  isStep?: boolean;
}

/** Joins a target with the client's settings and the caller's options, and starts the call. */
export class Caller {
  constructor(
    readonly settings: Settings,
    readonly credentials: Credentials,
    readonly inFlight: InFlight,
  ) {}

  async send(target: Target, options: RequestOptions & Step = {}): Promise<ApiResponse<unknown>> {
    const call = this.#prepare(target, options);
    const { telemetry } = this.settings;
    this.inFlight.enter(target.auth !== undefined || options.isStep === true);
    try {
      if (!telemetry) return await runCall(call);
      const { operation, route, traceId } = call;
      return await telemetry({ operation, route, traceId }, (aroundAttempt) =>
        runCall({ ...call, middleware: [...call.middleware, aroundAttempt] }),
      );
    } finally {
      this.inFlight.leave();
    }
  }

  /** The id that a call with this option gets: the caller's, the ambient one, or a new one. */
  traceId(given: string | undefined): string {
    const { traceId: ambient } = this.settings;
    const id = given ?? (ambient && notify(ambient));
    return (id !== undefined && id !== null && headerValue("traceId", id)) || newTraceId();
  }

  /** Checks the options of a method that makes several calls. They share one trace id, and by default have no limit. */
  longCall<Options extends CallOptions>(
    operation: string,
    options: Options = {} as Options,
  ): Options & { traceId: string; timeoutMs: number } {
    checkOptions(operation, options);
    const { "x-trace-id": fromHeader } = mergeHeaders(this.settings.headers, options.headers);
    const timeoutMs = atLeast("timeoutMs", options.timeoutMs ?? Infinity, 1);
    return { ...options, timeoutMs, traceId: this.traceId(options.traceId ?? fromHeader) };
  }

  #prepare(target: Target, options: RequestOptions): Call {
    const { settings } = this;
    const { operation, route, method, url, body, storage } = target;
    checkOptions(operation, options);

    const headers = mergeHeaders(settings.headers, options.headers);
    const traceId = this.traceId(options.traceId ?? headers["x-trace-id"]);
    headers["x-trace-id"] = traceId;
    if (body !== undefined) headers["content-type"] ??= "application/json";
    const hasOwnCredentials = addCredentials(headers, target.auth, options);
    const { log, maxResponseBytes } = settings;

    return {
      operation,
      route,
      traceId,
      request: { method, url, headers: storage?.headers ?? headers, body, maxResponseBytes },
      transport: target.transport ?? settings.transport,
      timeoutMs:
        options.timeoutMs === undefined ? settings.timeoutMs : atLeast("timeoutMs", options.timeoutMs, 1),
      retry: retryPolicy(options.retry, settings.retry),
      repeatable: target.repeatable ?? (method !== "POST" && method !== "PATCH"),
      isPaid: target.isPaid,
      credentials: hasOwnCredentials ? undefined : this.credentials,
      open: storage?.open ?? openEnvelope,
      log: log && ((level, event, fields) => log(level, event, { operation, traceId, ...fields })),
      // A middleware may add credentials of its own.
      middleware: storage ? [] : settings.middleware,
      signal: options.signal,
      onResponse: optionalFunction("onResponse", options.onResponse),
    };
  }
}

function checkOptions(operation: string, options: CallOptions): void {
  if (typeof options !== "object" || options === null || "aborted" in options) {
    throw new UsageError(`the options of ${operation} must be an object, such as { signal }`);
  }
  ensure(!options.signal || options.signal.aborted !== undefined, "signal must be an AbortSignal");
}

/** Adds what the route or the caller puts in place of the client's token, and says whether there was any. */
function addCredentials(
  headers: Record<string, string>,
  auth: Auth | undefined,
  options: RequestOptions,
): boolean {
  if (auth === "none") return true;
  if (auth) {
    headers[secretHeaders[auth]] = cleanSecret(`options.${auth}`, options[auth]);
    if (/^bearer /i.test(headers.authorization ?? "")) delete headers.authorization;
    return true;
  }
  if (options.accessToken === undefined) return false;
  headers.authorization = bearer(options.accessToken);
  return true;
}
