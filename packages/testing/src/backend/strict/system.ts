import { engineOptions, knownValues, schemas, valuesOf } from "../contract.ts";
import { now } from "../state.ts";
import { engineOf, jobTypes } from "./job-types.ts";
import { orNull } from "./lists.ts";
import type { StrictHandlers } from "./strict-world.ts";

/** What the vocabulary knows. A list of which it knows nothing is null. */
function enums(): object {
  const lists = Object.keys(schemas.EnumsResponse?.properties ?? {}).map((field) => [
    field,
    orNull(knownValues("EnumsResponse", field)),
  ]);
  const engines = [...new Set(jobTypes.flatMap((type) => engineOf(type) ?? []))];
  return {
    ...Object.fromEntries(lists),
    job_types: jobTypes,
    engine_types: engines,
    prompt_run_job_types: jobTypes.filter(engineOf),
    prompt_run_engine_types: engines,
    flux_options: {
      ...engineOptions.flux,
      aspect_ratios: valuesOf("FluxAspectRatio"),
      resolutions: valuesOf("FluxResolution"),
    },
    nanobanana_options: engineOptions.nanobanana,
    seedream_options: engineOptions.seedream,
    topaz_options: engineOptions.topaz,
  };
}

/** What the Backend says of itself. */
export function systemHandlers(): StrictHandlers {
  const startedAt = Date.now();
  return {
    "system.enums": enums,
    "system.ping": () => ({ status: "ok", env: "local", version: "local" }),
    "system.version": () => ({ version: "local" }),
    "system.health": () => ({ ok: true, timestamp: now(), uptime_ms: Date.now() - startedAt }),
  };
}
