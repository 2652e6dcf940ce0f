import { read, type WorkBook } from "@e965/xlsx";
import { CommandError, sentenceOf } from "../errors.ts";
import { quoted } from "../terminal/text.ts";
import { findHeader, noHeader } from "./header.ts";
import type { Sheet } from "./sheet.ts";
import { type Opened, Worksheet } from "./worksheet.ts";
import { XlsxParts } from "./xlsx-parts.ts";

/** Reads the one visible sheet that has a header, or the one that is `wanted`. */
export function readWorkbook(bytes: Buffer, wanted: string | undefined): Sheet {
  const { parts, ...opened } = open(bytes);
  const { book } = opened;
  const isVisible = (_: string, at: number): boolean => !book.Workbook?.Sheets?.[at]?.Hidden;
  const isWanted = (name: string): boolean => name.toLowerCase() === wanted?.toLowerCase();
  const names = book.SheetNames.filter(wanted === undefined ? isVisible : isWanted);
  const listed = (list: string[]): string => list.map(quoted).join(", ");
  if (names.length === 0)
    throw new CommandError(`The workbook has no such sheet. It has ${listed(book.SheetNames)}.`);

  const tables = names.flatMap((name) => {
    const worksheet = new Worksheet(opened, name);
    const header = findHeader(worksheet.rows)?.row;
    return header ? [{ name, header, worksheet }] : [];
  });
  const [table] = tables;
  if (!table) throw noHeader();
  if (tables.length > 1) {
    const choices = listed(tables.map(({ name }) => name));
    throw new CommandError(`Several sheets have a header: ${choices}. Choose one with --sheet.`);
  }
  const sheet = table.worksheet.table(
    table.header,
    parts?.picturesOn(book.SheetNames.indexOf(table.name)) ?? [],
  );
  if (names.length > 1)
    sheet.notes.unshift(`The sheet ${quoted(table.name)} was read, as no other has a header.`);
  if (parts?.hasMedia)
    sheet.notes.push(
      "The pictures in the workbook are not read. A row's picture is a file that its reference names.",
    );
  if (parts?.isXlsx) return sheet;
  const limit =
    "This workbook is not an xlsx file, so its hidden rows, and pictures on its cells, may go unnoticed.";
  return { ...sheet, notes: [...sheet.notes, `${limit} Save it as xlsx to have them checked.`] };
}

function open(bytes: Buffer): Opened & { parts: XlsxParts | undefined } {
  try {
    const parts = bytes.toString("latin1", 0, 2) === "PK" ? new XlsxParts(bytes) : undefined;
    const formerBook = parse(bytes);
    const mended = parts?.withWholeTexts();
    const book = mended ? parse(mended) : formerBook;
    return { book, formerBook, parts, awaitsCalculation: parts?.awaitsCalculation ?? false };
  } catch (error) {
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      `The file cannot be read as a workbook (${sentenceOf(error)}). Save it again, as xlsx or CSV.`,
    );
  }
}

/** `cellStyles` is what makes SheetJS say which rows and columns are hidden. */
function parse(bytes: Uint8Array): WorkBook {
  return read(bytes, {
    dense: true,
    cellNF: true,
    cellStyles: true,
    cellText: false,
    cellHTML: false,
    sheetStubs: true,
  });
}
