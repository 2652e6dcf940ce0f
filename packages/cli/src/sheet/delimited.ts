import { CsvError, type Options, parse } from "csv-parse/sync";
import { CommandError } from "../errors.ts";
import { findHeader, type Header, noHeader, tableUnder } from "./header.ts";
import {
  checkColumnCount,
  checkRowCount,
  cleanText,
  headerDepth,
  type Sheet,
  type SheetRow,
} from "./sheet.ts";

const separators = [",", ";", "\t", "|"];
/** Decoding has refused every NUL, so with this each line is one cell. */
const noSeparator = "\0";
/** Excel's own limit. Up to it, columns that are empty do not count. */
const widestRow = 16_384;
const headBytes = 200_000;

/** Reads CSV or TSV, with the separator that gives the best header. It gives nothing for a file of prompts. */
export function readDelimited(text: string, expected: "table" | "table or prompts"): Sheet | undefined {
  const found = findSeparator(text);
  if (expected === "table or prompts" && !(found && isSurelyTable(found))) return undefined;
  if (!found) throw noHeader();

  // Under a header of one name, a comma is part of the prompt.
  const isOneColumn = found.header.row.cells.length === 1;
  const rows = readRows(text, isOneColumn ? noSeparator : found.separator);
  const header = findHeader(rows)?.row;
  if (!header) throw noHeader();
  refuseSplitCells(header, rows, found.separator);
  return { ...tableUnder(header, rows), separator: found.separator };
}

interface Found {
  separator: string;
  header: Header;
  isFirstRow: boolean;
}

function findSeparator(text: string): Found | undefined {
  const head = text.slice(0, headBytes);
  let best: Found | undefined;
  for (const separator of separators) {
    const rows = split(head, separator, {
      relax_quotes: true,
      skip_records_with_error: true,
      to: headerDepth,
    });
    const header = findHeader(rows);
    if (!header) continue;
    const lead = header.score - (best?.header.score ?? 0);
    if (lead > 0) best = { separator, header, isFirstRow: header.row === rows[0] };
  }
  return best;
}

/** A prompt can hold a field's name between two commas, as "portrait, quality, sound" does. */
function isSurelyTable({ separator, header: { row, score }, isFirstRow }: Found): boolean {
  const hasPrompt = row.cells.some((cell) => /^prompts?$/i.test(cell));
  return hasPrompt ? isFirstRow || separator === "\t" || score >= 4 : separator === "\t" && score >= 4;
}

function readRows(text: string, separator: string): SheetRow[] {
  try {
    return split(text, separator, {});
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // People type quotes inside a cell without doubling them. That is safe to allow while each row is one line,
    // since a quote that is left open would swallow the rows below it.
    return split(text, separator, { relax_quotes: true }, true);
  }
}

function split(text: string, delimiter: string, options: Options, isLineEach = false): SheetRow[] {
  const rows: SheetRow[] = [];
  let number = 0;
  const openQuote = (row: number): CommandError =>
    new CommandError(
      `Row ${row} has a quote (") that is not closed. Close it, and double any quote inside a cell.`,
    );
  const keep = (record: string[]): string[] | undefined => {
    number++;
    if (isLineEach && record.some((cell) => cell.includes("\n"))) throw openQuote(number);
    if (record.length > widestRow) checkColumnCount(record.length);
    const cells = record.map(cleanText);
    if (!cells.some(Boolean)) return undefined;
    checkRowCount(rows.push({ number, cells }) - headerDepth);
    // Only a record that is given back counts towards `to`.
    return options.to ? record : undefined;
  };
  try {
    const layout = { delimiter, record_delimiter: "\n", relax_column_count: true, trim: delimiter !== "\t" };
    parse(text, { ...layout, ...options, on_record: keep });
  } catch (error) {
    throw isLineEach && error instanceof CsvError ? openQuote(number + 1) : error;
  }
  return rows;
}

/** A separator in a cell with no quotes cuts the prompt short, and moves the rest into the next columns. */
function refuseSplitCells(header: SheetRow, all: SheetRow[], separator: string): void {
  const rows = all.filter(({ number }) => number > header.number);
  const width = header.cells.length;
  const isEveryRowLonger = rows.every(({ cells }) => cells.length > width);
  const long = rows.find(
    ({ cells }) => cells.length > width && (!isEveryRowLonger || cells.slice(width).some(Boolean)),
  );
  if (!long) return;
  throw new CommandError(
    `Row ${long.number} has ${long.cells.length} cells, and the header has ${width}. Put quotes around a cell that holds ${separator === "\t" ? "a tab" : `"${separator}"`}.`,
  );
}
