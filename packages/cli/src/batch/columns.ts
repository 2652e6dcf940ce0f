import { fieldNamed, likelyField } from "../input/field-names.ts";
import { isJobType } from "../input/input-reader.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { quoted } from "../terminal/text.ts";
import type { Problems } from "./problems.ts";

/** What each column is for, by its place in a row. */
export interface Columns {
  fields: Map<string, number>;
  /** The user's own, which go to the results and not to the Backend. */
  carried: number[];
}

/** Sorts the columns into fields and the user's own. `carry` names some of the user's that look like fields. */
export function readColumns(sheet: Sheet, carry: string[], problems: Problems): Columns {
  const columns: Columns = { fields: new Map(), carried: [] };
  const lowered = (name: string): string => name.trim().toLowerCase();
  const own = new Set(carry.map(lowered));
  const present = new Set(sheet.columns.filter((name) => !own.has(lowered(name))).map(fieldNamed));
  for (const name of carry.filter((each) => !sheet.columns.map(lowered).includes(lowered(each)))) {
    problems.add({ message: `--carry: there is no column ${quoted(name)}.` });
  }

  for (const [at, column] of sheet.columns.entries()) {
    if (!column) continue;
    const isOwn = own.has(lowered(column)) || isRowIndex(sheet, at);
    const field = isOwn ? undefined : fieldNamed(column);
    if (field) {
      if (columns.fields.has(field)) problems.add({ column, message: `Another column is ${field} too.` });
      columns.fields.set(field, at);
      continue;
    }
    const holdsJobTypes = sheet.rows.some(({ cells }) => isJobType(cells[at] ?? ""));
    const likely = isOwn ? undefined : holdsJobTypes ? "job_type" : likelyField(column);
    if (likely && !present.has(likely)) {
      const message = `Did you mean ${likely}? If the column is your own, add --carry ${quoted(column)}.`;
      problems.add({ column, message });
    }
    columns.carried.push(at);
  }
  return columns;
}

/** Grok's `index` picks a picture of the task in `task_id`. With no task, it is the numbering that pandas writes. */
function isRowIndex({ columns }: Sheet, at: number): boolean {
  return fieldNamed(columns[at] ?? "") === "index" && !columns.some((name) => fieldNamed(name) === "task_id");
}

/** The header of a field's column, as the user wrote it. A field with no column goes by its own name. */
export function headerOf(sheet: Sheet, columns: Columns, field: string): string {
  return sheet.columns[columns.fields.get(field) ?? -1] ?? field;
}
