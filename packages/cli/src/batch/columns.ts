import { fieldNamed, fieldsMeantBy, likelyField } from "../input/field-names.ts";
import { isJobType } from "../input/job-types.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { listed, quoted } from "../terminal/text.ts";
import type { Problems } from "./problems.ts";

/** What each column is for, by its place in a row. */
export interface Columns {
  fields: Map<string, number>;
  /** The user's own, which go to the results and not to the Backend. */
  carried: number[];
  /** Those of them that `--carry` names. */
  declared: Set<number>;
}

/** Sorts the columns into fields and the user's own. `carry` names some of the user's that look like fields. */
export function readColumns(sheet: Sheet, carry: string[], problems: Problems): Columns {
  const columns: Columns = { fields: new Map(), carried: [], declared: new Set() };
  const lowered = (name: string): string => name.trim().toLowerCase();
  const own = new Set(carry.map(lowered));
  const present = new Set(sheet.columns.filter((name) => !own.has(lowered(name))).map(fieldNamed));
  for (const name of carry.filter((each) => !sheet.columns.map(lowered).includes(lowered(each)))) {
    problems.add({ message: `--carry: there is no column ${quoted(name)}.` });
  }

  for (const [at, column] of sheet.columns.entries()) {
    if (!column || sheet.outcomeColumns?.includes(at)) continue;
    if (own.has(lowered(column))) columns.declared.add(at);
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

/** Lines that name the columns that show and are not sent, and those that are sent and do not show. */
export function columnNotes(sheet: Sheet, { fields, carried, declared }: Columns): string[] {
  const nameOf = (at: number): string => sheet.columns[at] ?? "";
  const hints = carried.flatMap((at) => {
    const meant = declared.has(at) ? [] : fieldsMeantBy(nameOf(at));
    const isHelpful = meant.length > 0 && !meant.some((field) => fields.has(field));
    return isHelpful ? ` To send ${quoted(nameOf(at))}, name it ${meant.join(" or ")}.` : [];
  });
  const hidden = [...fields.values()].filter(
    (at) => sheet.hiddenColumns?.includes(at) && sheet.rows.some(({ cells }) => cells[at]),
  );
  return [
    carried.length > 0 &&
      `Not sent, but carried over to the results: ${carried.map(nameOf).join(", ")}.${hints.join("")}`,
    hidden.length > 0 &&
      `Hidden in the workbook, but used all the same: the column${hidden.length > 1 ? "s" : ""} ${listed(hidden, (at) => quoted(nameOf(at)))}.`,
  ].filter((line) => line !== false);
}
