import { ensure, hasMethods } from "../../checks/values.ts";
import type { OrderStore } from "../../store.ts";
import { withDeadline } from "../../time/deadline.ts";
import { Turns } from "../../time/turns.ts";
import { StoreError } from "../errors.ts";
import type { OrderOptions } from "../options.ts";
import type { Journal } from "./journal.ts";
import { JournalLedger } from "./journal-ledger.ts";
import type { OrderRecord } from "./records.ts";

/** A driver may hold a command back for as long as its server is away. */
const storeTimeoutMs = 10_000;
const longestName = 600;

/** Where the protocol keeps its records: the user's store, their journal, or memory for a call with no key. */
export interface Ledger {
  /** Whether other processes may write it at the same time. */
  readonly isShared: boolean;
  /** For the calls of this process that use it. */
  readonly turns: Turns;
  /** Whose orders these are, if they must all be one user's. */
  readonly user?: string | undefined;
  /** The last write that was refused but could be spared, so that its order went on. */
  readonly failure?: { error: unknown } | undefined;
  open(): Promise<void>;
  /** Only a read heeds a signal, since the outcome of a write must be known. */
  get(name: string, signal?: AbortSignal): Promise<string | undefined>;
  swap(name: string, expected: string | undefined, next: string): Promise<boolean>;
  /** Each key with its record, or only those whose JSON has the given text. A shared store cannot list its keys. */
  records(text?: string): Iterable<[string, OrderRecord]>;
  close(): Promise<void>;
}

/** The calls that are given one store or journal share one ledger. */
const ledgers = /* @__PURE__ */ new WeakMap<object, Ledger>();

/** Call `close` on the result. */
export async function openLedger({ store, journal }: OrderOptions): Promise<Ledger> {
  ensure(store === undefined || !journal, "pass store or journal, not both");
  const given = store === undefined ? (journal ?? { open: () => [], append() {} }) : store;
  const isStore = hasMethods<OrderStore>(given, "get", "swap");
  ensure(
    isStore || hasMethods<Journal>(given, "open", "append"),
    "a store must have get and swap methods, and a journal must have open and append methods. For a file, use fileJournal(path)",
  );
  const ledger = ledgers.get(given) ?? (isStore ? storeLedger(given) : new JournalLedger(given));
  ledgers.set(given, ledger);
  await ledger.open();
  return ledger;
}

function storeLedger(store: OrderStore): Ledger {
  async function call<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    try {
      return await withDeadline((async () => work())(), storeTimeoutMs, signal);
    } catch (error) {
      throw new StoreError(error);
    }
  }
  return {
    isShared: true,
    turns: new Turns(),
    async get(name, signal) {
      ensure(name.length <= longestName, "the key is too long for a store: keep it to 500 characters");
      // Drivers give `null` for a value that is absent.
      return (await call(() => store.get(name), signal)) ?? undefined;
    },
    swap: (name, expected, next) => call(() => store.swap(name, expected, next)),
    records: () => [],
    async open() {},
    async close() {},
  };
}
