import { ensure, isRecord } from "@inoue-ai/core/internal";

/** What every store takes. */
export interface StoreOptions {
  /** How long an order is kept after its last write. After that, its key is paid for again. Default: 30 days. */
  ttlMs?: number | undefined;
}

const dayMs = 24 * 60 * 60_000;
/** Stands for `Infinity`, and is a time that every database can still count to. */
const longestTtlMs = 1000 * 365 * dayMs;

/** Refuses an unknown option, since a misspelt one would put the orders where other replicas do not look. */
export function checkOptions(options: StoreOptions, placeOption: "prefix" | "table"): { ttlMs: number } {
  ensure(isRecord(options), `a store's options must be an object, such as { ${placeOption}, ttlMs }`);
  for (const name of Object.keys(options)) {
    ensure(
      name === "ttlMs" || name === placeOption,
      `this store has no option "${name}": it takes ${placeOption} and ttlMs`,
    );
  }
  const { ttlMs = 30 * dayMs } = options;
  ensure(typeof ttlMs === "number" && ttlMs >= 1, "ttlMs must be a number of milliseconds, 1 or more");
  return { ttlMs: Math.ceil(Math.min(ttlMs, longestTtlMs)) };
}
