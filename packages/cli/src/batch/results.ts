import { counted } from "../terminal/text.ts";
import type { Row } from "./plan.ts";

const labels = {
  succeeded: "done",
  failed: "failed",
  in_doubt: "in doubt",
  unfinished: "unfinished",
  not_started: "not started",
};

/** `generateAll`'s statuses, and `unfinished` for a row that was ordered before the run was stopped. */
export type Status = keyof typeof labels;

/** How a row stands. */
export interface Result {
  row: Row;
  status: Status;
  jobId?: string | undefined;
  credits?: number | undefined;
  /** The ids of its outputs, which other rows may use. */
  outputs?: string[] | undefined;
  /** The names of its files in the folder. */
  files: string[];
  error?: string | undefined;
}

/** A status as people say it. */
export function labelOf(status: Status): string {
  return labels[status];
}

/** How many rows have each status. */
export function tally(results: Result[]): Record<Status, number> {
  const counts = { succeeded: 0, failed: 0, in_doubt: 0, unfinished: 0, not_started: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

/** Such as `40 rows: 38 done, 2 failed`. */
export function summaryOf(results: Result[]): string {
  const parts = Object.entries(tally(results)).filter(([, count]) => count > 0);
  return `${counted(results.length, "row")}: ${parts.map(([status, count]) => `${count} ${labels[status as Status]}`).join(", ")}`;
}

/** A row's prompt. An upscale has none. */
export function promptOf({ draft }: Row): string {
  return String(draft.values.prompt ?? "");
}
