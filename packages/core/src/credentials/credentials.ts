import { ensure, optionalFunction } from "../checks.ts";
import type { ClientOptions, SessionTokens, TokenProvider } from "../options.ts";
import { cleanToken } from "../request/headers.ts";
import { TokenCache } from "./token-cache.ts";

/** Where a client's Bearer token comes from. Derived clients share one of these. */
export class Credentials {
  /** A fixed `Authorization` value, or a cache that renews its token. */
  source: string | TokenCache | undefined;
  /** The pair behind `source`, while a user is logged in. */
  tokens: SessionTokens | undefined;

  constructor({ accessToken, tokenProvider }: Partial<ClientOptions>) {
    ensure(accessToken === undefined || !tokenProvider, "pass accessToken or tokenProvider, not both");
    if (tokenProvider) this.setProvider(tokenProvider);
    else this.setToken(accessToken);
  }

  setToken(token: string | undefined): void {
    this.set(token === undefined ? undefined : bearer(token));
  }

  setProvider(provider: TokenProvider | undefined): void {
    this.set(optionalFunction("tokenProvider", provider) && new TokenCache(provider as TokenProvider));
  }

  set(source: Credentials["source"], tokens?: SessionTokens): void {
    this.source = source;
    this.tokens = tokens;
  }
}

export function bearer(accessToken: string): string {
  return `Bearer ${cleanToken("accessToken", accessToken)}`;
}
