import { ensure } from "../../checks/values.ts";
import { withDeadline } from "../../time/deadline.ts";
import { type BackoffContext, retrying } from "../call/backoff.ts";
import { StoreError } from "../errors.ts";
import { JournalStore } from "./journal-ledger.ts";
import { type Claim, claimName, isOrderRecord, type OrderRecord, orderName } from "./records.ts";
import type { OrderStore } from "./store.ts";

/** A driver may hold a command back for as long as its server is away. */
const storeTimeoutMs = 10_000;
const longestName = 600;
/** A single call can be repeated by its caller. A batch should outlast one dropped connection. */
const triesInBatch = 3;
/** A value can change, and change back, between a swap and a get. But not often. */
const mostFalseRefusals = 3;

/** By store and name: until when a call of this process is about to order. workerd can end that call without a word. */
const turns = /* @__PURE__ */ new WeakMap<OrderStore, Map<string, number>>();
const longestTurnMs = 60_000;

/** One key's view of a store. Each change is a swap from the record that it last saw, so a stale writer loses. */
export class KeyStore {
  /** As last read or written. */
  record: OrderRecord = { state: "not_ordered" };
  /** How often a call to the store is tried. It is raised once a request has left, whose outcome must be kept. */
  tries = 1;

  readonly #store: OrderStore;
  readonly #name: string;
  readonly #context: BackoffContext;
  #text: string | undefined;

  constructor(store: OrderStore, key: string, context: BackoffContext) {
    this.#store = store;
    this.#name = orderName(key);
    this.#context = context;
    ensure(
      this.#name.length <= longestName || store instanceof JournalStore,
      "the key is too long for a store: keep it to 500 characters",
    );
  }

  async read(): Promise<OrderRecord> {
    const { deadline } = this.#context;
    if (deadline.reason) throw deadline.reason;
    this.#accept(await this.#call(() => this.#store.get(this.#name), deadline.signal));
    return this.record;
  }

  /** Says whether `next` was written. Either way, `record` is then what the store has. */
  async replace(next: OrderRecord): Promise<boolean> {
    const text = JSON.stringify(next);
    this.#accept(await this.#swap(this.#name, this.#text, text));
    return this.#text === text;
  }

  /** Runs `work`, or waits a moment if another call for the key does. That only spares uploads: the swap decides. */
  async inTurn(work: () => Promise<void>): Promise<void> {
    const busy = turns.get(this.#store) ?? new Map<string, number>();
    turns.set(this.#store, busy);
    if (Date.now() < (busy.get(this.#name) ?? 0)) {
      await this.#context.deadline.sleep(100);
      return void (await this.read());
    }
    busy.set(this.#name, Date.now() + longestTurnMs);
    await work().finally(() => busy.delete(this.#name));
  }

  async claimOf(id: string): Promise<Claim | undefined> {
    return parse(await this.#call(() => this.#store.get(claimName(id)), this.#context.deadline.signal));
  }

  /** Claims a job that has no owner, and gives its owner, which may be another key. */
  async claim(id: string, claim: Claim): Promise<Claim | undefined> {
    const [name, text] = [claimName(id), JSON.stringify(claim)];
    const owner = await this.#swap(name, undefined, text);
    return parse(owner === "null" ? await this.#swap(name, owner, text) : owner);
  }

  async unclaim(id: string, claim: Claim): Promise<void> {
    await this.#swap(claimName(id), JSON.stringify(claim), "null");
  }

  /** Gives the value afterwards. A swap that is sent twice fails the second time, so a failure is read back. */
  #swap(name: string, expected: string | undefined, next: string): Promise<string | undefined> {
    return this.#call(async () => {
      for (let tries = 0; tries < mostFalseRefusals; tries++) {
        if (await this.#store.swap(name, expected, next)) return next;
        const value = (await this.#store.get(name)) ?? undefined;
        if (value !== expected) return value;
      }
      throw new Error(
        "its swap gives false, though its get gives the expected value. Does it take undefined for absent?",
      );
    });
  }

  #accept(text: string | undefined): void {
    const record = text === undefined ? { state: "not_ordered" } : parse(text);
    ensure(isOrderRecord(record), `the store has something other than an order under ${this.#name}`);
    this.#text = text;
    this.record = record;
  }

  /** Only a read heeds the call's `signal`, since the outcome of a write must be known. Drivers give `null` for absent. */
  #call(work: () => Promise<string | undefined>, signal?: AbortSignal): Promise<string | undefined> {
    if (this.#store instanceof JournalStore) return work();
    const once = async (): Promise<string | undefined> => {
      try {
        return (await withDeadline(work(), storeTimeoutMs, signal)) ?? undefined;
      } catch (error) {
        throw new StoreError(error);
      }
    };
    return retrying(once, this.#context, Math.max(this.tries, this.#context.batch ? triesInBatch : 1));
  }
}

function parse<Value>(text: string | undefined): Value | undefined {
  try {
    return JSON.parse(text ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}
