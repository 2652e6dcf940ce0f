import { randomUUID } from "node:crypto";
import type { OrderStore } from "@inoue-ai/core";
import { storeCases } from "./store-cases.ts";
import type { ConformanceCase } from "./suite.ts";

/** Makes the store under test. It need not be empty, since each case writes under new names. */
export type CreateStore = () => OrderStore | Promise<OrderStore>;

/** How to run the suite for stores. */
export interface StoreConformanceOptions {
  /**
   * Says that all the stores from `createStore` have the same data, as those of your replicas do. Each case then
   * uses two, which shows up a cache or a lock that only one process knows. Default: false.
   */
  shared?: boolean;
}

/**
 * The checks that every store of orders must pass. They suit any test runner, and leave their values in the store.
 *
 * @example
 * ```ts
 * for (const { name, run } of storeConformance(() => myStore(database), { shared: true })) test(name, run);
 * ```
 */
export function storeConformance(
  createStore: CreateStore,
  { shared = false }: StoreConformanceOptions = {},
): ConformanceCase[] {
  return Object.entries(storeCases).map(([name, check]) => ({
    name,
    async run() {
      const store = await createStore();
      await check({
        store,
        other: shared ? await createStore() : store,
        name: `conformance:${randomUUID()}`,
      });
    },
  }));
}
