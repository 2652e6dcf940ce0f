import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { fieldNamed } from "../input/field-names.ts";
import type { Draft } from "../input/input-reader.ts";
import { fieldFor, kindOf } from "../input/job-types.ts";
import { guardFormula } from "../sheet/results-table.ts";
import type { CheckedSheet } from "./check-sheet.ts";
import { promptOf, type Result } from "./results.ts";

/** These come first, and then the user's own. Programs may count on their places, so new columns go last. */
const firstColumns = ["key", "status", "files", "credits", "job_id", "error", "job_type", "prompt"];

/** `results.csv`, which can be the next run's sheet. Excel needs the byte-order mark to read it as UTF-8. */
export function resultsCsv(results: Result[], carried: string[], separator: string | undefined): string {
  const inputs = results.map(({ row }) => cellsOf(row.draft));
  const fields = [...new Set(inputs.flatMap((cells) => [...cells.keys()]))].sort();
  const lastColumns = [...fields, "asset_ids"];
  // An Excel that separates with semicolons also writes 2,5 for two and a half.
  const [delimiter, point] = separator === ";" ? [";", ","] : [",", "."];
  const rows = results.map(({ row, status, files, credits, jobId = "", error = "", outputs = [] }, at) => [
    row.key,
    status,
    files.join(" "),
    String(credits ?? "").replace(".", point),
    jobId,
    error,
    row.draft.jobType,
    promptOf(row),
    ...row.carried,
    ...fields.map((field) => inputs[at]?.get(field) ?? ""),
    outputs.join("; "),
  ]);
  const header = [...firstColumns, ...ownNames(carried, lastColumns), ...lastColumns];
  return stringify(
    [header, ...rows].map((cells) => cells.map(guardFormula)),
    { bom: true, delimiter, record_delimiter: "\r\n", quoted_match: /[\n\r\t,;]/ },
  );
}

function ownNames(carried: string[], lastColumns: string[]): string[] {
  const isTaken = (name: string): boolean =>
    firstColumns.includes(name.toLowerCase()) || lastColumns.includes(fieldNamed(name) ?? name.toLowerCase());
  return carried.map((name) => (isTaken(name) ? `${name} (sheet)` : name));
}

/** An input's other fields, as cells that give the same input when they are read. */
function cellsOf({ jobType, values, references }: Draft): Map<string, string> {
  const cells = new Map<string, string>();
  for (const [field, value] of Object.entries(values))
    if (field !== "prompt") cells.set(field, typeof value === "string" ? value : JSON.stringify(value));
  const kind = kindOf(jobType);
  for (const [field, list] of Object.entries(references)) {
    // A file goes by its whole path, since the table may be saved in any folder.
    const items = list.map((each) =>
      each.kind === "file" ? each.path : each.kind === "row" ? `@${each.id}` : each.id,
    );
    const column = kind && fieldFor(kind, "reference") === field ? "reference" : field;
    cells.set(column, items.length === 1 ? items.join("") : JSON.stringify(items));
  }
  return cells;
}

/** Whether a table is as a release that wrote only the first columns and the user's own would have left it. */
export function isUneditedTable(text: string, { rows, carried }: CheckedSheet): boolean {
  const delimiter = text[4] ?? ",";
  const header = [...firstColumns, ...ownNames(carried, [])].map(guardFormula);
  const byKey = new Map(rows.map((row) => [guardFormula(row.key), row]));
  try {
    const [names = [], ...lines] = parse(text, { bom: true, delimiter });
    const isAsWritten = ([key = "", status = "", , , , error, , prompt, ...own]: string[]): boolean => {
      const row = byKey.get(key);
      const isOutcome =
        status === "succeeded" ? !error : /^(failed|in_doubt|unfinished|not_started)$/.test(status);
      return (
        isOutcome &&
        row !== undefined &&
        String([prompt, ...own]) === String([promptOf(row), ...row.carried].map(guardFormula))
      );
    };
    return text.startsWith("\ufeff") && String(names) === String(header) && lines.every(isAsWritten);
  } catch {
    return false;
  }
}
