import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Quote } from "@inoue-ai/core";
import { type CheckedSheet, checkSheet } from "../batch/check-sheet.ts";
import { contactSheet } from "../batch/contact-sheet.ts";
import { type Orders, resolveDoubts, standingOf } from "../batch/earlier-runs.ts";
import { Folder, names } from "../batch/folder.ts";
import { Meter } from "../batch/meter.ts";
import { checkAssets, priceOf } from "../batch/price.ts";
import { describeRow, printReport } from "../batch/report.ts";
import type { Result } from "../batch/results.ts";
import { resultsCsv } from "../batch/results-csv.ts";
import { type RunFlags, runStage } from "../batch/run.ts";
import type { Context } from "../context.ts";
import { CommandError, sentenceOf } from "../errors.ts";
import { readSettings, type SettingFlags } from "../input/settings.ts";
import { connectToWait } from "../outage.ts";
import { type ReadOptions, readSheet } from "../sheet/read-sheet.ts";
import { canAsk, confirmSpending } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { withProgress } from "../terminal/progress.ts";
import { amount, counted } from "../terminal/text.ts";

interface Flags extends SettingFlags, ReadOptions, RunFlags {
  out?: string;
  yes?: boolean;
  dryRun?: boolean;
  carry?: string[];
  resolve?: string[];
}

/** From the built file, which is in `dist`. */
const sample = fileURLToPath(new URL("../samples/lighthouses.csv", import.meta.url));

/** `inoue batch` */
export async function batch(context: Context<Flags>): Promise<boolean> {
  const { flags, signal } = context;
  const [path = flags.demo ? sample : undefined] = context.args;
  const out = flags.out ?? (flags.demo ? "inoue-demo" : undefined);
  if (!path) throw new CommandError("Name the sheet, as in: inoue batch prompts.csv --out pictures");
  if (!out)
    throw new CommandError(
      "--out is missing. It names the folder for the files, and for the record of what is paid for.",
    );
  const settings = readSettings(flags);
  const sheet = await readSheet(path, flags);

  const { client, outage } = await connectToWait(context);
  const enums = await client.system.enums({ signal });
  const checked = await checkSheet(sheet, { path, enums, settings, carry: flags.carry ?? [], signal });
  const folder = new Folder(out, flags.demo === true);
  const orders = { client, folder, signal };
  try {
    await folder.inspect(path);
    await resolveDoubts(orders, flags.resolve ?? []);
    const byKey = await standingOf(orders, checked.rows);
    const { toOrder, credits } = await showPrice(context, orders, checked, byKey);
    if (flags.dryRun) return true;
    // The demo's own sample is there to be run anywhere.
    if ((toOrder > 0 || credits > 0) && (path !== sample || canAsk()))
      await confirmSpending(
        context,
        toOrder > 0 ? `Order ${counted(toOrder, "row")}?` : "Order again if a job fails?",
      );
    await folder.begin();

    context.start();
    const results = [...byKey.values()];
    const meter = new Meter(results);
    const run = { ...orders, outage, flags, meter, results: byKey };
    try {
      await withProgress(
        () => meter.read(outage.isWaiting),
        async () => {
          for (const stage of checked.stages) if (!signal.aborted) await runStage(run, stage);
        },
      );
    } catch (error) {
      if (!signal.aborted) {
        note(`inoue: ${sentenceOf(error)}`);
        for (const result of results) if (result.status !== "succeeded") result.error ??= sentenceOf(error);
      }
    }
    if (signal.aborted) note("Stopped. The jobs that were ordered go on at the Backend.");
    await folder.write(names.page, contactSheet(basename(path), results, checked.carried));
    await folder.write(names.results, [resultsCsv(results, checked.carried, sheet.separator)]);
    printReport(context, out, results, meter.credits);
    return results.every(({ status }) => status === "succeeded");
  } finally {
    await folder.close();
  }
}

/** Shows the price beside the wallet, which is a dry run's result. */
async function showPrice(
  context: Context<Flags>,
  orders: Orders,
  { rows, problems, reportReference }: CheckedSheet,
  results: Map<string, Result>,
): Promise<Quote> {
  const { retryFailed, maxCredits, dryRun } = context.flags;
  await checkAssets(orders, [...results.values()], reportReference);
  problems.throwIfAny();
  const { credits, toOrder, ordered } = await priceOf(orders, results, { retryFailed, problems });
  const wallet = Number((await orders.client.credits.wallet({ signal: orders.signal })).balance_credits);
  const isKnown = Number.isFinite(credits);
  if (!isKnown && maxCredits !== undefined) {
    throw new CommandError(
      "--max-credits cannot be kept: the Backend has no price in credits for one of the job types.",
    );
  }

  const price = isKnown
    ? `at most ${counted(credits, "credit")}`
    : "not known, as a job type has none in credits";
  const lines = [
    `${counted(rows.length, "row")}: ${amount(toOrder)} to order${ordered > 0 ? `, ${amount(ordered)} ordered before` : ""}.`,
    `Price: ${price}. Wallet: ${counted(wallet, "credit")}.`,
    ...(isKnown && credits > wallet
      ? ["The wallet may run out. The batch then stops, and a later run goes on from there."]
      : []),
    ...(maxCredits === undefined
      ? []
      : [`It stops at ${counted(maxCredits, "credit")}, earlier runs included.`]),
  ];
  if (!dryRun) note(...lines);
  else
    context.print(
      { credits, to_order: toOrder, ordered, wallet, rows: context.flags.json ? rows.map(describeRow) : [] },
      lines,
    );
  return { credits, toOrder, ordered };
}
