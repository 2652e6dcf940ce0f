import { ensure } from "../../checks/values.ts";
import type { OrderOptions } from "../options.ts";
import type { Journal } from "./journal.ts";
import { JournalStore } from "./journal-ledger.ts";
import type { OrderStore } from "./store.ts";

/** Gives the options' store, their journal as a store, or else one that forgets everything. Call `closeStore` on it. */
export async function openStore({ store, journal }: OrderOptions): Promise<OrderStore> {
  ensure(store === undefined || journal === undefined, "pass store or journal, not both");
  const given = store === undefined ? journal : store;
  if (given === undefined) return JournalStore.open({ open: () => [], append() {} });
  const has = (...methods: string[]): boolean =>
    methods.every((name) => typeof Object(given)[name] === "function");
  if (has("get", "swap")) return given as OrderStore;
  ensure(
    has("open", "append"),
    "a store must have get and swap methods, and a journal must have open and append methods. For a file, use fileJournal(path)",
  );
  return JournalStore.open(given as Journal);
}

export async function closeStore(store: OrderStore): Promise<void> {
  if (store instanceof JournalStore) await store.close();
}
