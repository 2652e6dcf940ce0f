import { ensure, optionalFunction } from "../checks/values.ts";
import type { ClientOptions, SessionStore, TokenProvider } from "../options.ts";
import { cleanToken } from "../request/headers.ts";
import type { Session } from "./session.ts";
import type { SharedStore } from "./shared-store.ts";
import { TokenCache } from "./token-cache.ts";

/** Where a client's Bearer token comes from. Derived clients share one of these. */
export class Credentials {
  /** A fixed `Authorization` value, or a cache that renews its token. */
  source: string | TokenCache | undefined;
  /** What is behind `source`, while a user is logged in. */
  session: Session | undefined;
  /** Counts the changes, so that a slow look into the store cannot undo a later one. */
  version = 0;
  /** A middleware has put a token of its own into a request, so these need not say who is calling. */
  isOverridden = false;
  /** The `auth` resource makes `store` from this, so that a client without it carries none of that code. */
  readonly sessionStore: SessionStore | undefined;
  store: SharedStore | undefined;
  /** With a store: looks there for a session, when there is no `source`. */
  restore: (() => Promise<void>) | undefined;
  /** The started worker that these belong to, whether its latest heartbeat failed, and whether anybody's would have. */
  worker: { readonly isUnheard: boolean; readonly suspectsOutage: boolean } | undefined;

  constructor({ accessToken, tokenProvider, sessionStore }: Partial<ClientOptions>) {
    if (sessionStore !== undefined) {
      ensure(
        typeof sessionStore?.load === "function" && typeof sessionStore.save === "function",
        "sessionStore must have load and save methods. For localStorage, use webStorageSession()",
      );
      ensure(accessToken === undefined && !tokenProvider, "pass sessionStore or a token, not both");
      this.sessionStore = sessionStore;
    }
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
