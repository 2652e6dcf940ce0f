import { cited } from "../invocation.ts";
import { rowsNamed, type Sheet } from "../sheet/sheet.ts";
import { amount, counted, listed, quoted } from "../terminal/text.ts";
import type { Standing } from "./matching.ts";
import { isMadeKey } from "./plan.ts";
import type { Records } from "./records.ts";
import { redoFlag } from "./redo.ts";
import { outdatedSources, type Result } from "./results.ts";

/** How the folder and the sheet differ. */
export function folderNotes({ results, gone }: Standing, { namesByKey }: Records): string[] {
  const all = [...results.values()];
  const renamed = all.filter(({ row, name }) => name !== row.key && namesByKey.get(row.key) !== name);
  const renaming = ({ row, name, order }: Result): string =>
    `${quoted(row.roundedKey ?? row.key)} (${isMadeKey(name, order?.draft ?? row.draft) ? "had no key" : `was ${quoted(name)}`})`;
  const misread = all.filter(({ row, order }) => order && order.draft !== row.draft);
  const outdated = all.filter((result) => outdatedSources(result, results).length > 0);
  return [
    ...(renamed.length > 0
      ? [`Paid for under an earlier key, so each keeps its job and its files: ${listed(renamed, renaming)}.`]
      : []),
    ...lineFor(
      misread,
      (keys) =>
        `An earlier release misread a cell of ${keys}. Each keeps its job. For a take of what the sheet shows: ${redoFlag(misread)}`,
    ),
    ...lineFor(
      all.filter(({ hasChanged }) => hasChanged),
      (keys) => `Changed since they were ordered, but skipped, so they keep their files: ${keys}.`,
    ),
    ...lineFor(
      outdated,
      (keys) =>
        `Made from an earlier take of their reference, and kept as they are: ${keys}. To make them anew: ${redoFlag(outdated)}`,
    ),
    ...(gone.length > 0
      ? [
          `Not in the sheet any more: ${counted(gone.length, "earlier row")}. The files stay. A row that was edited is a new one.`,
        ]
      : []),
  ];
}

/** What the user may not expect of the rows that are about to be bought. */
export function orderNotes({ twins }: Standing, toOrder: Result[], unit: Sheet["unit"]): string[] {
  const hidden = toOrder.flatMap(({ row }) => (row.isHidden ? row : []));
  const repeated = toOrder.filter((result) => twins.has(result));
  const twinOf = (result: Result): string =>
    `${quoted(result.row.key)} (as ${quoted(twins.get(result) ?? "")})`;
  const unsaved = toOrder.flatMap(({ row, earlier }) => {
    const last = earlier.at(-1);
    return last?.status === "unfinished" && !last.outputs ? `${quoted(row.key)} (${last.jobId})` : [];
  });
  return [
    hidden.length > 0 &&
      `${amount(hidden.length)} of the rows to order ${hidden.length === 1 ? "is" : "are"} hidden in the workbook: ${rowsNamed(hidden, unit)}. --skip-hidden leaves them out.`,
    repeated.length > 0 &&
      `The same input has been paid for under another key, so each of these is a new take: ${listed(repeated, twinOf)}.`,
    unsaved.length > 0 &&
      `An earlier take is paid for, but was never saved: ${listed(unsaved, String)}. ${cited("jobs save JOB_ID")} gets it.`,
  ].filter((line) => line !== false);
}

/** The rows that are skipped though the user has asked for them. */
export function skipNotes(stranded: Result[], named: Set<Result>): string[] {
  const leftOut = [...named].filter(({ row }) => row.isLeftOut);
  return [
    ...lineFor(stranded, (keys) => `Skipped, as each needs the output of a row that is skipped: ${keys}.`),
    ...lineFor(leftOut, (keys) => `Not redone, as --where or --skip-hidden leaves them out: ${keys}.`),
  ];
}

function lineFor(results: Result[], line: (keys: string) => string): string[] {
  return results.length > 0 ? [line(listed(results, ({ row }) => quoted(row.key)))] : [];
}
