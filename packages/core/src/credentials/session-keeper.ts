import { SdkError } from "../errors.ts";
import type { TokenPair } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import { failureFields, type Log } from "../observability/log.ts";
import type { CallOptions, ClientOptions, SessionTokens } from "../options.ts";
import { SharedWork } from "../time/shared-work.ts";
import { pause } from "../time/waiting.ts";
import type { Credentials } from "./credentials.ts";
import type { Login } from "./login.ts";
import { Session } from "./session.ts";
import { claimsOf } from "./token.ts";

export type Trade = (refreshToken: string, options: CallOptions | undefined) => Promise<TokenPair>;

/** What a session needs of its client's settings. */
type Settings = Pick<ClientOptions, "onTokens"> & { log: Log | undefined };

/** The statuses with which the Backend refuses a refresh token. A proxy's page with one of them is no refusal. */
const refusals = [400, 401, 403, 404, 422];
/** Without a lock, another client may have spent the token a moment ago. It gets this many pauses to store its pair. */
const [mostLooks, winnerMs] = [4, 500];

const userOf = ({ access_token }: SessionTokens): unknown => claimsOf(access_token).sub;

/** Begins, renews and ends a client's session, in step with its store and with `onTokens`. */
export class SessionKeeper {
  readonly #credentials: Credentials;
  readonly #settings: Settings;
  readonly #trade: Trade;
  readonly #firstLogin = new SharedWork<void>();

  constructor(credentials: Credentials, settings: Settings, trade: Trade) {
    this.#credentials = credentials;
    this.#settings = settings;
    this.#trade = trade;
  }

  get tokens(): SessionTokens | undefined {
    const { session } = this.#credentials;
    return session && { ...session.tokens };
  }

