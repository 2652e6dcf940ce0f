import type { TokenPair } from "../generated/schemas.ts";
import type { SessionTokens } from "../options.ts";
import { cleanSecret, cleanToken } from "../request/headers.ts";
import { SharedWork } from "../time/shared-work.ts";
import { Token } from "./token.ts";
import { TokenCache } from "./token-cache.ts";

/** Gives the session a new pair. It resolves to the Backend's answer, unless it took over another client's pair. */
export type Renew = (session: Session) => Promise<TokenPair | undefined>;

/**
 * A user's token pair. A refresh token may work only once, so a renewal is never aborted for want of
 * waiters, and whoever needs one while it runs shares it.
 */
export class Session {
  readonly cache: TokenCache;
  readonly renewal = new SharedWork<TokenPair | undefined>();
  tokens: SessionTokens;
  /** The pair is another client's, from the store, and may be as stale as the one before. */
  isBorrowed = false;

  constructor(tokens: SessionTokens, renew: Renew) {
    this.cache = new TokenCache(async () => {
      // A new token is used while it is still being saved, so it may have been refused by the end of its renewal.
      do await this.renewal.run(() => renew(this));
      while (!this.cache.token);
      return this.tokens.access_token;
    });
    this.tokens = this.accept(tokens, false);
  }

  accept({ access_token, refresh_token }: SessionTokens, isBorrowed: boolean): SessionTokens {
    this.tokens = {
      access_token: cleanToken("access_token", access_token),
      refresh_token: cleanSecret("refresh_token", refresh_token),
    };
    this.isBorrowed = isBorrowed;
    this.cache.token = new Token(this.tokens.access_token);
    return this.tokens;
  }
}
