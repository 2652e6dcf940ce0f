import { isRecord } from "@inoue-ai/core/internal";
import { quoted } from "../terminal/text.ts";
import type { CheckedSheet } from "./check-sheet.ts";
import type { History } from "./earlier-runs.ts";
import { redoFlag } from "./redo.ts";
import { describeInput, type Result } from "./results.ts";

/** A refusal lists no more than this, so the Backend is asked about no more. */
const mostDescribed = 20;

/** Refuses the rows whose input is no longer the one that was ordered, together with the sheet's other problems. */
export async function refuseChanges(
  history: History,
  { problems }: CheckedSheet,
  all: Result[],
  named: Set<Result>,
): Promise<void> {
  const changed = all.filter(({ hasChanged, row }) => hasChanged && !row.isLeftOut);
  for (const [at, result] of changed.entries()) {
    const { number, key } = result.row;
    const changes = at < mostDescribed ? await changesIn(result, history) : "";
    problems.add({
      row: number,
      message: `${quoted(key)} has changed since it was ordered${changes && `: ${changes}`}.`,
    });
  }
  const flag = redoFlag([...new Set([...named, ...changed])]);
  const advice = `To order new takes of the changed rows, and keep the earlier ones, run it with ${flag}. Or undo the changes.`;
  problems.throwIfAny(...(changed.length > 0 ? [advice] : []));
}

async function changesIn({ row, orderedWith, jobId }: Result, history: History): Promise<string> {
  const now = describeInput(row.draft);
  const before = orderedWith ?? (await history.keptInputOf(jobId));
  // The Backend may add fields and drop others, and knows a reference only by the id of its upload.
  const fields = orderedWith
    ? Object.keys({ ...now, ...before })
    : Object.keys(now).filter((field) => before[field] !== undefined && !field.includes("asset_id"));
  const changes = fields.flatMap((field) => changeOf(field, textOf(before[field]), textOf(now[field])));
  const hasOnlyReferencesLeft = orderedWith && Object.keys(row.draft.references).length > 0;
  return changes.join("; ") || (hasOnlyReferencesLeft ? "a reference is another picture now" : "");
}

function changeOf(field: string, was: string, is: string): string[] {
  if (was === is) return [];
  // Two long prompts are shown from a little before where they part.
  let same = 0;
  while (was[same] === is[same]) same++;
  const shown = (text: string): string =>
    text ? quoted(same > 30 ? `…${text.slice(same - 20)}` : text) : "empty";
  return [`${field} was ${shown(was)}, and is ${shown(is)}`];
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("; ");
  return isRecord(value) ? JSON.stringify(value) : String(value ?? "");
}
