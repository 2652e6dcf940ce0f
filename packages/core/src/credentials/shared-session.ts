import { ensure, hasMethods, isRecord } from "../checks/values.ts";
import { newTraceId } from "../observability/trace.ts";
import type { SessionStore, SessionTokens } from "../options.ts";
import type { OrderStore } from "../store.ts";
import { withDeadline } from "../time/deadline.ts";
import { Turns } from "../time/turns.ts";
import { pause } from "../time/waiting.ts";

/** A driver may hold a command back for as long as its server is away, and a call is waiting for its token. */
const storeTimeoutMs = 2000;
/** The lock's holder changes its value this often. A value that stands still for `silenceMs` is a dead holder's. */
const [beatMs, silenceMs] = [1000, 4000];
const [firstPollMs, longestPollMs] = [50, 1000];
const mostSwaps = 5;
const free = "null";

/** A store that can tell whose session it holds. */
export interface AccountSessionStore extends SessionStore {
  /** The same store, but blind to a session that was saved for another address. */
  "~for"(email: string | undefined): SessionStore;
}

/**
 * Keeps a login in a store of orders, so that replicas and isolates share it. Pass it as `sessionStore`, beside `login`.
 * **It stores the tokens as they are: whoever can read the store can act as the user.** Give each account that uses
 * one store a `name` of its own.
 */
export function sharedSession(store: OrderStore, options: { name?: string | undefined } = {}): SessionStore {
  const { name = "default" } = options;
  ensure(
    hasMethods<OrderStore>(store, "get", "swap"),
    "sharedSession takes a store with get and swap methods",
  );
  ensure(
    typeof name === "string" && /^[\w.@+-]{1,200}$/.test(name),
    "a session's name must be a word, such as lister",
  );
  const [sessionName, lockName] = [`session:${name}`, `session-lock:${name}`];
  const inTime = <Result>(work: Promise<Result>): Promise<Result> =>
    withDeadline(Promise.resolve(work), storeTimeoutMs, undefined);
  const get = async (key: string): Promise<string | undefined> => (await inTime(store.get(key))) ?? undefined;
  const turns = new Turns();
  /** workerd gives no random numbers at module scope, so it is made on first use. */
  let holder: string | undefined;
  let beats = 0;

  /** Gives the lock's new value, or nothing if it no longer had `expected`. */
  async function mark(expected: string | undefined): Promise<string | undefined> {
    const next = JSON.stringify({ holder, beat: ++beats });
    return (await inTime(store.swap(lockName, expected, next))) ? next : undefined;
  }

  /** Silence is counted in this call's own pauses, so no two clocks need agree. */
  async function acquire(): Promise<string> {
    let [seen, silentMs, refusals] = [free as string | undefined, 0, 0];
    for (let pollMs = firstPollMs; refusals < 10 * mostSwaps; pollMs = Math.min(2 * pollMs, longestPollMs)) {
      const value = await get(lockName);
      if (value !== seen) [seen, silentMs] = [value, 0];
      // It is this call's turn here, so a lock in our own name was left by a request that has ended.
      if ((value ?? free) === free || value?.includes(holder as string) || silentMs >= silenceMs) {
        const held = await mark(value);
        if (held) return held;
        refusals++;
      }
      await pause(pollMs);
      silentMs += pollMs;
    }
    throw new Error("the store refuses every swap of the session's lock");
  }

  async function hold<Result>(work: () => Promise<Result>): Promise<Result> {
    holder ??= newTraceId();
    let held: string | undefined = await acquire();
    const ended = new AbortController();
    const beating = (async () => {
      for (
        await pause(beatMs, ended.signal);
        held && !ended.signal.aborted;
        await pause(beatMs, ended.signal)
      )
        held = await mark(held);
      if (held) await inTime(store.swap(lockName, held, free));
    })().catch(() => {});
    try {
      return await work();
    } finally {
      ended.abort();
      await beating;
    }
  }

  const storeFor = (email: string | undefined): AccountSessionStore => ({
    async load() {
      const stored = parse(await get(sessionName));
      const isAnothers = email && stored?.email && stored.email !== email;
      return stored && !isAnothers
        ? { access_token: stored.access_token, refresh_token: stored.refresh_token }
        : undefined;
    },
    async save(tokens) {
      const next = JSON.stringify(tokens ? { ...tokens, email } : null);
      for (let swaps = 0; swaps < mostSwaps; swaps++)
        if (await inTime(store.swap(sessionName, await get(sessionName), next))) return;
      throw new Error("the store refuses every swap of the session");
    },
    lock: (work) => turns.take("", () => hold(work)),
    "~for": storeFor,
  });
  return storeFor(undefined);
}

function parse(text: string | undefined): (SessionTokens & { email?: string }) | undefined {
  try {
    const value: unknown = JSON.parse(text ?? "null");
    return isRecord(value) ? (value as unknown as SessionTokens) : undefined;
  } catch {
    return undefined;
  }
}
