import { type Quote, quote, SdkError } from "@inoue-ai/core";
import { fieldOf, problemOf } from "@inoue-ai/core/internal";
import type { Context } from "../context.ts";
import { CommandError, sentenceOf } from "../errors.ts";
import { note } from "../terminal/notes.ts";
import { amount, counted } from "../terminal/text.ts";
import type { CheckedSheet } from "./check-sheet.ts";
import { askForEach, type Orders } from "./earlier-runs.ts";
import type { Row } from "./plan.ts";
import { describeRow } from "./report.ts";
import { inputOf, orderKey, type Result } from "./results.ts";
import type { Review } from "./review.ts";
import type { ReportReference } from "./stages.ts";

/** The flags that bear on the price. */
export interface PriceFlags {
  dryRun?: boolean;
  maxCredits?: number;
  retryFailed?: number;
}

/** Stands for an output that does not exist yet. No price depends on it. */
const futureAsset = "00000000-0000-4000-8000-000000000000";

/** Shows the most that is left to pay beside the wallet, which is a dry run's result. */
export async function showPrice(
  context: Context<PriceFlags>,
  orders: Orders,
  { problems, reportReference }: CheckedSheet,
  { results, selection }: Review,
): Promise<Pick<Quote, "credits" | "toOrder">> {
  const { client, folder, signal } = orders;
  const { retryFailed, maxCredits, dryRun, json } = context.flags;
  const all = [...results.values()];
  const pending = all.filter((result) => selection.isPending(result));
  await checkAssets(orders, pending, reportReference);
  problems.throwIfAny();
  const items = pending.map((result) => ({
    key: orderKey(result),
    input: inputOf(result, results, futureAsset),
  }));
  const { credits, toOrder } = await quote(client, items, {
    retryFailed,
    journal: folder.journal,
    signal,
  }).catch((error: unknown) => {
    const row = pending[problemOf(error).itemIndex ?? -1]?.row;
    if (row) problems.add({ row: row.number, message: sentenceOf(fieldOf(error, "cause")) });
    problems.throwIfAny();
    throw error;
  });
  const wallet = Number((await client.credits.wallet({ signal })).balance_credits);
  const isKnown = Number.isFinite(credits);
  if (!isKnown && maxCredits !== undefined) {
    throw new CommandError(
      "--max-credits cannot be kept: the Backend has no price in credits for one of the job types.",
    );
  }

  const skipped = all.filter(({ status }) => status === "skipped").length;
  const ordered = all.length - toOrder - skipped;
  const counts = [`${amount(toOrder)} to order`];
  if (ordered > 0) counts.push(`${amount(ordered)} ordered before`);
  if (skipped > 0) counts.push(`${amount(skipped)} skipped`);
  const price = isKnown
    ? `at most ${counted(credits, "credit")}`
    : "not known, as a job type has none in credits";
  const lines = [
    `${counted(all.length, "row")}: ${counts.join(", ")}.`,
    `Price: ${price}. Wallet: ${counted(wallet, "credit")}.`,
  ];
  if (isKnown && credits > wallet)
    lines.push("The wallet may run out. The batch then stops, and a later run goes on from there.");
  if (maxCredits !== undefined)
    lines.push(`It stops at ${counted(maxCredits, "credit")}, earlier runs included.`);
  if (dryRun) {
    const rows = json
      ? all.map(({ row, isSkipped }) => ({ ...describeRow(row), ...(isSkipped && { skipped: true }) }))
      : [];
    context.print({ credits, to_order: toOrder, ordered, skipped, wallet, rows }, lines);
  } else note(...lines);
  return { credits, toOrder };
}

/** Reports each asset's id, in a row that is still to order, that the Backend does not know. */
async function checkAssets(
  { client, signal }: Orders,
  results: Result[],
  report: ReportReference,
): Promise<void> {
  const uses: { row: Row; field: string; id: string }[] = [];
  for (const { row } of results.filter(({ status }) => status === "not_started")) {
    for (const [field, list] of Object.entries(row.draft.references))
      for (const { kind, id } of list) if (kind === "asset") uses.push({ row, field, id });
  }
  const unknown = new Set<string>();
  await askForEach(
    uses.map(({ id }) => id),
    (id) =>
      client.assets.getUrl(id, { signal }).catch((error: unknown) => {
        if (!(error instanceof SdkError)) throw error;
        // Any other refusal of a link says nothing about the asset's use as a reference.
        if (error.status === 404) unknown.add(id);
      }),
  );
  for (const { row, field, id } of uses)
    if (unknown.has(id)) report(row, field, `You have no asset with the id ${id}.`);
}
