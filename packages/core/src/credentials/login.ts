import { ensure, isRecord } from "../checks/values.ts";
import { SdkError } from "../errors.ts";
import type { LoginParams, TokenPair } from "../generated/schemas.ts";
import { failureFields, type Log } from "../observability/log.ts";
import type { CallOptions, ClientOptions } from "../options.ts";
import { briefKinds, type FailureKind, failureKind } from "../retry/failure-kind.ts";
import { backoffMs } from "../retry/retry.ts";
import { withDeadline } from "../time/deadline.ts";
import { pause } from "../time/waiting.ts";

type Source = NonNullable<ClientOptions["login"]>;
type Send = (params: LoginParams, options: CallOptions) => Promise<TokenPair>;

const mostAttempts = 4;
const backoff = { baseDelayMs: 250, maxDelayMs: 8000 };
/** More of these could lock the account. */
const refusalKinds: readonly FailureKind[] = ["unauthorized", "refused", "foreign_refusal", "rate_limited"];
const refusalRestMs = 60_000;

/** Logs a client in with its `login` option. */
export class Login {
  /** Known unless a function gives it. */
  readonly email: string | undefined;
  /** The limit of a first attempt at a login or a refresh. An answer that is lost must leave the call time for another. */
  readonly attemptMs: number;
  /** Set by `auth.logout`, until the program logs in itself. */
  isOff = false;

  readonly #params: () => LoginParams | Promise<LoginParams>;
  readonly #send: Send;
  readonly #settings: { timeoutMs: number; log: Log | undefined };
  #refusal: { error: SdkError; at: number; forMs: number } | undefined;

  constructor(source: Source, send: Send, settings: { timeoutMs: number; log: Log | undefined }) {
    const fixed = typeof source === "function" ? undefined : { ...checked(source) };
    this.email = fixed?.email;
    this.attemptMs = Math.max(settings.timeoutMs / 6, Math.min(settings.timeoutMs, 2000));
    this.#params = fixed ? () => fixed : (source as () => LoginParams);
    this.#send = send;
    this.#settings = settings;
  }

  /** Throws the last refusal while that is under a minute old. */
  ensureAllowed(): void {
    if (this.#refusal && Math.abs(Date.now() - this.#refusal.at) < this.#refusal.forMs)
      throw this.#refusal.error;
  }

  async logIn(): Promise<TokenPair> {
    this.ensureAllowed();
    const { timeoutMs, log } = this.#settings;
    for (let attempt = 1; ; attempt++) {
      // It is asked each time, since a one-time code works once.
      const params = checked(await withDeadline((async () => this.#params())(), timeoutMs, undefined));
      try {
        const limitMs = Math.min(attempt * this.attemptMs, timeoutMs);
        const pair = await this.#send(params, { timeoutMs: limitMs, retry: false });
        log?.("info", "session.logged_in", { operation: "auth.login" });
        return pair;
      } catch (error) {
        // A login whose answer is lost only leaves a session unused, so it is safe to repeat.
        const delayMs = (error as SdkError).retryAfterMs ?? backoffMs(backoff, attempt);
        const mayPass = briefKinds.includes(failureKind(error)) && delayMs <= backoff.maxDelayMs;
        if (!mayPass || attempt === mostAttempts) throw this.#noted(error);
        await pause(delayMs);
      }
    }
  }

  #noted(error: unknown): unknown {
    this.#settings.log?.("error", "session.login_failed", {
      operation: "auth.login",
      ...failureFields(error),
    });
    if (!(error instanceof SdkError && refusalKinds.includes(failureKind(error)))) return error;
    const isLimit = failureKind(error) === "rate_limited";
    // Another status, such as a 422, would read as a refusal of the call that needed the token.
    const status = isLimit ? error.status : 401;
    const refusal = new SdkError({
      ...error,
      status,
      message: `the client's login was refused: ${error.message}`,
    });
    const askedMs = error.retryAfterMs ?? refusalRestMs;
    const forMs = isLimit ? askedMs : Math.max(askedMs, refusalRestMs);
    this.#refusal = { error: refusal, at: Date.now(), forMs };
    return refusal;
  }
}

function checked(params: LoginParams): LoginParams {
  ensure(isRecord(params as unknown), "login must be { email, password }, or a function that gives them");
  for (const name of ["email", "password"] as const)
    ensure(typeof params[name] === "string" && params[name], `the ${name} of login is missing or empty`);
  return params;
}
