import { ensure } from "../checks/values.ts";
import type { Journal, JournalEntry } from "./journal.ts";

const ledgers = /* @__PURE__ */ new WeakMap<Journal, Ledger>();

/** How each key of a journal stands. The calls that use one journal at one time share a ledger. */
export class Ledger {
  /** The keys whose order a call is placing or looking for now. */
  readonly busy = new Set<string>();
  /** What the entries that name their credits come to. */
  credits = 0;
  /** Who placed the last order. */
  user: string | undefined;
  /** Set once the journal has failed to take an entry. */
  failure: unknown;

  readonly #journal: Journal;
  readonly #entries = new Map<string, JournalEntry>();
  #users = 0;
  #ready: Promise<unknown> = Promise.resolve();

  private constructor(journal: Journal) {
    this.#journal = journal;
  }

  /** Call `leave` on the result. */
  static async open(journal: Journal): Promise<Ledger> {
    ensure(
      typeof journal?.open === "function" && typeof journal.append === "function",
      "journal must have open and append methods. For a file, use fileJournal(path)",
    );
    const ledger = ledgers.get(journal) ?? new Ledger(journal);
    ledgers.set(journal, ledger);
    if (ledger.#users++ === 0) ledger.#ready = ledger.#ready.catch(() => {}).then(() => ledger.#load());
    try {
      await ledger.#ready;
    } catch (error) {
      ledger.#users--;
      throw error;
    }
    return ledger;
  }

  async leave(): Promise<void> {
    if (--this.#users > 0) return;
    this.#entries.clear();
    this.#ready = (async () => this.#journal.close?.())();
    await this.#ready;
  }

  entries(): Iterable<JournalEntry> {
    return this.#entries.values();
  }

  /** What may have been bought under a key. It throws if that was for another input. */
  earlier(key: string, input: string): JournalEntry | undefined {
    const entry = this.#entries.get(key);
    ensure(
      (entry?.input ?? input) === input,
      `the journal has the key "${key}" for another input: restore that input, or give the new one a new key`,
    );
    return entry;
  }

  /** The ledger has the entry at once, and the journal once this resolves. */
  async record(entry: JournalEntry): Promise<void> {
    this.#note(entry);
    try {
      await this.#journal.append(entry);
    } catch (error) {
      this.failure ??= error;
      throw error;
    }
  }

  async #load(): Promise<void> {
    this.#entries.clear();
    this.credits = 0;
    this.user = undefined;
    this.failure = undefined;
    const entries = await this.#journal.open();
    try {
      let number = 0;
      for await (const entry of entries) {
        ensure(
          isEntry(entry),
          `the journal is damaged: its entry ${number + 1} lacks a key, a state, or what that state needs`,
        );
        number++;
        this.#note(entry);
      }
    } catch (error) {
      await this.#journal.close?.();
      throw error;
    }
  }

  /** A line that a person has added need only name the key, the state and the job. */
  #note(entry: JournalEntry): void {
    const before = this.#entries.get(entry.key);
    const {
      key,
      state,
      job,
      request,
      input = before?.input,
      job_type = before?.job_type,
      pictures = before?.pictures,
    } = entry;
    const credits = state === "not_ordered" ? undefined : (entry.credits ?? before?.credits);
    this.user = request?.user || this.user;
    this.credits += (credits ?? 0) - (before?.credits ?? 0);
    if (state === "not_ordered") this.#entries.delete(key);
    else this.#entries.set(key, { key, state, job, input, job_type, pictures, credits, request });
  }
}

function isEntry(entry: JournalEntry): boolean {
  const { key, state, job, request, credits = 0 }: Partial<JournalEntry> = Object(entry);
  const isWhole = {
    ordering: Number.isFinite(request?.at) && Number.isFinite(request?.timeout_ms),
    ordered: typeof job === "string" && job !== "",
    not_ordered: true,
  };
  return (
    typeof key === "string" && Number.isFinite(credits) && isWhole[state as JournalEntry["state"]] === true
  );
}
