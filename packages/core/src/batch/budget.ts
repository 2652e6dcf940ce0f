import { ensure } from "../checks/values.ts";
import { UsageError } from "../errors.ts";
import type { Job, RateCardEntry } from "../generated/schemas.ts";
import type { Input } from "../ordering/input.ts";
import type { Ledger } from "../ordering/ledger.ts";
import { costOf } from "../ordering/order.ts";
import type { Gate } from "../ordering/shop.ts";

/** Sums of decimal prices are not exact. */
const roundingSlack = 1e-9;

/** Thrown through an order that the batch may no longer place. Its `cause` says why. */
export class NotStarted extends Error {}

/** Says whether a batch may buy one more job. Once it has said no, that stands. */
export class Budget implements Gate {
  hasOrdered = false;

  #reason: unknown;
  #limit: { maxCredits: number; prices: Map<string, number>; unpricedCredits: number } | undefined;
  #requestsOut = 0;
  readonly #ledger: Ledger;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** No route quotes a price, so of several cards the dearest counts. One in another unit leaves no price. */
  limitTo(maxCredits: number, cards: RateCardEntry[]): void {
    const prices = new Map<string, number>();
    for (const card of cards) {
      const price = card.rate_unit === "credits" ? costOf(card) : undefined;
      prices.set(card.job_type, Math.max(prices.get(card.job_type) ?? 0, price ?? Number.NaN));
    }
    this.#limit = { maxCredits, prices, unpricedCredits: 0 };
    for (const { credits, job_type, pictures = 1 } of this.#ledger.entries()) {
      if (credits === undefined) this.#limit.unpricedCredits += this.#priceOfType(job_type) * pictures;
    }
  }

  stop(reason: unknown): void {
    this.#reason ??= reason;
  }

  /** The most that an input may cost. It is not published whether each picture of a job is charged. */
  priceOf(input: Input): number | undefined {
    return this.#limit && this.#priceOfType(input.jobType) * input.pictures;
  }

  admit(input: Input): number | undefined | "later" {
    const reason = this.#reason ?? this.#ledger.failure;
    if (reason) throw new NotStarted("", { cause: reason });
    const price = this.priceOf(input);
    if (!this.#limit || price === undefined) return undefined;
    const { maxCredits, unpricedCredits } = this.#limit;
    const spent = this.#ledger.credits + unpricedCredits;
    if (spent + price <= maxCredits + roundingSlack) return price;
    // An order that is out may yet be refused, or cost less.
    if (this.#requestsOut > 0) return "later";
    this.stop(
      new UsageError(
        `maxCredits is ${maxCredits}, of which ${spent} are spent, and the next job may cost ${price}`,
      ),
    );
    return this.admit(input);
  }

  begin(input: Input): (job: Job | undefined) => void {
    this.hasOrdered = true;
    this.#requestsOut++;
    return (job) => {
      this.#requestsOut--;
      // A job that cost more than its card said sets the price from now on.
      const cost = job && costOf(job);
      if (cost && cost > (this.priceOf(input) ?? Infinity))
        this.#limit?.prices.set(input.jobType, cost / input.pictures);
    };
  }

  #priceOfType(jobType: string | undefined): number {
    const price = this.#limit?.prices.get(jobType ?? "") ?? Number.NaN;
    ensure(
      price >= 0,
      `maxCredits has no price to go by: credits.rateCards gives none in credits for ${jobType}`,
    );
    return price;
  }
}
