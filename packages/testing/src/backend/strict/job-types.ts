import { engineOptions, knownValues, retiredJobTypes, valuesOf } from "../contract.ts";
import { invalidRequest } from "../validate.ts";

/** By the name of each `vision` method, which in lower case is its `engine_type`. */
export const engineJobTypes: Record<string, string[]> = Object.fromEntries(
  ["Flux", "Grok", "Kling", "NanoBanana", "Seedream", "Topaz", "Wan"].map((engine) => [
    engine.replace(/^./, (initial) => initial.toLowerCase()),
    valuesOf(`${engine}JobType`),
  ]),
);

/** Those that can be queued. */
export const jobTypes = knownValues("JobResponse", "job_type").filter(
  (type) => !retiredJobTypes.includes(type),
);

/** A job type's name starts with its engine's, if it has one. */
export function engineOf(jobType: string): string | undefined {
  return valuesOf("EngineType").find((engine) => jobType.startsWith(engine));
}

export function makesVideo(jobType: string): boolean {
  return /^(kling|wan|motionmuse)|video/.test(jobType);
}

/** Throws a 422 for a job type that is unknown, is retired, or is not this engine's. */
export function checkJobType(jobType: string, location: string, engine?: string): void {
  const offered = jobTypes.filter((type) => engine === undefined || engineOf(type) === engine);
  if (offered.includes(jobType)) return;
  let fault = "is unknown";
  if (retiredJobTypes.includes(jobType)) fault = "is retired";
  if (jobTypes.includes(jobType)) fault = `is not for the engine "${engine}"`;
  const hint =
    engine && offered.length > 0 ? `${engine} has ${offered.join(", ")}` : "system.enums lists the job types";
  throw invalidRequest([{ location, message: `"${jobType}" ${fault}: ${hint}` }], "unsupported_job_type");
}

const sourceFields = [
  "reference_asset_ids",
  "reference_asset_id",
  "reference_video_asset_id",
  "reference_image_urls",
  "image_urls",
  "task_id",
];
const needsSource = /_(i2i|i2v|v2v|edit|upscale|image_to)(_|$)/;

/** The most pictures or references that each engine takes. */
const limits: Record<string, Record<string, number>> = {
  flux: { reference_asset_ids: engineOptions.flux.max_reference_images },
  nanobanana: {
    reference_asset_ids: engineOptions.nanobanana.max_reference_images,
    num_images: engineOptions.nanobanana.max_num_images,
  },
  seedream: { max_images: engineOptions.seedream.max_images },
};

/** Throws a 422 for a `vision` body that lacks the source which its job type names, or is over a limit. */
export function checkInput(body: Record<string, unknown>, engine: string, accepted: string[]): void {
  const jobType = String(body.job_type);
  const sources = sourceFields.filter((field) => accepted.includes(field));
  if (needsSource.test(jobType) && !sources.some((field) => [body[field]].flat().some(Boolean))) {
    const message = `needs a source for ${jobType}: give ${sources.join(" or ")}`;
    throw invalidRequest([{ location: "body", message }]);
  }
  for (const [field, most] of Object.entries(limits[engine] ?? {})) {
    const value = body[field];
    checkCount(Array.isArray(value) ? value.length : Number(value ?? 0), `body.${field}`, most);
  }
}

/** 0 passes, since Go reads it as it reads an absent field. */
export function checkCount(count: number, location: string, most: number): void {
  if (count >= 0 && count <= most) return;
  throw invalidRequest([{ location, message: `counts ${count}, and must be from 1 to ${most}` }]);
}
