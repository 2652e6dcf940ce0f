import { CommandError } from "../errors.ts";
import { amount, listed } from "../terminal/text.ts";

/** A row that is not empty. Its `number` is the one that a spreadsheet or an editor shows. */
export interface SheetRow {
  number: number;
  cells: string[];
  /** As an earlier release misread them. What was paid for under that reading stays paid for. */
  formerCells?: string[];
  /** The workbook hides it, by a filter or by hand. */
  isHidden?: boolean;
  /** By the cell's place: what a cell shows that its text does not hold. */
  flaws?: Map<number, Flaw>;
}

/** A picture that lies over a cell, a formula that was never calculated, or one that made its text of empty cells. */
export type Flaw = "picture" | "uncalculated" | "empty inputs";

/** What a file of any format is read into. */
export interface Sheet {
  columns: string[];
  rows: SheetRow[];
  /** What a message calls a row. */
  unit: "row" | "line";
  /** What the user should know of how the file was read. */
  notes: string[];
  /** A CSV's own, which is the one that its author's Excel expects. */
  separator?: string;
  /** The places of the columns that a workbook hides. A format that does not say what is hidden has none. */
  hiddenColumns?: number[];
  /** The places of the columns that tell how an earlier run went, if the sheet was made from `results.csv`. */
  outcomeColumns?: number[];
}

/** A file over any of these is refused. */
export const limits = { megabytes: 50, unpackedMegabytes: 250, rows: 200_000, columns: 500 };

/** How far down a header is looked for. Empty rows do not count. */
export const headerDepth = 50;

/** Refuses a file with too many rows. */
export function checkRowCount(count: number): void {
  if (count <= limits.rows) return;
  throw new CommandError(`The file has more than ${amount(limits.rows)} rows, which is the limit. Split it.`);
}

/** Refuses a file with too many columns. */
export function checkColumnCount(count: number): void {
  if (count > limits.columns) {
    throw new CommandError(`The file has more than ${limits.columns} columns, which is the limit.`);
  }
}

/** Refuses a text that no spreadsheet could have saved, before a parser spends minutes on its empty cells. */
export function checkLines(text: string): void {
  const [mostLines, longestLine] = [1_100_000, 1_000_000];
  for (let start = 0, count = 1; start < text.length; count++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (count > mostLines)
      throw new CommandError(`The file has more than ${amount(mostLines)} lines, which is the limit.`);
    // A JSON array may well be one line.
    if (end - start > longestLine && text[start] !== "[") {
      throw new CommandError(
        `Line ${count} is longer than ${amount(longestLine)} characters, which is the limit.`,
      );
    }
    start = end;
  }
}

/** One spelling for text that looks the same, so that a row is not paid for again when another program saves it. */
export function cleanText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f]/g, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .trim();
}

/** A column's name in a spreadsheet: A for 0, and AA for 26. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26))
  );
}

/** Such as `row 2`, or `rows 2, 5 and 9`. */
export function rowsNamed(rows: { number: number }[], unit: Sheet["unit"] = "row"): string {
  return `${unit}${rows.length === 1 ? "" : "s"} ${listed(rows, ({ number }) => String(number))}`;
}
