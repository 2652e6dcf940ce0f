import type { TokenCache } from "../credentials/token-cache.ts";
import { SdkError, TransportError, UsageError } from "../errors.ts";
import { isFrameworkSignal } from "../network/framework-signal.ts";
import type { ApiResponse } from "../options.ts";
import type { Deadline } from "../time/deadline.ts";
import type { Attempts } from "./attempts.ts";
import type { Call } from "./call.ts";

/** Adds the Bearer token to the attempts of one call. With a provider, a 401 brings a new token and one replay. */
export class Authorizer {
  readonly #call: Call;
  readonly #deadline: Deadline;
  readonly #attempts: Attempts;
  #replays = 0;
  #hasProviderFailed = false;

  constructor(call: Call, deadline: Deadline, attempts: Attempts) {
    this.#call = call;
    this.#deadline = deadline;
    this.#attempts = attempts;
  }

  get hasProviderFailed(): boolean {
    return this.#hasProviderFailed;
  }

  send(): Promise<ApiResponse<unknown>> {
    const { credentials } = this.#call;
    if (!credentials?.restore || credentials.source !== undefined) return this.#sendAsIs();
    return this.#obtain(this.#deadline.race(credentials.restore())).then(() => this.#sendAsIs());
  }

  #sendAsIs(): Promise<ApiResponse<unknown>> {
    const source = this.#call.credentials?.source;
    if (source === undefined) return this.#attempts.make(this.#call.request);
    return typeof source === "string" ? this.#sendWith(source) : this.#sendWithRenewal(source);
  }

  #sendWith(authorization: string): Promise<ApiResponse<unknown>> {
    const { request } = this.#call;
    return this.#attempts.make({
      ...request,
      headers: Object.assign({}, request.headers, { authorization }),
    });
  }

  async #sendWithRenewal(cache: TokenCache): Promise<ApiResponse<unknown>> {
    const token =
      cache.before("renewAt") ?? (await this.#obtain(cache.renew(this.#deadline, this.#call.log)));
    // A pair that was taken over from another tab may be stale too, and then earns a replay of its own.
    const mostReplays = this.#call.credentials?.session?.isBorrowed ? 2 : 1;
    try {
      return await this.#sendWith(token.authorization);
    } catch (error) {
      const isUnauthorized = error instanceof SdkError && error.status === 401;
      if (!isUnauthorized || this.#replays >= mostReplays || !this.#attempts.isSafeToRepeat) throw error;
      this.#replays++;
      // A late 401 for a token that has been replaced changes nothing.
      if (cache.token === token) cache.token = undefined;
      return this.send();
    } finally {
      token.calibrate(this.#attempts.lastResponse?.headers.date);
    }
  }

  async #obtain<Result>(credentials: Promise<Result>): Promise<Result> {
    try {
      return await credentials;
    } catch (error) {
      this.#hasProviderFailed = true;
      throw isFrameworkSignal(error) ? error : ownCopy(error, this.#call.traceId);
    }
  }
}

/** Many calls can wait for one request, and each needs an error that carries its own trace id. */
export function ownCopy(error: unknown, traceId: string): Error {
  if (error instanceof SdkError) return new SdkError({ ...error, message: error.message, traceId });
  if (error instanceof UsageError) return new UsageError(error.message.replace("inoue-sdk: ", ""));
  if (error instanceof TransportError) {
    return new TransportError({ code: error.code, message: error.message, cause: error.cause });
  }
  // The provider's words could hold its own secrets, which we cannot recognise.
  const message =
    "the token provider failed, or the session store did, so nothing was sent: see this error's cause";
  const failure = new TransportError({ code: "connection_failed", message, cause: error });
  failure.reason = "no_credentials";
  return failure;
}
