import type { Call } from "../call/call.ts";
import type { Deadline } from "../call/deadline.ts";
import { SdkError, TransportError, UsageError } from "../errors.ts";
import type { TransportRequest } from "../transport.ts";
import type { Token } from "./token.ts";
import type { TokenCache } from "./token-cache.ts";

type Send<Result> = (request: TransportRequest) => Promise<Result>;

/** Adds the Bearer token. With a provider, a 401 brings a new token and one replay. */
export function withCredentials<Result>(call: Call, deadline: Deadline, send: Send<Result>): Promise<Result> {
  const source = call.credentials?.source;
  if (source === undefined) return send(call.request);
  if (typeof source === "string") return send(authorized(call.request, source));
  return withRenewal(call, deadline, source, send);
}

async function withRenewal<Result>(
  call: Call,
  deadline: Deadline,
  cache: TokenCache,
  send: Send<Result>,
): Promise<Result> {
  const token = cache.before("renewAt") ?? (await renew(call, deadline, cache));
  try {
    return await send(authorized(call.request, token.authorization));
  } catch (error) {
    if (!(error instanceof SdkError && error.status === 401) || call.wasReplayed) throw error;
    if (call.mayHaveArrived && !call.repeatable) throw error;
    call.wasReplayed = true;
    // A late 401 for a token that has been replaced changes nothing.
    if (cache.token === token) cache.token = undefined;
    return withCredentials(call, deadline, send);
  } finally {
    token.calibrate(call.lastResponse?.headers.date);
  }
}

async function renew(call: Call, deadline: Deadline, cache: TokenCache): Promise<Token> {
  try {
    return await cache.renew(deadline, call.log);
  } catch (error) {
    // The provider has had its own retries, and layers must not multiply.
    call.isFinal = true;
    throw ownCopy(error, call.traceId);
  }
}

/** Many calls can wait for one renewal, and each needs an error that carries its own trace id. */
function ownCopy(error: unknown, traceId: string): Error {
  if (error instanceof SdkError) return new SdkError({ ...error, message: error.message, traceId });
  if (error instanceof UsageError) return new UsageError(error.message.replace("inoue-sdk: ", ""));
  if (error instanceof TransportError) {
    return new TransportError({ code: error.code, message: error.message, cause: error.cause });
  }
  // The provider's words could hold its own secrets, which we cannot recognise.
  const message = "the token provider failed, so nothing was sent: see this error's cause";
  return new TransportError({ code: "connection_failed", message, cause: error });
}

function authorized(request: TransportRequest, authorization: string): TransportRequest {
  return { ...request, headers: Object.assign({}, request.headers, { authorization }) };
}
