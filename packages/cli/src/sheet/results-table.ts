import { fieldNamed } from "../input/field-names.ts";
import type { Sheet, SheetRow } from "./sheet.ts";

/** The columns of `results.csv` that tell how a row went, and are no input. */
const outcomes = ["status", "files", "credits", "job_id", "error", "asset_ids"];
const formulaStart = /^'*\s*[=+\-@＝＋－＠]/;

/** A spreadsheet runs a cell that begins as a formula does, unless an apostrophe comes first. */
export function guardFormula(cell: string): string {
  return formulaStart.test(cell) && !/^-\d+([.,]\d+)?$/.test(cell) ? `'${cell}` : cell;
}

/** Whether a sheet was made from a batch's `results.csv`. */
export function isResultsTable({ columns }: Sheet): boolean {
  return ["key", "status", "files", "job_id"].every((name) => columns.includes(name));
}

/** Undoes what the way through `results.csv` and a spreadsheet has done to the inputs. */
export function restoreInputs(sheet: Sheet): Sheet {
  const ratios = sheet.columns.findIndex((name) => fieldNamed(name) === "aspect_ratio");
  const rows = sheet.rows.map((row): SheetRow => {
    const cells = row.cells.map((cell, at) => (at === ratios ? asRatio(cell) : unguard(cell)));
    return cells.some((cell, at) => cell !== row.cells[at]) ? { formerCells: row.cells, ...row, cells } : row;
  });
  const outcomeColumns = sheet.columns.flatMap((name, at) => (outcomes.includes(name) ? at : []));
  return { ...sheet, rows, outcomeColumns };
}

function unguard(cell: string): string {
  return cell.startsWith("'") && formulaStart.test(cell) ? cell.slice(1) : cell;
}

/** The command wrote a ratio here, so a time such as `16:09` or `4:09:00 PM` can only be that ratio. */
function asRatio(cell: string): string {
  const [, hours, minutes, half] = /^(\d+):(\d\d)(?::00)?(?: ?([ap])m)?$/i.exec(cell) ?? [];
  if (!hours) return cell;
  const width = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `${width}:${Number(minutes)}`;
}
