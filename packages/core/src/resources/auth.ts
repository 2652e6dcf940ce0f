import type { Caller } from "../call/caller.ts";
import { ensure, hasMethods } from "../checks/values.ts";
import { Login } from "../credentials/login.ts";
import { SessionKeeper, type Trade } from "../credentials/session-keeper.ts";
import type { AccountSessionStore } from "../credentials/shared-session.ts";
import { SharedStore } from "../credentials/shared-store.ts";
import { TransportError } from "../errors.ts";
import type { AuthMethods } from "../generated/resources/auth.ts";
import type { LoginParams, RefreshParams, RegisterParams, TokenPair } from "../generated/schemas.ts";
import { warn } from "../observability/log.ts";
import type { CallOptions, SessionStore, SessionTokens } from "../options.ts";
import { cleanSecret } from "../request/headers.ts";
import { withDeadline } from "../time/deadline.ts";

/** `client.auth`: the user's account, and the session that the client keeps. */
export interface AuthResource extends AuthMethods {
  /**
   * Logs in. The client keeps the token pair, and renews it when it has to.
   *
   * `POST /v1/auth/login`
   */
  login(params: LoginParams, options?: CallOptions): Promise<TokenPair>;
  /**
   * Creates an account, and keeps its token pair as `login` does.
   *
   * `POST /v1/auth/register`
   */
  register(params: RegisterParams, options?: CallOptions): Promise<TokenPair>;
  /**
   * Trades a refresh token, by default the kept one, for a new pair, and keeps that.
   *
   * `POST /v1/auth/refresh`
   */
  refresh(params?: RefreshParams, options?: CallOptions): Promise<TokenPair>;
  /**
   * Logs out. The client forgets its credentials even if the request fails, and its `login` option rests until you log in.
   *
   * `POST /v1/auth/logout`
   */
  logout(options?: CallOptions): Promise<unknown>;
  /** The kept token pair. The client's `onTokens` option tells you when it changes. */
  getTokens(): SessionTokens | undefined;
  /** As `getTokens`, but it first looks in the client's `sessionStore`. Use it to see whether a user is logged in. */
  loadTokens(): Promise<SessionTokens | undefined>;
  /** Restores a stored token pair, or forgets the kept one. A `sessionStore` follows suit. */
  setTokens(tokens: SessionTokens | undefined): void;
}

export function extendAuth(methods: AuthMethods, caller: Caller): Partial<AuthResource> {
  const { credentials, settings } = caller;

  const trade: Trade = (refresh_token, options) => fetchPair(methods.refresh, { refresh_token }, options);
  const keeper = new SessionKeeper(credentials, settings, trade);
  if (!credentials.restore) setUp();

  /** Clients that share their credentials share what the first of them has made. */
  function setUp(): void {
    const { sessionStore, login } = credentials.given;
    if (sessionStore === undefined && login === undefined) return;
    // From here on, no inspection of the client can reach the password.
    credentials.given = {};
    ensure(credentials.source === undefined, `pass ${login ? "login" : "sessionStore"} or a token, not both`);
    if (login !== undefined)
      credentials.login = new Login(
        login,
        (params, options) => fetchPair(methods.login, params, options),
        settings,
      );
    if (sessionStore !== undefined) {
      ensure(
        hasMethods<SessionStore>(sessionStore, "load", "save"),
        "sessionStore must have load and save methods. For localStorage, use webStorageSession(), and for a store of orders, sharedSession(store)",
      );
      const store =
        (sessionStore as Partial<AccountSessionStore>)["~for"]?.(credentials.login?.email) ?? sessionStore;
      credentials.store = new SharedStore(store, settings.log, login !== undefined);
    }
    credentials.restore = () => keeper.open();
  }

  async function logIn(pair: Promise<TokenPair>, options: CallOptions | undefined): Promise<TokenPair> {
    const { source, session } = credentials;
    if (typeof source === "object" && !session && !source.before("renewAt")) {
      const advice =
        "this login replaces the client's tokenProvider, which will not be asked again. To stay logged in, use the login option in its place";
      warn(settings.log, "session.replaced_provider", advice, { operation: "auth.login" });
    }
    return keep(await pair, options);
  }

  async function fetchPair<Params>(
    method: (params: Params, options: CallOptions) => Promise<TokenPair>,
    params: Params,
    options?: CallOptions,
  ): Promise<TokenPair> {
    const traceId = caller.traceId(options?.traceId);
    const pair = await method(params, { ...options, traceId });
    if (pair?.access_token && pair.refresh_token) return pair;
    const message = "the answer has no token pair";
    throw new TransportError({ code: "invalid_response", message, traceId, mayHaveSucceeded: true });
  }

  /** A store, or another tab that holds its lock, must not hold a call up beyond the call's deadline. */
  function inTime<Result>(work: Promise<Result>, options: CallOptions | undefined): Promise<Result> {
    if (!credentials.store) return work;
    return withDeadline(work, options?.timeoutMs ?? settings.timeoutMs, options?.signal);
  }

  /** The client has the pair at once. If the store is slow, it gets it later. */
  async function keep<Pair extends TokenPair | undefined>(
    pair: Pair,
    options: CallOptions | undefined,
  ): Promise<Pair> {
    const saving = keeper.set(pair);
    keeper.announce();
    if (saving) await inTime(saving, options).catch(() => {});
    return pair;
  }

  return {
    getTokens: () => keeper.tokens,
    setTokens: (tokens) => void keeper.set(tokens),
    loadTokens: () => inTime(keeper.restore(), undefined).then(() => keeper.tokens),
    login: (params, options) => logIn(fetchPair(methods.login, params, options), options),
    register: (params, options) => logIn(fetchPair(methods.register, params, options), options),

    async refresh(params, options) {
      if (credentials.store) await inTime(keeper.restore(), options);
      const { source, session } = credentials;
      const kept = session?.tokens.refresh_token;
      const given = cleanSecret("refresh_token", params?.refresh_token ?? kept);
      if (session && given === kept) return inTime(keeper.refresh(session, options), options);
      const pair = await trade(given, options);
      return credentials.source === source ? keep(pair, options) : pair;
    },

    async logout(options) {
      let { source } = credentials;
      if (credentials.login && !options?.accessToken) credentials.login.isOff = true;
      try {
        if (credentials.store && source === undefined) {
          await inTime(keeper.restore(), options);
          source = credentials.source;
        }
        return await methods.logout(options);
      } finally {
        // A login that the `login` option had begun is no later one of the program's.
        const isSameLogin = credentials.source === source || credentials.login?.isOff;
        if (isSameLogin && !options?.accessToken) await keep(undefined, options);
      }
    },
  };
}
