import type { ClientWith } from "../client/create-client.ts";
import type { CallOptions } from "../options.ts";
import { retrying } from "../ordering/call/backoff.ts";
import { checkCall, type OrderCall, withLedger } from "../ordering/call/order-call.ts";
import { generateOptions, type SubmitOptions } from "../ordering/options.ts";
import { endingOf } from "../task/task-phase.ts";
import { ensureBatch, ItemChecker } from "./items.ts";
import { readPrices } from "./prices.ts";
import { Source } from "./source.ts";
import type { BatchItem } from "./types.ts";

/** Options of {@link quote}. Without a `store` or a `journal`, every item counts as new. */
export interface QuoteOptions extends CallOptions, Pick<SubmitOptions, "store" | "journal" | "retryFailed"> {}

/** What a batch has yet to buy. */
export interface Quote {
  /**
   * The most that is left to pay by the rate cards, if every retry is needed. It is `Infinity` if a job type that may
   * be ordered has no price in credits.
   */
  credits: number;
  /** The items that have no job, or whose failed job would be retried. One that is in doubt counts here. */
  toOrder: number;
  /** The other items. */
  ordered: number;
}

/** Checks a batch's items as `generateAll` does, and prices them. It buys and uploads nothing. */
export async function quote(
  client: ClientWith<"jobs">,
  items: Iterable<BatchItem> | AsyncIterable<BatchItem>,
  options: QuoteOptions = {},
): Promise<Quote> {
  // One object of options may serve the quote and the batch.
  checkCall(client, ["jobs"], "quote", options, {
    ...generateOptions(),
    concurrency: 1,
    maxCredits: 1,
    waitOutMs: 1,
  });
  ensureBatch(items, options);
  const source = new Source(items);
  try {
    return await withLedger(client, "quote", options, (call) => priceItems(call, source));
  } finally {
    await source.close();
  }
}

async function priceItems(
  call: OrderCall<ClientWith<"jobs">>,
  items: AsyncIterable<BatchItem>,
): Promise<Quote> {
  const { client, options, settings } = call;
  const picturesByType = new Map<string, number>();
  const counts = { toOrder: 0, ordered: 0 };

  await new ItemChecker(call).checkAll(items, async ({ input, record: { job, canceling, retries = 0 } }) => {
    let jobs = Math.max(0, (settings.retryFailed ?? 0) - retries);
    let isToOrder = !job || canceling === true;
    if (isToOrder) jobs++;
    else if (jobs > 0) {
      const ending = endingOf(
        await retrying(() => client.jobs.get(job as string, options), call, call.tries),
      );
      if (ending === "succeeded") jobs = 0;
      else isToOrder = ending !== undefined;
    }
    counts[isToOrder ? "toOrder" : "ordered"]++;
    if (jobs > 0)
      picturesByType.set(input.jobType, (picturesByType.get(input.jobType) ?? 0) + jobs * input.pictures);
  });

  const prices = picturesByType.size > 0 ? await readPrices(call) : undefined;
  let credits = 0;
  for (const [type, pictures] of picturesByType) credits += (prices?.get(type) ?? Infinity) * pictures;
  return { credits: Number(credits.toFixed(6)), ...counts };
}
