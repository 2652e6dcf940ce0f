import { atLeast, count, ensure, isRecord } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import { checkCall } from "../ordering/call/order-call.ts";
import { type GenerateOptions, generateOptions } from "../ordering/options.ts";
import { type Ledger, openLedger } from "../ordering/stores/ledger.ts";
import type { OrderingClient } from "../ordering/vision-order.ts";
import { watchSignal } from "../time/signal-watch.ts";
import { Batch } from "./batch.ts";
import { ensureBatch } from "./items.ts";
import { pool } from "./pool.ts";
import { Source } from "./source.ts";
import type { BatchItem, BatchResult, GenerateAllOptions } from "./types.ts";

/**
 * Runs `generate` for each item, and yields each as it ends. **It spends credits.** One failure does not stop the
 * rest. With a `journal` or a `store`, a batch that is killed can be run again, and pays for nothing twice.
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
  const { concurrency = 4, maxCredits = Infinity, waitOutMs, ...settings } = options;
  const { signal } = settings;
  checkCall(client, ["jobs", "vision"], "generateAll", settings as GenerateOptions, generateOptions());
  ensureBatch(items, settings);
  count("concurrency", concurrency, 1);
  atLeast("maxCredits", maxCredits, 0);
  atLeast("waitOutMs", waitOutMs ?? 0, 0);

  const source = new Source(items);
  const stopping = new AbortController();
  const unwatch = signal && watchSignal(signal, () => stopping.abort());
  let ledger: Ledger | undefined;
  let batch: Batch<Item> | undefined;
  try {
    try {
      ledger = await openLedger(settings);
      batch = new Batch<Item>(client, ledger, { ...settings, concurrency, waitOutMs }, stopping.signal);
      await batch.prepare(maxCredits);
    } catch (error) {
      // The source may have given an item away by now, as a work list does, so that item is handed back.
      for (const item of source.taken)
        yield { key: item?.key, item, status: "not_started", error: error as Error };
      throw error;
    }
    // What can be read twice is checked whole, before anything is spent.
    if (Array.isArray(items) || items instanceof Set) await batch.checkAll(items);
    yield* pool(source, concurrency, batch.run.bind(batch), stopping);
    if (signal?.aborted) throw stopped(batch.control.hasOrdered, batch.leftOpen, signal.reason);
    if (batch.journalFailure) throw batch.journalFailure.error;
  } finally {
    unwatch?.();
    batch?.end();
    await source.close().finally(() => ledger?.close());
  }
}

function stopped(hasOrdered: boolean, leftOpen: string[], cause: unknown): TransportError {
  const paid = hasOrdered ? ", and jobs that it has not yielded may have been paid for" : "";
  const open = leftOpen.length > 0 ? `. These keys may still have a job at work: ${leftOpen.join(", ")}` : "";
  const message = `the batch was stopped${paid}${open}`;
  return new TransportError({ code: "aborted", message, mayHaveSucceeded: hasOrdered, cause });
}
