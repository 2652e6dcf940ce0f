import { isRecord } from "../../checks/values.ts";
import type { Job } from "../../generated/schemas.ts";
import { canonical } from "../input/fingerprint.ts";
import type { Body } from "../input/input.ts";
import { idOf, type Match } from "../protocol/order.ts";

/** For each field of an order: whether the job shows the same, another value, or nothing that can be compared. */
export type Comparison = Record<string, boolean | undefined>;

/** The Backend is written in Go, which writes an absent field as any of these. */
const blanks = [undefined, "null", '""', "[]", "0", "false"];
const isBlank = (value: unknown): boolean => blanks.includes(JSON.stringify(value));

const assetFields = /asset_ids?$/;
const referenceFields = /asset_ids?$|image_urls$|audio_url$/;
/** An option is not among these, since the Backend may put a value of its own in place of one such as `auto`. */
export const tellingFields = /^(job_type|user|run|prompt)$|asset_ids?$/;

/** The shape of `input_json` is not published, so a field counts at whatever depth it stands. */
function flatten(value: unknown, fields: Record<string, unknown> = {}): Record<string, unknown> {
  if (!isRecord(value)) return fields;
  for (const [name, each] of Object.entries(value)) if (isBlank(fields[name])) fields[name] = each;
  for (const each of Object.values(value)) flatten(each, fields);
  return fields;
}

/** Without what a Backend might tidy: case, white space, quotes, and characters that it cannot store. */
function gist(value: unknown): string {
  return canonical(value)
    .toLowerCase()
    .replace(/\\u[\da-f]{4}|\\[nrt]|[\s"\ufffd]/g, "");
}

function compareField(name: string, ours: unknown, shown: Record<string, unknown>): boolean | undefined {
  const theirs = shown[name];
  if (name === "prompt") {
    // The Backend may keep it under another name, beside a prompt that it has rewritten.
    const isThere = Object.values(shown).some((each) => String(each).trim() === String(ours).trim());
    return isThere || (isBlank(theirs) || gist(theirs) === gist(ours) ? undefined : false);
  }
  if (!isBlank(theirs) && !(assetFields.test(name) && gist(theirs).includes("/")))
    return gist(theirs) === gist(ours);
  if (!assetFields.test(name)) return undefined;
  // The Backend may have turned the ids into URLs, which often hold them.
  const text = gist(shown);
  const places = [ours].flat().map((id) => text.indexOf(gist(id)));
  return places.every((place, index) => place > (places[index - 1] ?? -1)) || undefined;
}

/** A field that was not sent is the Backend's to fill in, and is not compared. */
export function compareJob(job: Job, sent: Body, user: string | undefined): Comparison {
  const shown = flatten({ input: job.input_json, model_id: job.model_id });
  const comparison: Comparison = {};
  for (const [name, ours] of Object.entries(sent)) {
    if (!isBlank(ours)) comparison[name] = compareField(name, ours, shown);
  }
  const hasReferences = (fields: object): boolean =>
    Object.entries(fields).some(([name, value]) => referenceFields.test(name) && !isBlank(value));
  const owner = idOf(job.requested_by_user_id);
  return {
    ...comparison,
    job_type: job.job_type ? job.job_type === sent.job_type : undefined,
    user: owner && user ? owner === idOf(user) : undefined,
    run: !idOf(job.workflow_run_step_id) && !idOf(job.prompt_run_id),
    references: hasReferences(sent) || !hasReferences(shown),
  };
}

/** A field rules a job out only if `echoed` says that the Backend shows our own jobs with that field as it was sent. */
export function matchOf({ ...comparison }: Comparison, echoed: Record<string, boolean>): Match {
  // The contract says what the user's field means, so it is believed until it has been seen to differ.
  const isTrusted = (name: string): boolean => echoed[name] ?? name === "user";
  if (Object.keys(comparison).some((name) => comparison[name] === false && isTrusted(name))) return "other";
  if (echoed.run === false) comparison.run = true;
  const verdicts = Object.values(comparison);
  const subjects =
    "prompt" in comparison
      ? ["prompt"]
      : Object.keys(comparison).filter((name) => referenceFields.test(name));
  if (verdicts.includes(false) || !comparison.user || !subjects.some((name) => comparison[name]))
    return "unclear";
  return verdicts.includes(undefined) ? "likely" : "exact";
}
