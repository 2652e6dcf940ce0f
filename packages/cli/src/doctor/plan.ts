import { CommandError } from "../errors.ts";
import { amount, counted } from "../terminal/text.ts";

/** A job type, with the price on its card. */
export interface Offer {
  type: string;
  price: number;
}

/** What `--spend` may buy. */
export interface Plan {
  /** The cheapest picture from a prompt. */
  plain: Offer;
  /** The cheapest picture from a picture, if there is one. */
  edit: Offer | undefined;
  /** What the user is shown before being asked. */
  lines: string[];
  /** What it costs if nothing is refunded. */
  most: number;
}

/** Picks the cheapest jobs that can answer the questions. It throws if there is none with a price. */
export function planOf(prices: Map<string, number>, withWorker: boolean): Plan {
  const offers = [...prices].map(([type, price]) => ({ type, price })).sort((a, b) => a.price - b.price);
  const plain = offers.find(({ type }) => /_t2i(_|$)|text_to_image/.test(type));
  const edit = offers.find(({ type }) => /_i2i(_|$)|_edit$|image_to_image/.test(type));
  if (!plain) {
    throw new CommandError(
      "The rate cards give no price in credits for a picture, so nothing was bought. Run it without --spend.",
    );
  }
  const second = edit ?? plain;
  const jobs: [Offer, string][] = [
    [plain, "which runs to its end"],
    [second, "which is cancelled at once. It names a model and an organisation of yours, if you have them"],
    [second, "only if that order, sent again with its idempotency_key, makes another. It is cancelled too"],
  ];
  if (withWorker) jobs.push([plain, "which a new worker, inoue-doctor, claims and completes"]);
  const most = jobs.reduce((sum, [{ price }]) => sum + price, 0);
  const least = plain.price * (withWorker ? 2 : 1);
  const lines = [
    `This costs ${counted(least, "credit")} by the rate cards, or up to ${amount(most)} if a cancel is not refunded:`,
    ...jobs.map(([{ type, price }, fate]) => `  ${counted(price, "credit")} for a ${type} job, ${fate}.`),
  ];
  return { plain, edit, lines, most };
}
