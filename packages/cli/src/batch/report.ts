import { join } from "node:path";
import type { Context } from "../context.ts";
import { cited } from "../invocation.ts";
import { counted } from "../terminal/text.ts";
import { names } from "./folder.ts";
import type { Row } from "./plan.ts";
import { handleOf } from "./redo.ts";
import { describeInput, promptOf, type Result, summaryOf, tally } from "./results.ts";
import type { Stop } from "./run.ts";
import { sourcesOf } from "./stages.ts";

/** How a run has ended. */
export interface Ending {
  out: string;
  results: Result[];
  /** By this run, and by all of the folder's. */
  spent: number;
  total: number;
  stop: Stop | undefined;
  /** By name, why the page or the table could not be written. */
  unwritten: Map<string, string>;
  /** Whether the same command would order yet another take. */
  hasEndedRedo: boolean;
}

/** Prints how a run has ended, and what to do about the rows that are not done. */
export function printReport(context: Context, ending: Ending): void {
  const { out, results, spent, total, stop, unwritten } = ending;
  const [page, csv] = [join(out, names.page), join(out, names.results)];
  const paths = (files: string[]): string[] => files.map((name) => join(out, name));
  const rows = results.map(({ row, status, jobId, credits, files, error, take, earlier }) => ({
    row: row.number,
    key: row.key,
    status,
    prompt: promptOf(row),
    job_id: jobId ?? null,
    credits: credits ?? null,
    files: paths(files),
    error: error ?? null,
    take,
    earlier_files: paths(earlier.flatMap((each) => each.files)),
  }));
  const value = {
    ...tally(results),
    credits_spent: spent,
    credits_total: total,
    stopped: stop?.reason ?? null,
    unwritten: paths([...unwritten.keys()]),
    page,
    results: csv,
    rows,
  };
  const inAll =
    Math.abs(total - spent) > 1e-9 ? ` The folder has cost ${counted(total, "credit")} in all.` : "";
  const links = [
    ...(unwritten.has(names.page) ? [] : [`${page} to see them`]),
    ...(unwritten.has(names.results) ? [] : [`${csv} for the table`]),
  ];
  context.print(value, [
    `${summaryOf(results)}. This run spent ${counted(spent, "credit")}.${inAll}`,
    ...(context.flags.demo ? [] : adviceOn(ending)),
    ...[...unwritten].map(([name, cause]) => `${name} is not up to date: ${cause} The next run writes it.`),
    ...(links.length > 0 ? [`Open ${links.join(", or ")}.`] : []),
  ]);
}

function adviceOn({ results, stop, hasEndedRedo }: Ending): string[] {
  const covered = results.filter(({ isSkipped }) => !isSkipped);
  const doubt = covered.find(({ status }) => status === "in_doubt")?.row.key;
  const failed = covered.filter(({ status, isUnsaved }) => status === "failed" && !isUnsaved);
  // A row that waits for a failed one has that as its reason, and running again would not help it.
  const failedKeys = new Set(failed.map(({ row }) => row.key));
  const isLeft = covered.some(
    ({ row, status, isUnsaved }) =>
      isUnsaved ||
      status === "unfinished" ||
      (status === "not_started" && !sourcesOf(row).some(({ key }) => failedKeys.has(key))),
  );
  const goOn = stop?.remedy ?? "Run the same command again to go on.";
  return [
    stop && `Stopped: ${stop.reason}`,
    failed.length > 0 &&
      (hasEndedRedo
        ? "To order the failed rows again, give --redo with only their keys."
        : "To order the failed rows again, add --retry-failed 1, or a higher number than last time."),
    doubt &&
      `To settle a doubt, look at ${cited("jobs list")}, and add --resolve "${handleOf(doubt)}=JOB_ID", or =none if it has no job.`,
    isLeft && `${goOn} Nothing is paid for twice.`,
  ].filter((line) => typeof line === "string");
}

/** A row as a dry run's JSON shows it: the input that would be sent, with each reference by its name. */
export function describeRow({ number, key, draft }: Row): object {
  return { row: number, key, input: describeInput(draft) };
}
