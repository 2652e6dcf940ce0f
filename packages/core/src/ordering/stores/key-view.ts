import { ensure } from "../../checks/values.ts";
import { mostTries, type Requester, retrying } from "../call/backoff.ts";
import { StoreError } from "../errors.ts";
import type { Ledger } from "./ledger.ts";
import { type Claim, claimName, isOrderRecord, type OrderRecord, orderName } from "./records.ts";

/** A single call can be repeated by its caller. A batch should outlast one dropped connection. */
const triesInBatch = 3;
/** A value can change, and change back, between a swap and a get. But not often. */
const mostFalseRefusals = 3;

/** One key's view of a ledger. Each change is a swap from the record that it last saw, so a stale writer loses. */
export class KeyView {
  /** As last read or written. */
  record: OrderRecord = { state: "not_ordered" };

  readonly #ledger: Ledger;
  readonly #name: string;
  readonly #context: Requester;
  #text: string | undefined;

  constructor(ledger: Ledger, key: string, context: Requester) {
    this.#ledger = ledger;
    this.#name = orderName(key);
    this.#context = context;
  }

  async read(): Promise<OrderRecord> {
    const { reason } = this.#context.deadline;
    if (reason) throw reason;
    this.#accept(await this.#get(this.#name));
    return this.record;
  }

  /** Says whether `next` was written. Either way, `record` is then what the ledger has. */
  async replace(next: OrderRecord, tries?: number): Promise<boolean> {
    const text = JSON.stringify(next);
    this.#accept(await this.#swap(this.#name, this.#text, text, tries));
    return this.#text === text;
  }

  /** Runs `work` in this call's turn at the key, unless the record has changed while it waited for that. */
  alone<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    const before = this.#text;
    const unlessChanged = async (hasWaited: boolean): Promise<Result | undefined> => {
      if (hasWaited) await this.read();
      return this.#text === before ? work() : undefined;
    };
    return this.#ledger.turns.take(this.#name, unlessChanged, this.#context.deadline);
  }

  async claimOf(id: string): Promise<Claim | undefined> {
    return parse(await this.#get(claimName(id)));
  }

  /** Claims a job that has no owner, and gives its owner, which may be another key. */
  async claim(id: string, claim: Claim): Promise<Claim | undefined> {
    const [name, text] = [claimName(id), JSON.stringify(claim)];
    const owner = await this.#swap(name, undefined, text);
    return parse(owner === "null" ? await this.#swap(name, owner, text) : owner);
  }

  async unclaim(id: string, claim: Claim): Promise<void> {
    await this.#swap(claimName(id), JSON.stringify(claim), "null", mostTries);
  }

  /** While a request is open, its outcome must be kept, so a failing store is given more tries. */
  get #tries(): number {
    if (this.record.state === "ordering") return mostTries;
    return this.#context.batch ? triesInBatch : 1;
  }

  #get(name: string): Promise<string | undefined> {
    return retrying(() => this.#ledger.get(name, this.#context.deadline.signal), this.#context, this.#tries);
  }

  /** Gives the value afterwards. A swap that is sent twice fails the second time, so a failure is read back. */
  #swap(
    name: string,
    expected: string | undefined,
    next: string,
    tries = this.#tries,
  ): Promise<string | undefined> {
    const swap = async (): Promise<string | undefined> => {
      for (let refusals = 0; refusals < mostFalseRefusals; refusals++) {
        if (await this.#ledger.swap(name, expected, next)) return next;
        const value = await this.#ledger.get(name);
        if (value !== expected) return value;
      }
      const advice = "Does it read from a replica that is behind, or not take undefined for absent?";
      throw new StoreError(
        new Error(`its swap gives false, though its get gives the expected value. ${advice}`),
      );
    };
    return retrying(swap, this.#context, tries);
  }

  #accept(text: string | undefined): void {
    const record = text === undefined ? { state: "not_ordered" } : parse(text);
    ensure(isOrderRecord(record), `the store has something other than an order under ${this.#name}`);
    this.#text = text;
    this.record = record;
  }
}

function parse<Value>(text: string | undefined): Value | undefined {
  try {
    return JSON.parse(text ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}
