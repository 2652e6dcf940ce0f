import { ensure } from "../../checks/values.ts";
import { Turns } from "../../time/turns.ts";
import { endedByNow } from "../protocol/request-times.ts";
import type { Journal, JournalEntry } from "./journal.ts";
import { type Claim, claimName, isOrderRecord, type OrderRecord, orderName } from "./records.ts";

const prefixLength = "order:".length;

/** A journal's one writer is this process, so a swap is decided in memory and then appended. */
export class JournalLedger {
  readonly isShared = false;
  readonly turns = new Turns();
  user: string | undefined;
  failure: { error: unknown } | undefined;

  readonly #journal: Journal;
  readonly #values = new Map<string, string>();
  #users = 0;

  constructor(journal: Journal) {
    this.#journal = journal;
  }

  open(): Promise<void> {
    return this.turns.take("journal", async () => {
      if (this.#users === 0) await this.#load();
      this.#users++;
    });
  }

  close(): Promise<void> {
    return this.turns.take("journal", async () => {
      if (--this.#users > 0) return;
      this.#values.clear();
      await this.#journal.close?.();
    });
  }

  async get(name: string): Promise<string | undefined> {
    return this.#values.get(name);
  }

  async swap(name: string, expected: string | undefined, next: string): Promise<boolean> {
    if (this.#values.get(name) !== expected) return false;
    this.#values.set(name, next);
    // Claims and doubts need no entry: `#load` derives them.
    const record: OrderRecord | undefined = name.startsWith("order:") ? JSON.parse(next) : undefined;
    if (!record || record.doubt) return true;
    try {
      await this.#append({ key: keyIn(name), ...record });
      this.user = record.request?.user || this.user;
    } catch (error) {
      this.failure = { error };
      // Any other entry can be spared, since its intent stands and a later run searches.
      if (record.state !== "ordering") return true;
      if (expected === undefined) this.#values.delete(name);
      else this.#values.set(name, expected);
      throw error;
    }
    return true;
  }

  *records(text = ""): Iterable<[string, OrderRecord]> {
    for (const [name, value] of this.#values) {
      if (name.startsWith("order:") && value.includes(text)) yield [keyIn(name), JSON.parse(value)];
    }
  }

  /** A journal on a table may have no columns for the optional fields, and can do without them. */
  async #append(entry: JournalEntry): Promise<void> {
    const { retries, canceling, adopted_from, ...plain } = entry;
    try {
      await this.#journal.append(entry);
    } catch (error) {
      if ((retries ?? canceling ?? adopted_from) === undefined) throw error;
      await this.#journal.append(plain);
    }
  }

  async #load(): Promise<void> {
    this.#values.clear();
    this.user = undefined;
    const entries = await this.#journal.open();
    try {
      let number = 0;
      for await (const entry of entries) {
        ensure(
          isOrderRecord(entry) && typeof entry.key === "string",
          `the journal is damaged: its entry ${number + 1} lacks a key, a state, or what that state needs`,
        );
        number++;
        this.#replay(entry);
      }
    } catch (error) {
      await this.#journal.close?.();
      throw error;
    }
  }

  /** A line that a person has added need only name the key, the state and the job. The rest carries over. */
  #replay(entry: JournalEntry): void {
    const { key, state, job, request, canceling, adopted_from } = entry;
    const before: Partial<OrderRecord> = JSON.parse(this.#values.get(orderName(key)) ?? "{}");
    const isRetry = state === "ordering" && before.state === "ordered";
    // A journal with fixed columns may have dropped the count.
    const retries = entry.retries ?? ((before.retries ?? 0) + Number(isRetry) || undefined);
    const { input = before.input, job_type = before.job_type, pictures = before.pictures } = entry;
    const record: OrderRecord = { state, job_type, pictures, retries };
    if (state !== "not_ordered") Object.assign(record, { input, credits: entry.credits ?? before.credits });
    if (state === "ordered") {
      Object.assign(record, { job, canceling });
      this.#values.set(claimName(job as string), JSON.stringify({ key, adopted_from } satisfies Claim));
    }
    if (state === "ordering" && request) {
      // Its sender has let go of the journal, so the request is over.
      record.request = endedByNow(request);
      record.doubt = "an earlier run ended before it had the answer: run it again, which looks for the job";
    }
    this.user = request?.user || this.user;
    this.#values.set(orderName(key), JSON.stringify(record));
  }
}

function keyIn(name: string): string {
  return JSON.parse(`"${name.slice(prefixLength)}"`);
}
