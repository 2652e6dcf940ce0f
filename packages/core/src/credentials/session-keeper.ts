import { SdkError } from "../errors.ts";
import type { TokenPair } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import { failureFields, type Log } from "../observability/log.ts";
import type { CallOptions, ClientOptions, SessionTokens } from "../options.ts";
import type { Credentials } from "./credentials.ts";
import { Session } from "./session.ts";
import { claimsOf } from "./token.ts";

export type Trade = (refreshToken: string, options: CallOptions | undefined) => Promise<TokenPair>;

/** What a session needs of its client's settings. */
type Settings = Pick<ClientOptions, "onTokens"> & { timeoutMs: number; log: Log | undefined };

/** The statuses with which the Backend refuses a refresh token. A proxy's page with one of them is no refusal. */
const refusals = [400, 401, 403, 404, 422];
/** How long the winner of a race for one refresh token is given to store its pair. */
const winnerMs = 500;

/** Begins, renews and ends a client's session, in step with its store and with `onTokens`. */
export class SessionKeeper {
  readonly #credentials: Credentials;
  readonly #settings: Settings;
  readonly #trade: Trade;

  constructor(credentials: Credentials, settings: Settings, trade: Trade) {
    this.#credentials = credentials;
    this.#settings = settings;
    this.#trade = trade;
  }

  get tokens(): SessionTokens | undefined {
    const { session } = this.#credentials;
    return session && { ...session.tokens };
  }

  /** Takes on the stored session, if the client has no credentials. */
  async restore(): Promise<void> {
    const credentials = this.#credentials;
    const { store, source, version } = credentials;
    if (!store || source !== undefined) return;
    await store.inTurn(async () => {
      const stored = credentials.version === version && (await store.news());
      if (!stored || credentials.version !== version) return;
      this.#begin(stored);
      this.announce();
    });
  }

  /** The client changes at once, and the promise never rejects. */
  set(tokens: SessionTokens | undefined): Promise<void> | undefined {
    this.#begin(tokens);
    const kept = this.tokens;
    const { store } = this.#credentials;
    // A pair that came from the store must not be written back over a newer one.
    const isStored = kept && store?.isKnown(kept).catch(() => false);
    return store
      ?.locked(async () => {
        if (!(await isStored)) await store.save(kept);
      })
      .catch((error: unknown) => this.#logStoreFailure(error));
  }

  announce(): void {
    notify(() => this.#settings.onTokens?.(this.tokens));
  }

  /** Trades the kept refresh token, or the store's if that is newer. */
  async refresh(session: Session, options: CallOptions | undefined): Promise<TokenPair> {
    for (;;) {
      const pair = await session.renew(() => this.#renew(session, { options, mayBorrow: false }));
      if (pair) return pair;
    }
  }

  #begin(tokens: SessionTokens | undefined): void {
    const renew = (session: Session): Promise<TokenPair | undefined> =>
      this.#renew(session, { mayBorrow: true });
    const session = tokens && new Session(tokens, renew, this.#settings.timeoutMs);
    this.#credentials.set(session?.cache, session);
  }

  #renew(
    session: Session,
    { options, mayBorrow }: { options?: CallOptions | undefined; mayBorrow: boolean },
  ): Promise<TokenPair | undefined> {
    const { store } = this.#credentials;
    const renew = async (): Promise<TokenPair | undefined> => {
      if (store && (await this.#borrow(session)) && mayBorrow) return undefined;
      try {
        const pair = await this.#trade(session.tokens.refresh_token, options);
        session.accept(pair, false);
        await this.#publish(session);
        return pair;
      } catch (error) {
        const isRefusal =
          error instanceof SdkError && refusals.includes(error.status) && error.code !== "unknown_error";
        if (!isRefusal) throw error;
        if (store) {
          // Without a lock, another client may have spent the token a moment ago.
          await new Promise((resolve) => setTimeout(resolve, winnerMs));
          if (await this.#borrow(session)) return undefined;
        }
        if (this.#replace(session, undefined)) await this.#save(undefined);
        throw error;
      }
    };
    return store ? store.locked(renew) : renew();
  }

  /** Takes over a newer pair from the store, and says whether there was one. It throws if the session is over. */
  async #borrow(session: Session): Promise<boolean> {
    const news = this.#isCurrent(session) ? await this.#credentials.store?.news() : undefined;
    if (news === undefined) return false;
    // A call that one user made must not be replayed as another.
    if (news === null || claimsOf(news.access_token).sub !== claimsOf(session.tokens.access_token).sub) {
      this.#replace(session, news ?? undefined);
      throw new SdkError({ code: "unauthorized", status: 401, message: "the session has ended elsewhere" });
    }
    session.accept(news, true);
    if (this.#isCurrent(session)) this.announce();
    return true;
  }

  async #publish(session: Session): Promise<void> {
    if (!this.#isCurrent(session)) return;
    this.announce();
    await this.#save(session.tokens);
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

  /** A pair that cannot be stored still serves this client. */
  async #save(tokens: SessionTokens | undefined): Promise<void> {
    await this.#credentials.store?.save(tokens).catch((error: unknown) => this.#logStoreFailure(error));
  }

  #logStoreFailure(error: unknown): void {
    this.#settings.log?.("error", "session.store_failed", {
      operation: "sessionStore",
      ...failureFields(error),
    });
  }
}
