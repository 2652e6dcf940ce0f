import { ensure } from "../checks/values.ts";
import type { OrderRecord } from "../ordering/stores/records.ts";

/** Sums of decimal prices are not exact. */
const roundingSlack = 1e-9;

/** What one key has cost: credits where they are known, and otherwise pictures at their type's price. */
interface Charge {
  credits: number;
  type: string;
  pictures: number;
}

/** Counts what a batch has spent. An order that is open counts as paid, and a failed job's refund is not counted on. */
export class Budget {
  readonly #prices: Map<string, number>;
  readonly #charges = new Map<string, Charge>();
  readonly #unpricedPictures = new Map<string, number>();
  #credits = 0;

  constructor(
    readonly maxCredits: number,
    prices: Map<string, number>,
  ) {
    this.#prices = prices;
  }

  get spent(): number {
    let spent = this.#credits;
    for (const [job_type, pictures] of this.#unpricedPictures) spent += this.priceOf({ job_type, pictures });
    return spent;
  }

  /** The most that a job may cost. It is not published whether each of its pictures is charged. */
  priceOf({ job_type = "", pictures = 1 }: Pick<OrderRecord, "job_type" | "pictures">): number {
    const price = this.#prices.get(job_type);
    ensure(
      price !== undefined,
      `maxCredits has no price to go by: credits.rateCards gives none in credits for ${job_type}`,
    );
    return price * pictures;
  }

  allows(intent: OrderRecord): boolean {
    return this.spent + this.priceOf(intent) <= this.maxCredits + roundingSlack;
  }

  /** Counts a key's record in place of its last one. */
  count(
    key: string,
    { state, job_type: type = "", pictures = 1, credits = 0, retries = 0 }: OrderRecord,
  ): void {
    const jobs = retries + (state === "not_ordered" ? 0 : 1);
    const charge = { credits: credits * jobs, type, pictures: credits || !type ? 0 : pictures * jobs };
    // A job that cost more than its card said sets the price from now on.
    if (credits / pictures > (this.#prices.get(type) ?? Infinity)) this.#prices.set(type, credits / pictures);
    this.#add(this.#charges.get(key), -1);
    this.#add(charge, 1);
    this.#charges.set(key, charge);
  }

  #add(charge: Charge | undefined, sign: number): void {
    if (!charge) return;
    const pictures = (this.#unpricedPictures.get(charge.type) ?? 0) + sign * charge.pictures;
    this.#credits += sign * charge.credits;
    if (pictures > 0) this.#unpricedPictures.set(charge.type, pictures);
    else this.#unpricedPictures.delete(charge.type);
  }
}
