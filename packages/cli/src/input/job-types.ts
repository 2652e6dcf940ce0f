import { type EngineEntry, engines } from "../generated/engines.ts";

/** A job type, with its engine's fields. */
export interface JobKind extends EngineEntry {
  engine: string;
  jobType: string;
}

const kinds = new Map(
  Object.entries(engines).flatMap(([engine, entry]) =>
    entry.jobTypes.map((jobType): [string, JobKind] => [jobType, { ...entry, engine, jobType }]),
  ),
);
/** The names under which a row may give what its job starts from. */
export const sourceFields = ["reference", "reference_asset_ids", "reference_asset_id"];

/** A job type with its fields. One that the SDK does not know needs its `engine`. */
export function kindOf(jobType: string, engine = ""): JobKind | undefined {
  const entry = engines[engine];
  return kinds.get(jobType) ?? (entry && { ...entry, engine, jobType });
}

/** Every job type that the SDK knows. */
export function knownJobTypes(): string[] {
  return [...kinds.keys()];
}

/** Whether a job of this type cannot do without a picture or a video to start from. */
export function needsSource(jobType: string): boolean {
  return /_(i2i|i2v|v2v|edit|upscale|image_to)(_|$)/.test(jobType);
}

/** Whether the SDK knows a job type. */
export function isJobType(text: string): boolean {
  return kinds.has(text.toLowerCase());
}

/** The engines differ in the name of the field for a source, and one column must serve them all. */
export function fieldFor({ fields, jobType }: JobKind, name: string): string | undefined {
  if (Object.hasOwn(fields, name)) return name;
  if (!sourceFields.includes(name)) return undefined;
  if (/^wan.*v2v/.test(jobType)) return "reference_video_asset_id";
  return ["reference_asset_id", "reference_asset_ids"].find((field) => field in fields);
}

/** Kling's schema asks for no prompt, since a source or a list of shots can stand in for it. */
export function needsPrompt({ jobType, needed }: JobKind, hasStandIn = false): boolean {
  return needed.includes("prompt") || !(needsSource(jobType) || hasStandIn);
}
