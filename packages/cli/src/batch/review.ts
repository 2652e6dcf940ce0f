import { note } from "../terminal/notes.ts";
import { refuseChanges } from "./changes.ts";
import type { CheckedSheet } from "./check-sheet.ts";
import { History, type Orders, resolveDoubts } from "./earlier-runs.ts";
import { matchRows } from "./matching.ts";
import type { Records } from "./records.ts";
import { handleOf, rowsToRedo, startTakes } from "./redo.ts";
import { orderKey, type Result } from "./results.ts";
import { folderNotes, orderNotes, skipNotes } from "./review-notes.ts";
import { isRounded } from "./same-key.ts";
import { Selection, type SelectionFlags } from "./selection.ts";

/** The flags that say what to do about earlier runs. */
export interface ReviewFlags extends SelectionFlags {
  redo?: string[];
  resolve?: string[];
}

/** What a run is going to do. */
export interface Review {
  history: History;
  /** By key, in the sheet's order. */
  results: Map<string, Result>;
  selection: Selection;
  /** The rows that the flags let in, whatever `--limit` then leaves of them. */
  wanted: Result[];
  /** Those of them that `--redo` names. */
  redone: Result[];
}

/** Sets the sheet beside the folder, refuses what should not be bought, and says what the user would not expect. */
export async function review(orders: Orders, checked: CheckedSheet, flags: ReviewFlags): Promise<Review> {
  let history = await History.read(orders);
  let standing = await matchRows(orders, history, checked);
  if (flags.resolve) {
    const rows = [...standing.results.values()];
    await resolveDoubts(orders, flags.resolve, (key) => {
      const result = standing.results.get(key) ?? rows.find(({ row }) => handleOf(row.key) === key);
      return result ? orderKey(result) : key;
    });
    history = await History.read(orders);
    standing = await matchRows(orders, history, checked);
  }
  const { results, gone } = standing;
  const all = [...results.values()];
  const named = flags.redo ? rowsToRedo(flags.redo, results, gone) : new Set<Result>();
  if (flags.redo) for (const result of all) result.isSkipped ||= !named.has(result);
  const wanted = all.filter(({ isSkipped }) => !isSkipped);
  startTakes(all, named, orders.folder.records);
  const selection = new Selection(results, flags);
  const stranded = selection.narrow(checked);

  const toOrder = all.filter((result) => selection.isToOrder(result));
  for (const { row, status } of toOrder)
    if (status !== "in_doubt") for (const objection of row.objections) checked.problems.add(objection);
  await refuseChanges(history, checked, all, named);
  note(
    ...folderNotes(standing, orders.folder.records),
    ...orderNotes(standing, toOrder, checked.unit),
    ...skipNotes(stranded, named),
  );
  return { history, results, selection, wanted, redone: flags.redo ? wanted : [] };
}

/** Keeps what a later run must know of a review that has been agreed to. */
export function recordReview({ results, redone }: Review, records: Records): void {
  const redo = redone.map(orderKey);
  if (redo.some((key) => !records.openRedos.has(key))) records.add({ redo });
  for (const { row, name } of results.values()) {
    // A rounded number may be another row's key next time.
    if (name !== row.key && !isRounded(row.key) && records.namesByKey.get(row.key) !== name)
      records.add({ renamed: row.key, name });
  }
}
