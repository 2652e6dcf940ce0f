import { type CellObject, read, SSF, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { unzipSync } from "fflate";
import { CommandError } from "../errors.ts";
import { quoted } from "../terminal/text.ts";
import { findHeader, noHeader, tableUnder } from "./header.ts";
import { checkRowCount, cleanText, headerDepth, limits, type Sheet, type SheetRow } from "./sheet.ts";

/** Reads the one visible sheet that has a header, or the one that is `wanted`. */
export function readWorkbook(bytes: Buffer, wanted: string | undefined): Sheet {
  const book = open(bytes);
  const isVisible = (_: string, at: number): boolean => !book.Workbook?.Sheets?.[at]?.Hidden;
  const isWanted = (name: string): boolean => name.toLowerCase() === wanted?.toLowerCase();
  const names = book.SheetNames.filter(wanted === undefined ? isVisible : isWanted);
  const listed = (list: string[]): string => list.map(quoted).join(", ");
  if (names.length === 0)
    throw new CommandError(`The workbook has no such sheet. It has ${listed(book.SheetNames)}.`);

  const tables = names.flatMap((name) => {
    const rows = rowsOf(book.Sheets[name] ?? {});
    const header = findHeader(rows)?.row;
    return header ? [{ name, header, rows }] : [];
  });
  const [table] = tables;
  if (!table) throw noHeader();
  if (tables.length > 1) {
    const choices = listed(tables.map(({ name }) => name));
    throw new CommandError(`Several sheets have a header: ${choices}. Choose one with --sheet.`);
  }
  const sheet = tableUnder(table.header, table.rows);
  if (names.length > 1)
    sheet.notes.unshift(`The sheet ${quoted(table.name)} was read, as no other has a header.`);
  return sheet;
}

function open(bytes: Buffer): WorkBook {
  try {
    if (bytes.toString("latin1", 0, 2) === "PK") checkSize(bytes);
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      `The file cannot be read as a workbook (${(error as Error).message}). Save it again, as xlsx or CSV.`,
    );
  }
}

/** Counts bytes and rows without parsing, which is what takes the time and the memory. */
function checkSize(zip: Buffer): void {
  let unpacked = 0;
  const sheets = unzipSync(zip, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked <= limits.unpackedMegabytes * 2 ** 20) return /worksheets\/[^/]+\.xml$/.test(name);
      throw new CommandError(
        `The workbook unpacks to more than ${limits.unpackedMegabytes} MB, which is the limit.`,
      );
    },
  });
  for (const { buffer, byteOffset, length } of Object.values(sheets)) {
    const xml = Buffer.from(buffer, byteOffset, length).toString("latin1");
    let rows = 0;
    // A row that is only formatted has no value at its end, or anywhere.
    for (const row of xml.split("</row>")) if (/<\/(v|is)>/.test(row)) checkRowCount(++rows - headerDepth);
  }
}

function rowsOf(sheet: WorkSheet): SheetRow[] {
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  // Cells that are merged down a column show one value for all their rows.
  for (const { s: from, e: to } of sheet["!merges"] ?? []) {
    const cell = data[from.r]?.[from.c];
    for (const row of data.slice(from.r + 1, to.r + 1)) if (cell && row?.some(textOf)) row[from.c] = cell;
  }
  return data.flatMap((row, at) => {
    const cells = Array.from(row ?? [], textOf);
    return cells.some(Boolean) ? [{ number: at + 1, cells }] : [];
  });
}

/** What the cell would hold in a CSV, except that a number keeps all its digits. */
function textOf(cell: CellObject | undefined): string {
  if (cell?.t === "e") return utils.format_cell(cell) || "#VALUE!";
  // A formula that no spreadsheet has worked out yet is not an empty cell.
  if (cell?.f && (cell.t === "z" || cell.v === undefined)) return "#CALC!";
  if (!cell || cell.t === "z") return "";
  const format = String(cell.z ?? "");
  const isShownOtherwise = cell.t === "n" && (SSF.is_date(format) || /^00+$/.test(format));
  return cleanText(isShownOtherwise ? utils.format_cell(cell) : String(cell.v ?? ""));
}
