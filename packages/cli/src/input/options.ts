import type { Enums } from "@inoue-ai/core";
import { quoted } from "../terminal/text.ts";
import { CellError } from "./values.ts";

/** A list of the values that a field may have, or the most that it may count. The Backend may publish neither. */
type Rule = string[] | number | null | undefined;

/** What `system.enums` says of each field of a job type. */
export function rulesOf(enums: Partial<Enums>, engine: string, jobType: string): Record<string, Rule> {
  const {
    flux_options: flux,
    nanobanana_options: nano,
    seedream_options: seedream,
    topaz_options: topaz,
  } = enums;
  switch (engine) {
    case "flux":
      return {
        aspect_ratio: flux?.aspect_ratios,
        resolution: flux?.resolutions,
        reference_asset_ids: flux?.max_reference_images,
        reference_image_urls: flux?.max_reference_images,
      };
    case "nanoBanana":
      return {
        aspect_ratio: nano?.aspect_ratios,
        resolution: jobType.includes("_pro_") ? nano?.pro_resolutions : undefined,
        size: nano?.sizes,
        num_images: nano?.max_num_images,
        reference_asset_ids: nano?.max_reference_images,
        reference_image_urls: nano?.max_reference_images,
      };
    case "seedream":
      return {
        aspect_ratio: seedream?.aspect_ratios,
        image_resolution: seedream?.image_resolutions,
        image_size: seedream?.image_sizes,
        quality: seedream?.qualities,
        max_images: seedream?.max_images,
      };
    case "topaz":
      return {
        upscale_factor: jobType.includes("video")
          ? topaz?.video_upscale_factors
          : topaz?.image_upscale_factors,
      };
    default:
      return {};
  }
}

/** Gives a value as `system.enums` spells it, or throws if that rules it out. */
export function checkOption(
  enums: Partial<Enums>,
  job: { engine: string; jobType: string },
  field: string,
  value: unknown,
): unknown {
  const rule = rulesOf(enums, job.engine, job.jobType)[field];
  const count = Array.isArray(value) ? value.length : Number(value);
  if (/^(num_images|max_images|length_seconds|duration)$/.test(field) && count < 1) {
    throw new CellError(`It must be at least 1, and is ${value}.`);
  }
  if (typeof rule === "number" && rule > 0 && count > rule) {
    throw new CellError(`${job.jobType} takes at most ${rule}, and this is ${count}.`);
  }
  if (!Array.isArray(rule) || rule.length === 0) return value;
  const listed = rule.find((each) => each.toLowerCase() === String(value).toLowerCase());
  if (listed !== undefined) return listed;
  throw new CellError(`${job.jobType} does not take ${quoted(String(value))}. It takes ${rule.join(", ")}.`);
}

/**
 * What is filled in where the user gives nothing, since the Backend may have no default. A row with no key is
 * known by its whole input, so a change here would have old sheets paid for again.
 */
export function defaultsOf(
  engine: string,
  jobType: string,
  given: Record<string, unknown>,
): Record<string, unknown> {
  const square = given.size || given.image_size ? {} : { aspect_ratio: "1:1" };
  switch (engine) {
    case "flux":
      return { ...square, resolution: "1K" };
    case "nanoBanana": {
      const named = /_(\d)k/.exec(jobType)?.[1];
      return { ...square, ...(named && { resolution: `${named}K` }) };
    }
    case "grok":
    case "seedream":
      return square;
    case "kling":
      return { aspect_ratio: "16:9", length_seconds: 5 };
    case "wan":
      return { resolution: "720p", duration: "5" };
    default:
      return {};
  }
}
