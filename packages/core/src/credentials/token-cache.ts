import type { Deadline } from "../call/deadline.ts";
import { failureFields, type Log } from "../log.ts";
import type { TokenProvider } from "../options.ts";
import { Token } from "./token.ts";

interface Renewal {
  readonly token: Promise<Token>;
  readonly controller: AbortController;
  waiters: number;
  /** The call that began the renewal moves this forward for as long as it waits. */
  leasedUntil: number;
  /** The provider itself threw. */
  hasFailed?: true;
}

const leaseMs = 1500;
const leaseCheckMs = 250;

/**
 * Keeps a provider's token, and lets concurrent calls share one renewal.
 *
 * A renewal outlives the call that began it, but is not trusted for long afterwards: the provider may hang,
 * and workerd drops the work of a finished request, leaving its promises pending or rejecting them. So that
 * call holds a lease, and once the lease runs out another waiter begins anew.
 */
export class TokenCache {
  readonly #provider: TokenProvider;
  readonly #mustFinish: boolean;
  #token: Token | undefined;
  #renewal: Renewal | undefined;

  /** `mustFinish` keeps a renewal going when nobody waits, for a provider that spends a refresh token. */
  constructor(
    provider: TokenProvider,
    { token, mustFinish = false }: { token?: Token; mustFinish?: boolean } = {},
  ) {
    this.#provider = provider;
    this.#token = token;
    this.#mustFinish = mustFinish;
  }

  /** The token, unless it is due for renewal. */
  get fresh(): Token | undefined {
    return this.#token && Date.now() < this.#token.renewAt ? this.#token : undefined;
  }

  /** A late 401 for a token that has been replaced changes nothing. */
  reject(token: Token): void {
    if (this.#token === token) this.#token = undefined;
  }

  async renew(deadline: Deadline, log: Log | undefined): Promise<Token> {
    for (;;) {
      const running = this.#renewal && Date.now() < this.#renewal.leasedUntil ? this.#renewal : undefined;
      try {
        const token = (await this.#wait(running ?? this.#begin(log), !running, deadline)) ?? this.fresh;
        if (token) return token;
      } catch (error) {
        // An early renewal that fails need not fail the call.
        if (!deadline.reason && this.#token && Date.now() < this.#token.expiresAt) return this.#token;
        throw error;
      }
    }
  }

  #begin(log: Log | undefined): Renewal {
    const controller = new AbortController();
    const ask = async (): Promise<Token> => new Token(await this.#provider({ signal: controller.signal }));
    const renewal: Renewal = { token: ask(), controller, waiters: 0, leasedUntil: Date.now() + leaseMs };
    renewal.token.then(
      (token) => {
        this.#forget(renewal);
        this.#token = token;
        log?.("info", "token.renewed");
      },
      (error) => {
        renewal.hasFailed = true;
        this.#forget(renewal);
        log?.("warn", "token.failed", failureFields(error));
      },
    );
    this.#renewal = renewal;
    return renewal;
  }

  /** Resolves to `undefined` when the renewal's lease has run out. */
  async #wait(renewal: Renewal, holdsLease: boolean, deadline: Deadline): Promise<Token | undefined> {
    let timer: ReturnType<typeof setInterval> | undefined;
    renewal.waiters++;
    try {
      return await deadline.race(
        new Promise<Token | undefined>((resolve, reject) => {
          renewal.token.then(resolve, (error) => renewal.hasFailed && reject(error));
          timer = setInterval(() => {
            if (holdsLease) renewal.leasedUntil = Date.now() + leaseMs;
            else if (Date.now() >= renewal.leasedUntil) resolve(undefined);
          }, leaseCheckMs);
        }),
      );
    } finally {
      clearInterval(timer);
      if (--renewal.waiters === 0 && deadline.reason && !this.#mustFinish) {
        this.#forget(renewal);
        renewal.controller.abort(deadline.reason);
      }
    }
  }

  #forget(renewal: Renewal): void {
    if (this.#renewal === renewal) this.#renewal = undefined;
  }
}
