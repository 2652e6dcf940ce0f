import { stringify } from "csv-stringify/sync";
import { promptOf, type Result } from "./results.ts";

/** The options are left out, because Excel would show a ratio as a time. */
const ownColumns = ["key", "status", "files", "credits", "job_id", "error", "job_type", "prompt"];

/** `results.csv`. Excel needs the byte-order mark to read it as UTF-8. */
export function resultsCsv(results: Result[], carried: string[], separator: string | undefined): string {
  const names = carried.map((name) => (ownColumns.includes(name.toLowerCase()) ? `${name} (sheet)` : name));
  // An Excel that separates with semicolons also writes 2,5 for two and a half.
  const [delimiter, point] = separator === ";" ? [";", ","] : [",", "."];
  const rows = results.map(({ row, status, files, credits, jobId = "", error = "" }) => {
    const cost = String(credits ?? "").replace(".", point);
    return [
      row.key,
      status,
      files.join(" "),
      cost,
      jobId,
      error,
      row.draft.jobType,
      promptOf(row),
      ...row.carried,
    ];
  });
  return stringify(
    [[...ownColumns, ...names], ...rows].map((cells) => cells.map(asText)),
    {
      bom: true,
      delimiter,
      record_delimiter: "\r\n",
      quoted_match: /[\n\r\t,;]/,
    },
  );
}

/** A spreadsheet runs a cell that begins as a formula does, unless an apostrophe comes first. */
function asText(cell: string): string {
  return /^\s*[=+\-@＝＋－＠]/.test(cell) && !/^-\d+([.,]\d+)?$/.test(cell) ? `'${cell}` : cell;
}
