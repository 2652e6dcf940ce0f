import { CommandError } from "../errors.ts";
import { table } from "../terminal/table.ts";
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
    [plain, "runs to its end"],
    [second, "is cancelled; it names your model and organisation, if any"],
    [second, "is cancelled; ordered only if an idempotency_key is taken"],
  ];
  if (withWorker) jobs.push([plain, "is completed by a new worker, inoue-doctor"]);
  const most = jobs.reduce((sum, [{ price }]) => sum + price, 0);
  const least = plain.price * (withWorker ? 2 : 1);
  const lines = [
    `This costs ${counted(least, "credit")} by the rate cards, or up to ${amount(most)} if a cancel is not refunded:`,
    ...table(jobs.map(([{ type, price }, fate]) => ["", counted(price, "credit"), type, fate])),
  ];
  return { plain, edit, lines, most };
}
