import { isRecord } from "../../checks/values.ts";
import type { Job } from "../../generated/schemas.ts";
import { canonical } from "../input/fingerprint.ts";

/** An input, in a form in which it can be compared. Each value is its {@link gist}, and blank ones are left out. */
export interface Fields {
  values: Map<string, string>;
  /** The pictures, videos and sounds that it refers to. */
  references: { field: string; value: string }[];
  /** Each of its strings, trimmed but otherwise as it is. */
  texts: Set<string>;
  /** The whole of it. */
  text: string;
}

export const referenceField = /asset_ids?$|urls$|audio_url$/;
export const isUrl = (value: string): boolean => value.includes("/");

/** `false` and 0 are values. Go writes an id that is absent as the nil UUID. */
const blank = /^(null|""|\[\]|"0{8}(-0{4}){3}-0{12}")$/;

/** A crowd of lost orders compares each job many times. */
const readJobs = /* @__PURE__ */ new WeakMap<Job, Fields>();

/** Without what a Backend might tidy: case, white space, quotes, characters that it cannot store, and closing dots. */
function gist(value: unknown): string {
  return canonical(value)
    .toLowerCase()
    .replace(/\\u[\da-f]{4}|\\[nrt]|[\s"\ufffd]/g, "")
    .replace(/[.…]{1,3}$/, "");
}

/** The shape of `input_json` is not published, so a field counts at whatever depth it stands, the shallowest first. */
export function readFields(input: Record<string, unknown>): Fields {
  const fields: Fields = { values: new Map(), references: [], texts: new Set(), text: gist(input) };
  const records = [input];
  for (const record of records) {
    for (const [field, value] of Object.entries(record)) {
      if (isRecord(value)) records.push(value);
      if (typeof value === "string") fields.texts.add(value.trim());
      if (fields.values.has(field) || blank.test(JSON.stringify(value ?? null))) continue;
      fields.values.set(field, gist(value));
      if (!referenceField.test(field)) continue;
      for (const each of [value].flat()) fields.references.push({ field, value: gist(each) });
    }
  }
  return fields;
}

export function shownFields(job: Job): Fields {
  const fields = readJobs.get(job) ?? readFields({ input: job.input_json, model_id: job.model_id });
  readJobs.set(job, fields);
  return fields;
}
