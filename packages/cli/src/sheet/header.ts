import { CommandError } from "../errors.ts";
import { fieldNamed, likelyField } from "../input/field-names.ts";
import { counted, quoted } from "../terminal/text.ts";
import { checkColumnCount, columnLetters, headerDepth, type Sheet, type SheetRow } from "./sheet.ts";

/** A row that may be the header. */
export interface Header {
  row: SheetRow;
  /** Two for each cell that names a field, and one for each that nearly does. */
  score: number;
}

/** The row near the top that names the most fields. Anything above it is a title. */
export function findHeader(rows: SheetRow[]): Header | undefined {
  let best: Header | undefined;
  for (const row of rows.slice(0, headerDepth)) {
    const names = [...new Set(row.cells)].filter((cell) => cell.length < 50);
    const score = names.reduce((sum, cell) => sum + (fieldNamed(cell) ? 2 : likelyField(cell) ? 1 : 0), 0);
    if (score > (best?.score ?? 0)) best = { row, score };
  }
  return best;
}

/** The error for a table in which {@link findHeader} finds nothing. */
export function noHeader(): CommandError {
  return new CommandError(
    'The file has no header: no row near the top names a column such as "prompt". Add one. A file with one prompt a line needs none, if its name ends in .txt.',
  );
}

/** The table that stands under a header. */
export function tableUnder(header: SheetRow, all: SheetRow[]): Sheet {
  const titles = all.filter(({ number }) => number < header.number);
  const isHeaderAgain = ({ cells }: SheetRow): boolean =>
    header.cells.every((name, at) => name === (cells[at] ?? ""));
  const rows = all.filter((row) => row.number > header.number && !isHeaderAgain(row));
  refuseTotals(rows.at(-1));

  const width = [header, ...rows].reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    0,
  );
  checkColumnCount(width);
  const columns = Array.from({ length: width }, (_, at) => {
    return header.cells[at] || (rows.some(({ cells }) => cells[at]) ? `column ${columnLetters(at)}` : "");
  });
  const first = titles[0]?.cells.find(Boolean);
  const notes = first
    ? [
        `The header is row ${header.number}. Skipped above it: ${counted(titles.length, "row")}, from ${quoted(first)}.`,
      ]
    : [];
  return { columns, rows, unit: "row", notes };
}

/** Where the prompts are the first column, "Total" would be painted. */
function refuseTotals(last: SheetRow | undefined): void {
  const label = last?.cells.find(Boolean) ?? "";
  if (/^((grand |sub)?totals?|sum):?$/i.test(label)) {
    throw new CommandError(`Row ${last?.number} is a row of totals (${quoted(label)}). Remove it.`);
  }
}
