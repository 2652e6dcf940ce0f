import { failureFields, type Log } from "../observability/log.ts";
import type { SessionStore, SessionTokens } from "../options.ts";
import { Turns } from "../time/turns.ts";
import { pause } from "../time/waiting.ts";

/** A pair that is not saved is lost to the other clients, since its refresh has spent theirs. */
const saveDelaysMs = [100, 200];

/** One client's dealings with a store that other clients write too. */
export class SharedStore {
  /** The last save failed, so this client has a pair that the store lacks. */
  isBehind = false;

  readonly #store: SessionStore;
  readonly #log: Log | undefined;
  readonly #isOptional: boolean;
  readonly #turns = new Turns();
  /** The refresh token that the store held when this client last read or wrote it. */
  #known: string | undefined;

  /** A store `isOptional` for a client that can log in by itself. Its failures are then only logged. */
  constructor(store: SessionStore, log: Log | undefined, isOptional: boolean) {
    this.#store = store;
    this.#log = log;
    this.#isOptional = isOptional;
  }

  get hasLock(): boolean {
    return this.#store.lock !== undefined;
  }

  /** Runs `work` after this client's earlier work, so that a slow write cannot overtake a later one. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#turns.take("", work);
  }

  /** As `inTurn`, and under the lock that all clients share. */
  locked<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.inTurn(async () => {
      let done: Promise<Result> | undefined;
      const once = (): Promise<Result> => (done ??= work());
      try {
        return await (this.#store.lock ? this.#store.lock(once) : once());
      } catch (error) {
        if (!done) this.#excuse(error);
        return once();
      }
    });
  }

  /** What another client has stored since: a pair, `null` for a logout, or `undefined` for nothing new. */
  async news(): Promise<SessionTokens | null | undefined> {
    let stored: SessionTokens | null | undefined;
    try {
      stored = await this.#store.load();
    } catch (error) {
      return this.#excuse(error);
    }
    const tokens = stored?.access_token && stored.refresh_token ? stored : null;
    if (tokens?.refresh_token === this.#known) return undefined;
    this.#known = tokens?.refresh_token;
    return tokens;
  }

  /** Whether `tokens` is a pair that the store holds, or held when this client last looked. */
  isKnown({ refresh_token }: SessionTokens): Promise<boolean> {
    return this.inTurn(
      async () => refresh_token === this.#known || (await this.news())?.refresh_token === refresh_token,
    );
  }

  /** It never rejects: a pair that cannot be stored still serves this client. */
  async save(tokens: SessionTokens | undefined, delaysMs = saveDelaysMs): Promise<void> {
    for (const delayMs of [...delaysMs, undefined]) {
      try {
        await this.#store.save(tokens && { ...tokens });
        this.#known = tokens?.refresh_token;
        this.isBehind = false;
        return;
      } catch (error) {
        this.isBehind = tokens !== undefined;
        if (delayMs === undefined) this.logFailure(error);
        else await pause(delayMs);
      }
    }
  }

  logFailure(error: unknown): void {
    this.#log?.("error", "session.store_failed", { operation: "sessionStore", ...failureFields(error) });
  }

  #excuse(error: unknown): undefined {
    if (!this.#isOptional) throw error;
    this.logFailure(error);
    return undefined;
  }
}
