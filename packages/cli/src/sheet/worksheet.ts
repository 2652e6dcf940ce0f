import type { CellObject, Range, WorkBook, WorkSheet } from "@e965/xlsx";
import { fieldNamed } from "../input/field-names.ts";
import { listed, quoted } from "../terminal/text.ts";
import { formerTextOf, hasEmptyInputs, textOf } from "./cells.ts";
import { tableUnder } from "./header.ts";
import { type Flaw, rowsNamed, type Sheet, type SheetRow } from "./sheet.ts";
import type { Picture } from "./xlsx-parts.ts";

type Grid = (CellObject[] | undefined)[];

/** A workbook that has been parsed. */
export interface Opened {
  book: WorkBook;
  /** As earlier releases parsed it. It is `book` itself, unless they cut a text short. */
  formerBook: WorkBook;
  awaitsCalculation: boolean;
}

/** One sheet of a workbook, read as the person who opens it sees it. */
export class Worksheet {
  readonly name: string;
  readonly rows: SheetRow[];
  readonly #opened: Opened;
  readonly #sheet: WorkSheet;
  /** The cells as the file has them, before a merged cell is given to each of its rows. */
  readonly #grid: Grid;

  constructor(opened: Opened, name: string) {
    this.name = name;
    this.#opened = opened;
    this.#sheet = opened.book.Sheets[name] ?? {};
    this.#grid = this.#sheet["!data"] ?? [];
    this.rows = this.#readRows();
  }

  /** The table under `header`, without the rows that only look like rows. */
  table(header: SheetRow, pictures: Picture[]): Sheet {
    const wide = new Map<number, Range>();
    for (const range of this.#sheet["!merges"] ?? []) {
      const spansColumns = header.cells.slice(range.s.c, range.e.c + 1).filter(Boolean).length > 1;
      if (spansColumns && formerTextOf(this.#grid[range.s.r]?.[range.s.c])) wide.set(range.s.r + 1, range);
    }
    const prompt = header.cells.findIndex((name) => fieldNamed(name) === "prompt");
    const headings: SheetRow[] = [];
    const dragged: SheetRow[] = [];
    const kept = this.rows.filter((row) => {
      const line = this.#grid[row.number - 1] ?? [];
      if (row.number <= header.number || !(wide.has(row.number) || line.some((cell) => cell?.f))) return true;
      const own = line.filter(formerTextOf);
      if (wide.has(row.number) && own.length === 1) return !headings.push(row);
      const isHollow = (cell: CellObject | undefined): boolean =>
        hasEmptyInputs(this.#opened.book, this.name, cell);
      const promptCell = line[prompt];
      if (own.every(({ f }) => f) && (row.cells[prompt] ? isHollow(promptCell) : own.some(isHollow)))
        return !dragged.push(row);
      if (row.flaws?.has(prompt)) return true;
      if (isHollow(promptCell)) addFlaw(row, prompt, "empty inputs");
      // LibreOffice saves a script's stand-in 0 as if it were a result, and no prompt is meant to be that number.
      else if (promptCell?.f && promptCell.v === 0) addFlaw(row, prompt, "uncalculated");
      return true;
    });

    const table = tableUnder(header, kept);
    const byNumber = new Map(table.rows.map((row) => [row.number, row]));
    for (const { row: at, firstColumn, lastColumn } of pictures) {
      const row = byNumber.get(at + 1);
      const last = Math.min(lastColumn, Math.max(firstColumn, table.columns.length - 1));
      for (let column = firstColumn; row && column <= last; column++) addFlaw(row, column, "picture");
    }
    if (headings.length > 0) {
      const texts = listed(headings, ({ number }) => this.#headingOf(number), 3);
      table.notes.push(
        `Left out, as headings that are merged across columns: ${rowsNamed(headings)} (${texts}).`,
      );
    }
    if (dragged.length > 0)
      table.notes.push(`Left out, as they hold only formulas that read empty cells: ${rowsNamed(dragged)}.`);
    const hiddenColumns = (this.#sheet["!cols"] ?? []).flatMap((column, at) => (column?.hidden ? at : []));
    return { ...table, hiddenColumns };
  }

  #headingOf(number: number): string {
    return quoted(this.#grid[number - 1]?.map(formerTextOf).find(Boolean) ?? "");
  }

  #readRows(): SheetRow[] {
    const { book, formerBook, awaitsCalculation } = this.#opened;
    const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
    const formerGrid = withMerges(formerBook.Sheets[this.name] ?? {}, "kept");
    return withMerges(this.#sheet, "emptied").flatMap((line = [], at) => {
      const cells = Array.from(line, (cell) => textOf(cell, date1904));
      if (!cells.some(Boolean)) return [];
      const row: SheetRow = { number: at + 1, cells };
      // Only a number, which may be a date, is read otherwise than it was from the same cell.
      const formerCells = Array.from(formerGrid[at] ?? [], (cell, column) =>
        cell === line[column] && cell?.t !== "n" ? (cells[column] ?? "") : formerTextOf(cell),
      );
      if (formerCells.some((text, column) => text !== (cells[column] ?? ""))) row.formerCells = formerCells;
      const { hidden, hpt } = this.#sheet["!rows"]?.[at] ?? {};
      if (hidden || hpt === 0) row.isHidden = true;
      for (const [column, cell] of line.entries()) {
        if (!cell?.f) continue;
        if (/\b(DISPIMG|IMAGE)\(/.test(cell.f)) addFlaw(row, column, "picture");
        // A program that cannot calculate stores a 0, or nothing.
        else if (cells[column] === "#CALC!" || (awaitsCalculation && cell.v === 0))
          addFlaw(row, column, "uncalculated");
      }
      return [row];
    });
  }
}

function addFlaw(row: SheetRow, column: number, flaw: Flaw): void {
  row.flaws = (row.flaws ?? new Map<number, Flaw>()).set(column, flaw);
}

/**
 * Cells that are merged down a column show one value for all their rows. The other cells that a merge covers show
 * nothing, though LibreOffice keeps their values.
 */
function withMerges(sheet: WorkSheet, covered: "kept" | "emptied"): Grid {
  const data: Grid = sheet["!data"] ?? [];
  if (!sheet["!merges"]?.length) return data;
  const grid = data.map((row) => row?.slice());
  for (const { s: from, e: to } of sheet["!merges"]) {
    const cell = grid[from.r]?.[from.c];
    for (const row of grid.slice(from.r, to.r + 1)) {
      if (covered === "emptied") row?.fill({ t: "z" }, from.c + 1, to.c + 1);
      if (cell && row?.some(formerTextOf)) row[from.c] = cell;
    }
  }
  return grid;
}
