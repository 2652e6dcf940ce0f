import type { RateCardEntry } from "../generated/schemas.ts";
import { retrying } from "../ordering/call/backoff.ts";
import type { OrderCall } from "../ordering/call/order-call.ts";
import { costOf } from "../ordering/protocol/order.ts";

/**
 * The credits for one picture or video, by job type. No route quotes a price, so of several cards the highest counts.
 * A type with a card in another unit has no price.
 */
export async function readPrices(call: OrderCall): Promise<Map<string, number>> {
  const read = (): Promise<{ data: RateCardEntry[] | null }> =>
    call.client.request("GET", "/v1/credits/rate-cards", call.options);
  const prices = new Map<string, number>();
  for (const card of (await retrying(read, call, call.tries)).data ?? []) {
    const price = card.rate_unit === "credits" ? costOf(card) : undefined;
    prices.set(card.job_type, Math.max(prices.get(card.job_type) ?? 0, price ?? Number.NaN));
  }
  for (const [type, price] of prices) if (Number.isNaN(price)) prices.delete(type);
  return prices;
}
