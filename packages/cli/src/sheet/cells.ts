import { type CellObject, SSF, utils, type WorkBook } from "@e965/xlsx";
import { cleanText } from "./sheet.ts";

/** The formats that each computer shows in its own way, so that the file does not say which number is the month. */
const localFormats = new Map([
  ["m/d/yy", "yyyy-mm-dd"],
  ["m/d/yy h:mm", "yyyy-mm-dd hh:mm"],
]);
/** A cell or a range within one row, with or without its sheet. A `$` before the row marks a constant. */
const inputPattern =
  /(?:(?:'((?:[^']|'')+)'|([\p{L}\d_.]+))!)?(?<![\w$:])\$?([A-Z]{1,3})(\d+)(?::\$?([A-Z]{1,3})\4)?(?![\w(:])/gu;
/** Formulas may refer to each other in a circle. */
const deepestChain = 4;

/** What the cell would hold in a CSV, except that a number keeps all its digits, and a date can be read in one way. */
export function textOf(cell: CellObject | undefined, date1904: boolean): string {
  const format = String(cell?.z ?? "");
  if (cell?.t !== "n" || !SSF.is_date(format)) return formerTextOf(cell);
  try {
    return cleanText(SSF.format(localFormats.get(format) ?? format, cell.v, { date1904 }));
  } catch {
    return formerTextOf(cell);
  }
}

/** As earlier releases read every cell, dates included. Journals hold keys that were made from it. */
export function formerTextOf(cell: CellObject | undefined): string {
  if (cell?.t === "e") return utils.format_cell(cell) || "#VALUE!";
  // A formula that no spreadsheet has worked out yet is not an empty cell.
  if (cell?.f && (cell.t === "z" || cell.v === undefined)) return "#CALC!";
  if (!cell || cell.t === "z") return "";
  const format = String(cell.z ?? "");
  const isShownOtherwise = cell.t === "n" && (SSF.is_date(format) || /^00+$/.test(format));
  return cleanText(isShownOtherwise ? utils.format_cell(cell) : String(cell.v ?? ""));
}

/** Whether a cell is a formula that reads cells, and all of those are empty, as when it was dragged past the data. */
export function hasEmptyInputs(
  book: WorkBook,
  sheet: string,
  cell: CellObject | undefined,
  depth = 0,
): boolean {
  if (!cell?.f || depth > deepestChain) return false;
  // ROW(A1) only counts, and does not read the cell.
  const formula = cell.f.replace(/"[^"]*"|\b(ROW|COLUMN)S?\([^)]*\)/g, "");
  const inputs = [...formula.matchAll(inputPattern)];
  return (
    inputs.length > 0 &&
    inputs.every(([, quotedName, plainName, first = "", row, last = first]) => {
      const name = quotedName?.replaceAll("''", "'") ?? plainName ?? sheet;
      const data = book.Sheets[name]?.["!data"];
      const cells = data?.[Number(row) - 1]?.slice(utils.decode_col(first), utils.decode_col(last) + 1) ?? [];
      return (
        data && cells.every((input) => !formerTextOf(input) || hasEmptyInputs(book, name, input, depth + 1))
      );
    })
  );
}
