import type { OrderStore } from "@inoue-ai/core";
import { d1Store } from "@inoue-ai/stores/d1";

declare const env: { DB: D1Database; CACHE: KVNamespace };

export const store: OrderStore = d1Store(env.DB, { table: "orders" });

// @ts-expect-error: KV has no atomic swap.
d1Store(env.CACHE);