  /** The client's `login`, unless it has logged out. */
  get #login(): Login | undefined {
    const { login } = this.#credentials;
    return login?.isOff ? undefined : login;
  }

  /** Takes on the stored session, if the client has no credentials. */
  async restore(): Promise<void> {
    const { store, source, version } = this.#credentials;
    if (source === undefined) await store?.inTurn(() => this.#takeStored(version));
  }

  /** As `restore`, and then logs in if the client still has no credentials. */
  open(): Promise<void> {
    const credentials = this.#credentials;
    const login = this.#login;
    if (!login) return this.restore();
    const logIn = async (): Promise<void> => {
      const { store, version } = credentials;
      // Another process may have logged in while this one waited for the lock.
      await this.#takeStored(version);
      if (credentials.source !== undefined) return;
      if (this.#fill(await login.logIn(), version)) await store?.save(this.tokens);
    };
    return this.#firstLogin.run(async () => {
      await this.restore();
      if (credentials.source !== undefined) return;
      login.ensureAllowed();
      await (credentials.store?.locked(logIn) ?? logIn());
    });
  }

  /** The client changes at once, and the promise never rejects. */
  set(tokens: SessionTokens | undefined): Promise<void> | undefined {
    this.#begin(tokens);
    const kept = this.tokens;
    const { store, login } = this.#credentials;
    if (login && kept) login.isOff = false;
    // A pair that came from the store must not be written back over a newer one.
    const isStored = kept && store?.isKnown(kept).catch(() => false);
    return store
      ?.locked(async () => {
        if (!(await isStored)) await store.save(kept, []);
      })
      .catch((error: unknown) => store.logFailure(error));
  }

  announce(): void {
    notify(() => this.#settings.onTokens?.(this.tokens));
  }

  /** Trades the kept refresh token, or the store's if that is newer. */
  async refresh(session: Session, options: CallOptions | undefined): Promise<TokenPair> {
    for (;;) {
      const pair = await session.renewal.run(() => this.#renew(session, false, options));
      if (pair) return pair;
    }
  }

  async #takeStored(version: number): Promise<void> {
    const stored = this.#isEmptySince(version) && (await this.#credentials.store?.news());
    if (stored) this.#fill(stored, version);
  }

  #isEmptySince(version: number): boolean {
    return this.#credentials.version === version && this.#credentials.source === undefined;
  }

  /** Gives the client the session that it was set up to have. That is no change of user, so `version` stays. */
  #fill(tokens: SessionTokens, version: number): boolean {
    if (!this.#isEmptySince(version)) return false;
    this.#begin(tokens);
    this.#credentials.version = version;
    this.announce();
    return true;
  }

  #begin(tokens: SessionTokens | undefined): void {
    const session = tokens && new Session(tokens, (each) => this.#renew(each, true));
    this.#credentials.set(session?.cache, session);
  }

  /** Gives the Backend's new pair, or nothing if the session has taken over another client's. */
  #renew(session: Session, mayBorrow: boolean, options?: CallOptions): Promise<TokenPair | undefined> {
    const { store } = this.#credentials;
    const renew = async (): Promise<TokenPair | undefined> => {
      if (store && (await this.#borrow(session)) && mayBorrow) return undefined;
      const login = this.#isCurrent(session) ? this.#login : undefined;
      const pair = await (login
        ? this.#tradeOrLogIn(session, login, options)
        : this.#tradeOrEnd(session, options));
      if (!pair) return undefined;
      session.accept(pair, false);
      if (!this.#isCurrent(session)) return pair;
      this.announce();
      await store?.save(session.tokens);
      return pair;
    };
    return store ? store.locked(renew) : renew();
  }

  /** Whatever went wrong with a refresh, its token may be spent, and a login mends that. */
  async #tradeOrLogIn(session: Session, login: Login, options: CallOptions | undefined): Promise<TokenPair> {
    login.ensureAllowed();
    const pair = await this.#trade(session.tokens.refresh_token, {
      timeoutMs: login.attemptMs,
      ...options,
    }).catch(() => login.logIn());
    if (userOf(pair) === userOf(session.tokens)) return pair;
    if (this.#replace(session, pair)) await this.#credentials.store?.save(this.tokens);
    throw endedElsewhere();
  }

  async #tradeOrEnd(session: Session, options: CallOptions | undefined): Promise<TokenPair | undefined> {
    const { store } = this.#credentials;
    try {
      return await this.#trade(session.tokens.refresh_token, options);
    } catch (error) {
      const isRefusal =
        error instanceof SdkError && refusals.includes(error.status) && error.code !== "unknown_error";
      if (!isRefusal) throw error;
      for (let looks = store ? (store.hasLock ? 1 : mostLooks) : 0; looks > 0; looks--) {
        await pause(winnerMs);
        if (await this.#borrow(session)) return undefined;
      }
      if (!this.#replace(session, undefined)) throw error;
      const advice =
        "the Backend has refused the refresh token. A server stays logged in with the login option";
      this.#settings.log?.("error", "session.ended", {
        operation: "auth.refresh",
        ...failureFields(error),
        advice,
      });
      await store?.save(undefined);
      throw error;
    }
  }

  /** Takes over a newer pair from the store, and says whether there was one. It throws if the session is over. */
  async #borrow(session: Session): Promise<boolean> {
    const { store } = this.#credentials;
    const news = this.#isCurrent(session) ? await store?.news() : undefined;
    if (news === undefined) return false;
    if (news === null || userOf(news) !== userOf(session.tokens)) {
      // A client that lacked our unsaved pair has emptied the store, and that was no logout.
      if (this.#login || (news === null && store?.isBehind)) return false;
      this.#replace(session, news ?? undefined);
      throw endedElsewhere();
    }
    session.accept(news, true);
    if (this.#isCurrent(session)) this.announce();
    return true;
  }

  #replace(session: Session, tokens: SessionTokens | undefined): boolean {
    if (!this.#isCurrent(session)) return false;
    this.#begin(tokens);
    this.announce();
    return true;
  }

  /** A logout, or another login, may have come in between. */
  #isCurrent(session: Session): boolean {
    return this.#credentials.session === session;
  }
}

/** A call that one user made must not be replayed as another. */
function endedElsewhere(): SdkError {
  return new SdkError({ code: "unauthorized", status: 401, message: "the session has ended elsewhere" });
}
