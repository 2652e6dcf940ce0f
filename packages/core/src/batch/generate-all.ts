import { atLeast, count, ensure, isRecord } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import type { OrderingClient } from "../ordering/desk.ts";
import { type GenerateOptions, openShop } from "../ordering/generate.ts";
import { Ledger } from "../ordering/ledger.ts";
import { watchSignal } from "../time/signal-watch.ts";
import { Batch } from "./batch.ts";
import { pool } from "./pool.ts";
import type { BatchItem, BatchResult, GenerateAllOptions } from "./types.ts";

/**
 * Runs `generate` for each item, and yields each as it ends. **It spends credits.** One failure does not stop the
 * rest. With a `journal`, a batch that is killed can be run again, and pays for nothing twice.
 *
 * @example
 * ```ts
 * for await (const { key, status } of generateAll(client, items, { journal: fileJournal("batch.jsonl") })) {
 *   console.log(key, status);
 * }
 * ```
 */
export async function* generateAll<Item extends BatchItem>(
  client: OrderingClient,
  items: Iterable<Item> | AsyncIterable<Item>,
  options: GenerateAllOptions<Item> = {},
): AsyncGenerator<BatchResult<Item>, void, undefined> {
  ensure(
    isRecord(options as unknown) && !("aborted" in options),
    "the options of generateAll must be an object, such as { journal }",
  );
  const {
    concurrency = 4,
    maxCredits = Infinity,
    journal = { open: () => [], append() {} },
    ...settings
  } = options;
  const shop = openShop(client, "generateAll", settings as GenerateOptions);
  ensure(!("key" in settings), "a batch has no key of its own: give each item one");
  ensure(
    typeof items === "object" && items && (Symbol.iterator in items || Symbol.asyncIterator in items),
    "the items must be an array or another iterable of { key, input }",
  );
  count("concurrency", concurrency, 1);
  atLeast("maxCredits", maxCredits, 0);

  const ledger = await Ledger.open(journal);
  const stopping = new AbortController();
  const unwatch = settings.signal && watchSignal(settings.signal, () => stopping.abort());
  try {
    const batch = new Batch<Item>(shop, ledger, settings, stopping.signal);
    await batch.prepare(maxCredits);
    // What can be read twice is checked whole, before anything is spent.
    if (Array.isArray(items) || items instanceof Set) await batch.check(items);
    yield* pool(items, concurrency, (item) => batch.run(item), stopping);
    if (settings.signal?.aborted) {
      throw new TransportError({
        code: "aborted",
        message: `the batch was stopped${batch.hasOrdered ? ", and jobs that it has not yielded may have been paid for" : ""}`,
        mayHaveSucceeded: batch.hasOrdered,
        cause: settings.signal.reason,
      });
    }
    if (ledger.failure) throw ledger.failure;
  } finally {
    unwatch?.();
    await ledger.leave();
  }
}
