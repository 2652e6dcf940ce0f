import { isRecord } from "../checks/values.ts";
import { engines } from "../generated/engines.ts";
import type { Job } from "../generated/schemas.ts";
import { canonical } from "./fingerprint.ts";
import type { Body, Engine } from "./input.ts";

/** The Backend is written in Go, which writes an absent field as any of these. */
const blanks = [undefined, "null", '""', "[]", "0", "false"];

/**
 * How a job's `input_json` compares with the body that was sent. Its shape is not published, so whatever is
 * neither the same nor plainly another value is `unclear`: a field that is missing, added, or only written otherwise.
 */
export function likenessOf(
  { input_json: shown }: Job,
  sent: Body,
  engine: Engine,
): "same" | "different" | "unclear" {
  if (!isRecord(shown)) return "unclear";
  const fields = new Set([...engines[engine].fields.split(" "), ...Object.keys(sent)]);
  fields.delete("job_type");
  const pairs = [...fields].map((field) => [sent[field], shown[field]].map(textOf));
  if (pairs.some(([ours]) => ours) && pairs.every(([ours, theirs]) => ours === theirs)) return "same";
  const isOther = ([ours, theirs]: string[]): boolean =>
    Boolean(ours && theirs) && gist(ours) !== gist(theirs);
  return pairs.some(isOther) ? "different" : "unclear";
}

function textOf(value: unknown): string {
  const text = canonical(value);
  return blanks.includes(text) ? "" : text;
}

/** Without what a Backend might tidy: case, white space, quotes around a number, and characters that it cannot store. */
function gist(text = ""): string {
  return text.toLowerCase().replace(/\\u[\da-f]{4}|\\[nrt]|[\s"\ufffd]/g, "");
}
