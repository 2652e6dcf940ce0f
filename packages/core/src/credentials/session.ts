import type { TokenPair } from "../generated/schemas.ts";
import type { CallOptions, SessionTokens } from "../options.ts";
import { cleanSecret, cleanToken } from "../request/headers.ts";
import { Token } from "./token.ts";
import { TokenCache } from "./token-cache.ts";

export interface SessionHost {
  trade(refreshToken: string, options: CallOptions | undefined): Promise<TokenPair>;
  onRenewed(session: Session): void;
  /** The longest that a trade can take. */
  timeoutMs: number;
}

/**
 * A user's token pair. A refresh token may work only once, so a trade is never aborted for want of
 * waiters, and whoever needs one while it runs shares it.
 */
export class Session {
  readonly cache: TokenCache = new TokenCache(async () => (await this.refresh()).access_token);
  tokens: SessionTokens;

  readonly #host: SessionHost;
  #trade: Promise<TokenPair> | undefined;
  /** On workerd a trade can vanish with its request, unsettled. */
  #sharedUntil = 0;

  constructor(tokens: SessionTokens, host: SessionHost) {
    this.#host = host;
    this.tokens = this.#accept(tokens);
  }

  async refresh(options?: CallOptions): Promise<TokenPair> {
    if (!this.#trade || Date.now() > this.#sharedUntil) {
      this.#sharedUntil = Date.now() + this.#host.timeoutMs;
      this.#trade = this.#host.trade(this.tokens.refresh_token, options).then((pair) => {
        this.tokens = this.#accept(pair);
        this.#host.onRenewed(this);
        return pair;
      });
    }
    const trade = this.#trade;
    try {
      return await trade;
    } finally {
      if (this.#trade === trade) this.#trade = undefined;
    }
  }

  #accept({ access_token, refresh_token }: SessionTokens): SessionTokens {
    const tokens = {
      access_token: cleanToken("access_token", access_token),
      refresh_token: cleanSecret("refresh_token", refresh_token),
    };
    this.cache.token = new Token(tokens.access_token);
    return tokens;
  }
}
