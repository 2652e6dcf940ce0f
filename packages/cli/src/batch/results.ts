import type { GenerateInput } from "@inoue-ai/core";
import { type Draft, toInput } from "../input/input-reader.ts";
import { amount, counted } from "../terminal/text.ts";
import type { Row } from "./plan.ts";
import { orderKeyOf } from "./takes.ts";

const labels = {
  succeeded: "done",
  failed: "failed",
  in_doubt: "in doubt",
  unfinished: "unfinished",
  not_started: "not started",
  skipped: "skipped",
};

/**
 * `generateAll`'s statuses. `unfinished` is for a row that was ordered before the run was stopped, and `skipped` for
 * one that has no order, and that a flag has left out.
 */
export type Status = keyof typeof labels;

/** How one take of a row stands. */
export interface Outcome {
  /** The take's number, from 1. */
  take: number;
  status: Status;
  jobId?: string | undefined;
  credits?: number | undefined;
  /** The ids of its outputs, which other rows may use. */
  outputs?: string[] | undefined;
  /** The names of its files in the folder. */
  files: string[];
  error?: string | undefined;
  /** The input that it was ordered with, as far as that is known. */
  orderedWith?: Record<string, unknown> | undefined;
}

/** How a row stands, which is as its latest take does. */
export interface Result extends Outcome {
  row: Row;
  /** The key under which it was first ordered. It is the row's own, unless that has been rewritten since. */
  name: string;
  /** Oldest first. */
  earlier: Outcome[];
  /** How often the take has been ordered again after a failure. */
  retries: number;
  /** What the take was ordered with, if it has been. */
  order?: Order | undefined;
  /** The row's input is no longer the one that the take was ordered with. */
  hasChanged?: boolean;
  /** A flag leaves it out of this run. */
  isSkipped: boolean;
  /** Its job has succeeded, but its files could not be saved. */
  isUnsaved?: boolean;
}

/** A row's input as it was ordered. */
export interface Order {
  draft: Draft;
  /** By key, the take of each row that it was made from. */
  sources: Map<string, Outcome>;
}

/** The journal's key for a row's latest take. */
export function orderKey({ name, take }: Result): string {
  return orderKeyOf(name, take);
}

/** The keys of the rows that have had a new take since this one was made from them. */
export function outdatedSources({ order }: Result, results: Map<string, Result>): string[] {
  return [...(order?.sources ?? [])].flatMap(([key, { take }]) =>
    take === results.get(key)?.take ? [] : key,
  );
}

/** What to send for a row. `standIn` takes the place of an output that does not exist. */
export function inputOf(
  { row, order }: Result,
  results: Map<string, Result>,
  standIn: string,
): GenerateInput {
  return toInput(
    order?.draft ?? row.draft,
    (key) => (order?.sources ?? results).get(key)?.outputs?.[0] ?? standIn,
  );
}

/** A status as people say it. */
export function labelOf(status: Status): string {
  return labels[status];
}

/** How many rows have each status. */
export function tally(results: Result[]): Record<Status, number> {
  const counts = { succeeded: 0, failed: 0, in_doubt: 0, unfinished: 0, not_started: 0, skipped: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Such as `40 rows: 38 done, 2 failed`. */
export function summaryOf(results: Result[]): string {
  const parts = Object.entries(tally(results)).filter(([, count]) => count > 0);
  return `${counted(results.length, "row")}: ${parts.map(([status, count]) => `${amount(count)} ${labels[status as Status]}`).join(", ")}`;
}

/** A row's prompt. An upscale has none. */
export function promptOf({ draft }: Row): string {
  return String(draft.values.prompt ?? "");
}

/** An input as people read it, with each reference by its name. */
export function describeInput({ jobType, values, references }: Draft): Record<string, unknown> {
  const named = Object.entries(references).map(([field, list]): [string, unknown] => [
    field,
    list.map((each) =>
      each.kind === "file" ? each.file.name : each.kind === "row" ? `@${each.id}` : each.id,
    ),
  ]);
  const fields = [...Object.entries(values), ...named].sort(([left], [right]) => (left < right ? -1 : 1));
  return { job_type: jobType, ...Object.fromEntries(fields) };
}
