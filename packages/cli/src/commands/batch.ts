import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { checkSheet } from "../batch/check-sheet.ts";
import { Folder, names } from "../batch/folder.ts";
import { Meter } from "../batch/meter.ts";
import { commandLine } from "../batch/page/command-line.ts";
import { contactSheet } from "../batch/page/contact-sheet.ts";
import { type PriceFlags, showPrice } from "../batch/price.ts";
import { endedRedos } from "../batch/redo.ts";
import { printReport } from "../batch/report.ts";
import { isUneditedTable, resultsCsv } from "../batch/results-csv.ts";
import { type ReviewFlags, recordReview, review } from "../batch/review.ts";
import type { FilterFlags } from "../batch/row-filter.ts";
import { BatchRun, type RunFlags } from "../batch/run.ts";
import type { Context } from "../context.ts";
import { CommandError, sentenceOf } from "../errors.ts";
import { readSettings, type SettingFlags } from "../input/settings.ts";
import { cited } from "../invocation.ts";
import { connectToWait } from "../outage.ts";
import { checkOutFolder } from "../saving/check-out.ts";
import { type ReadOptions, readSheet } from "../sheet/read-sheet.ts";
import { canAsk, confirmSpending } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { withProgress } from "../terminal/progress.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends SettingFlags, ReadOptions, FilterFlags, ReviewFlags, PriceFlags, RunFlags {
  out?: string;
  yes?: boolean;
  carry?: string[];
}

/** From the built file, which is in `dist`. */
const sample = fileURLToPath(new URL("../samples/lighthouses.csv", import.meta.url));

/** `inoue batch` */
export async function batch(context: Context<Flags>): Promise<boolean> {
  const { flags, signal } = context;
  const [path = flags.demo ? sample : undefined] = context.args;
  const out = flags.out ?? (flags.demo ? "inoue-demo" : undefined);
  if (!path) throw new CommandError(`Name the sheet, as in ${cited("batch prompts.csv --out pictures")}.`);
  if (!out)
    throw new CommandError(
      "--out is missing. It names the folder for the files, and for the record of what is paid for.",
    );
  const settings = readSettings(flags);
  const sheet = await readSheet(path, flags);

  const { client, outage } = await connectToWait(context);
  const enums = await client.system.enums({ signal });
  const { carry = [], where, skipHidden } = flags;
  const checked = await checkSheet(sheet, { path, enums, settings, carry, where, skipHidden, signal });
  const folder = new Folder(out, flags.demo === true, (text) => isUneditedTable(text, checked));
  const orders = { client, folder, signal };
  try {
    await folder.inspect(path);
    // The check writes a trial file, and a dry run writes nothing.
    if (!flags.dryRun) await checkOutFolder(out);
    const plan = await review(orders, checked, flags);
    const { toOrder, credits } = await showPrice(context, orders, checked, plan);
    if (flags.dryRun) return true;
    // The demo's own sample is there to be run anywhere.
    if ((toOrder > 0 || credits > 0) && (path !== sample || canAsk()))
      await confirmSpending(
        context,
        toOrder > 0 ? `Order ${counted(toOrder, "row")}?` : "Order again if a job fails?",
      );
    await folder.begin();
    recordReview(plan, folder.records);

    context.start();
    const results = [...plan.results.values()];
    const meter = new Meter(results, plan.history.costs);
    const run = new BatchRun({ ...orders, ...plan, outage, flags, meter });
    await withProgress(
      () => meter.read(outage.isWaiting),
      () => run.run(checked.stages),
    );
    if (signal.aborted) note("Stopped. The jobs that were ordered go on at the Backend.");

    const total = meter.totalOf(folder.takes());
    const { carried } = checked;
    const page = { title: basename(path), folder: out, results: plan.results, carried, credits: total };
    const unwritten = await writeEach(folder, {
      [names.page]: () => contactSheet({ ...page, command: commandLine(path, out, flags) }),
      [names.results]: () => resultsCsv(results, carried, sheet.separator),
    });
    const redone = unwritten.size > 0 || signal.aborted ? [] : endedRedos(plan.wanted, folder.records);
    const hasEndedRedo = flags.redo !== undefined && redone.length > 0;
    printReport(context, {
      out,
      results,
      spent: meter.credits,
      total,
      stop: run.stop,
      unwritten,
      hasEndedRedo,
    });
    // This comes last, since a run that is killed before its report will be run again.
    if (redone.length > 0) folder.records.add({ redone });
    return (
      unwritten.size === 0 && results.every(({ status, isSkipped }) => isSkipped || status === "succeeded")
    );
  } finally {
    await folder.close();
  }
}

/** Gives the cause for each file that could not be written. No such failure may keep the report from being printed. */
async function writeEach(folder: Folder, files: Record<string, () => string>): Promise<Map<string, string>> {
  const causes = new Map<string, string>();
  for (const [name, textOf] of Object.entries(files)) {
    try {
      await folder.write(name, textOf());
    } catch (error) {
      causes.set(name, sentenceOf(error));
    }
  }
  return causes;
}
