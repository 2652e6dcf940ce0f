import { dirname } from "node:path";
import type { Enums } from "@inoue-ai/core";
import { InputReader, sourceFields } from "../input/input-reader.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { note } from "../terminal/notes.ts";
import { headerOf, readColumns } from "./columns.ts";
import { type Row, readRows } from "./plan.ts";
import { Problems } from "./problems.ts";
import { intoStages, type ReportReference } from "./stages.ts";

/** A sheet whose rows can all be ordered. */
export interface CheckedSheet {
  rows: Row[];
  stages: Row[][];
  /** The names of the user's own columns. */
  carried: string[];
  /** For the checks that come later. */
  problems: Problems;
  reportReference: ReportReference;
}

interface Given {
  path: string;
  enums: Enums;
  settings: Map<string, string>;
  carry: string[];
  signal: AbortSignal;
}

/** Checks the header and every row, and says how they were read. It throws with all the faults that it finds. */
export async function checkSheet(
  sheet: Sheet,
  { path, enums, settings, carry, signal }: Given,
): Promise<CheckedSheet> {
  note(...sheet.notes);
  const problems = new Problems(sheet.unit);
  const columns = readColumns(sheet, carry, problems);
  // A misspelt column would be a fault in every row as well.
  problems.throwIfAny();
  const carried = columns.carried.map((at) => sheet.columns[at] ?? "");
  if (carried.length > 0) note(`Not sent, but carried over to the results: ${carried.join(", ")}.`);

  const reader = new InputReader(enums, settings, dirname(path));
  const rows = await readRows({ sheet, columns, settings, reader, problems, signal });
  const reportReference: ReportReference = (row, field, message) => {
    const given = [field, ...sourceFields].find((name) => columns.fields.has(name)) ?? field;
    problems.add({ row: row.number, column: headerOf(sheet, columns, given), message });
  };
  const stages = intoStages(rows, reportReference);
  problems.throwIfAny();
  note(...reader.defaultNotes);
  return { rows, stages, carried, problems, reportReference };
}
