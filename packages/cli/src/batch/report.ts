import { join } from "node:path";
import type { Context } from "../context.ts";
import { counted } from "../terminal/text.ts";
import { names } from "./folder.ts";
import type { Row } from "./plan.ts";
import { promptOf, type Result, summaryOf, tally } from "./results.ts";
import { sourcesOf } from "./stages.ts";

/** Prints how a run has ended, and what to do about the rows that are not done. */
export function printReport(context: Context, out: string, results: Result[], spent: number): void {
  const counts = tally(results);
  const [page, csv] = [join(out, names.page), join(out, names.results)];
  const rows = results.map(({ row, status, jobId, credits, files, error }) => ({
    row: row.number,
    key: row.key,
    status,
    prompt: promptOf(row),
    job_id: jobId ?? null,
    credits: credits ?? null,
    files: files.map((name) => join(out, name)),
    error: error ?? null,
  }));
  const doubt = results.find(({ status }) => status === "in_doubt")?.row.key;
  // A row that waits for a failed one has that as its reason, and running again would not help it.
  const failedKeys = new Set(results.flatMap(({ row, status }) => (status === "failed" ? row.key : [])));
  const left = results.filter(
    ({ row, status }) =>
      status === "unfinished" ||
      (status === "not_started" && !sourcesOf(row).some(({ key }) => failedKeys.has(key))),
  );
  const held = (
    left.find(({ row, error }) => error && sourcesOf(row).length === 0) ?? left.find(({ error }) => error)
  )?.error;
  const advice = [
    held && `Not started: ${held}`,
    counts.failed > 0 &&
      "To order the failed rows again, add --retry-failed 1, or a higher number than last time.",
    doubt &&
      `To settle a doubt, look at \`inoue jobs list\`, and add --resolve "${doubt}=JOB_ID", or =none if it has no job.`,
    left.length > 0 && "Run the same command again to go on. Nothing is paid for twice.",
  ];
  context.print({ ...counts, credits_spent: spent, page, results: csv, rows }, [
    `${summaryOf(results)}. This run spent ${counted(spent, "credit")}.`,
    ...(context.flags.demo ? [] : advice.filter((line) => typeof line === "string")),
    `Open ${page} to see them, or ${csv} for the table.`,
  ]);
}

/** A row as a dry run's JSON shows it: the input that would be sent, with each reference by its name. */
export function describeRow({ number, key, draft: { jobType, values, references } }: Row): object {
  const named = Object.entries(references).map(([field, list]): [string, unknown] => [
    field,
    list.map((each) =>
      each.kind === "file" ? each.file.name : each.kind === "row" ? `@${each.id}` : each.id,
    ),
  ]);
  const fields = [...Object.entries(values), ...named].sort(([left], [right]) => (left < right ? -1 : 1));
  return { row: number, key, input: { job_type: jobType, ...Object.fromEntries(fields) } };
}
