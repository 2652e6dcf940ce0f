import { dirname } from "node:path";
import type { Enums } from "@inoue-ai/core";
import { InputReader } from "../input/input-reader.ts";
import { sourceFields } from "../input/job-types.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { note } from "../terminal/notes.ts";
import { columnNotes, headerOf, readColumns } from "./columns.ts";
import { type Row, readRows } from "./plan.ts";
import { Problems } from "./problems.ts";
import { followRespellings } from "./respelled-references.ts";
import { type FilterFlags, rowFilter, valuesSeen } from "./row-filter.ts";
import { intoStages, type ReportReference } from "./stages.ts";

/** A sheet whose rows can all be ordered. */
export interface CheckedSheet {
  rows: Row[];
  /** Each row comes in a later stage than the rows that it refers to. */
  stages: Row[][];
  /** The names of the user's own columns. */
  carried: string[];
  unit: Sheet["unit"];
  /** For the checks that come later. */
  problems: Problems;
  reportReference: ReportReference;
}

interface Given extends FilterFlags {
  path: string;
  enums: Enums;
  settings: Map<string, string>;
  carry: string[];
  signal: AbortSignal;
}

/** Checks the header and every row, and says how they were read. It throws with all the faults that it finds. */
export async function checkSheet(
  sheet: Sheet,
  { path, enums, settings, carry, signal, ...filters }: Given,
): Promise<CheckedSheet> {
  note(...sheet.notes);
  const problems = new Problems(sheet.unit);
  const columns = readColumns(sheet, carry, problems);
  // A misspelt column would be a fault in every row as well.
  problems.throwIfAny();
  const carried = columns.carried.map((at) => sheet.columns[at] ?? "");
  const isWanted = rowFilter(sheet, settings, filters);
  note(...columnNotes(sheet, columns));
  if (filters.skipHidden && !sheet.hiddenColumns)
    note(
      "--skip-hidden leaves nothing out, as only a workbook says which rows are hidden. This file has them all.",
    );

  const reader = new InputReader(enums, settings, dirname(path));
  const rows = await readRows({ sheet, columns, settings, reader, isWanted, problems, signal });
  const reportReference: ReportReference = (row, field, message) => {
    if (row.isLeftOut) return;
    const given = [field, ...sourceFields].find((name) => columns.fields.has(name)) ?? field;
    problems.add({ row: row.number, column: headerOf(sheet, columns, given), message });
  };
  note(...followRespellings(rows));
  const stages = intoStages(rows, reportReference);
  problems.throwIfAny();
  note(...reader.defaultNotes);
  if (filters.where && rows.every(({ isLeftOut }) => isLeftOut))
    note("No row matches --where.", ...valuesSeen(sheet, filters.where));
  return { rows, stages, carried, unit: sheet.unit, problems, reportReference };
}
