import { ensure, optionalFunction } from "../checks/values.ts";
import type { ClientOptions, TokenProvider } from "../options.ts";
import { cleanToken } from "../request/headers.ts";
import type { Login } from "./login.ts";
import type { Session } from "./session.ts";
import type { SharedStore } from "./shared-store.ts";
import { TokenCache } from "./token-cache.ts";

/** Where a client's Bearer token comes from. Derived clients share one of these. */
export class Credentials {
  /** A fixed `Authorization` value, or a cache that renews its token. */
  declare source: string | TokenCache | undefined;
  /** What is behind `source`, while a user is logged in. */
  declare session: Session | undefined;
  /** Counts the changes of who is calling, so that a slow look into the store cannot undo a later one. */
  version = 0;
  /** A middleware has put a token of its own into a request, so these need not say who is calling. */
  declare isOverridden: true | undefined;
  /** The `auth` resource makes the next three from these, so that a client without it carries none of that code. */
  declare given: Pick<ClientOptions, "sessionStore" | "login">;
  declare store: SharedStore | undefined;
  declare login: Login | undefined;
  /** Gets a session, from the store or by a login, when there is no `source`. */
  declare restore: (() => Promise<void>) | undefined;
  /** The started worker that these belong to, whether its latest heartbeat failed, and whether anybody's would have. */
  declare worker: { readonly isUnheard: boolean; readonly suspectsOutage: boolean } | undefined;

  constructor({ accessToken, tokenProvider, sessionStore, login }: Partial<ClientOptions>) {
    this.given = { sessionStore, login };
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

  set(source: Credentials["source"], session?: Session): void {
    this.source = source;
    this.session = session;
    this.version++;
  }
}

export function bearer(accessToken: string): string {
  return `Bearer ${cleanToken("accessToken", accessToken)}`;
}
