import { CommandError } from "../errors.ts";
import { fieldNamed, suggestion } from "../input/field-names.ts";
import { cleanText, rowsNamed, type Sheet, type SheetRow } from "../sheet/sheet.ts";
import { listed, quoted } from "../terminal/text.ts";

/** The flags that leave rows out by what the sheet says of them. */
export interface FilterFlags {
  where?: string[] | undefined;
  skipHidden?: boolean | undefined;
}

/** Whether the flags let a row in. `key` is the one that it has been given, if its cell is empty. */
export type RowFilter = (row: SheetRow, key: string) => boolean;

/** A row must match each column that `--where` names, with any of the values that are given for it. */
export function rowFilter(sheet: Sheet, settings: Map<string, string>, flags: FilterFlags): RowFilter {
  const wanted = new Map<number, Set<string>>();
  for (const condition of flags.where ?? []) {
    const { at, value } = readCondition(sheet, condition);
    wanted.set(at, (wanted.get(at) ?? new Set<string>()).add(comparable(value)));
  }
  const conditions = [...wanted].map(([at, values]) => ({
    at,
    values,
    field: fieldNamed(sheet.columns[at] ?? ""),
  }));
  return ({ cells, isHidden }, key) =>
    !(isHidden && flags.skipHidden) &&
    conditions.every(({ at, values, field = "" }) => {
      const standIn = field === "key" ? key : settings.get(field);
      return (
        values.has(comparable(cells[at] ?? "")) || (!cells[at] && standIn && values.has(comparable(standIn)))
      );
    });
}

/** What each column of `--where` holds, for when no row matches. */
export function valuesSeen(sheet: Sheet, where: string[]): string[] {
  return [...new Set(where.map((condition) => readCondition(sheet, condition).at))].map((at) => {
    const values = [...new Set(sheet.rows.map(({ cells }) => cells[at] ?? ""))];
    return `The column ${quoted(sheet.columns[at] ?? "")} has ${listed(values, quoted)}.`;
  });
}

function readCondition({ columns, rows }: Sheet, condition: string): { at: number; value: string } {
  const [, given, value = ""] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
  if (!given)
    throw new CommandError(`--where takes COLUMN=VALUE, such as approved=yes, and got ${quoted(condition)}.`);
  const name = cleanText(given);
  const field = fieldNamed(name);
  const exact = columns.flatMap((column, at) => (column === name ? at : []));
  const near = columns.flatMap((column, at) =>
    column && (comparable(column) === comparable(name) || (field && fieldNamed(column) === field)) ? at : [],
  );
  const [at, second] = exact.length > 0 ? exact : near;
  const named = columns.filter(Boolean);
  if (at === undefined) {
    const hint = suggestion(name, named) || ` It has ${listed(named, quoted, 20)}.`;
    throw new CommandError(`--where: the sheet has no column ${quoted(name)}.${hint}`);
  }
  if (second !== undefined)
    throw new CommandError(`--where: the sheet has two columns named ${quoted(name)}.`);
  const uncalculated = rows.filter(({ flaws }) => flaws?.get(at) === "uncalculated");
  if (uncalculated.length > 0) {
    throw new CommandError(
      `--where: the formulas in the column ${quoted(name)} have not been calculated (${rowsNamed(uncalculated)}). Open the workbook in a spreadsheet program, and save it first.`,
    );
  }
  return { at, value: cleanText(value) };
}

/** Letter case does not count, and nor do the zeros that a cell's format adds after the point. */
function comparable(text: string): string {
  return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, "") : text.toLowerCase();
}
