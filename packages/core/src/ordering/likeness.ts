import { isRecord } from "../checks/values.ts";
import { engines } from "../generated/engines.ts";
import type { Job } from "../generated/schemas.ts";
import { canonical } from "./fingerprint.ts";
import type { Body, Engine } from "./input.ts";

/** The Backend is written in Go, which writes an absent field as any of these. */
const blanks = [undefined, "null", '""', "[]", "0", "false"];

/** What a job is of. The Backend may put a value of its own in place of an option such as `auto`. */
const subjectFields = /^prompt$|asset_ids?$/;

/**
 * How a job's `input_json` compares with the body that was sent. Its shape is not published, so whatever is
 * neither the same nor plainly about something else is `unclear`: a field that is missing, added or resolved.
 */
export function likenessOf(
  { input_json: shown }: Job,
  sent: Body,
  engine: Engine,
): "same" | "different" | "unclear" {
  if (!isRecord(shown)) return "unclear";
  const fields = new Set([...engines[engine].fields.split(" "), ...Object.keys(sent)]);
  fields.delete("job_type");
  const compared = [...fields].map((field) => ({
    field,
    ours: textOf(sent[field]),
    theirs: textOf(shown[field]),
  }));
  if (compared.some(({ ours }) => ours) && compared.every(({ ours, theirs }) => ours === theirs))
    return "same";
  const isOther = compared.some(
    ({ field, ours, theirs }) => subjectFields.test(field) && ours && theirs && gist(ours) !== gist(theirs),
  );
  return isOther ? "different" : "unclear";
}

function textOf(value: unknown): string {
  const text = canonical(value);
  return blanks.includes(text) ? "" : text;
}

/** Without what a Backend might tidy: case, white space, quotes, and characters that it cannot store. */
function gist(text: string): string {
  return text.toLowerCase().replace(/\\u[\da-f]{4}|\\[nrt]|[\s"\ufffd]/g, "");
}
