// The other code that a fleet meets: BullMQ's older major, and the SDK's last release.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "../support/processes.ts";
import { saveModule } from "../support/recipes.ts";

/** The names under which BullMQ 6 and 5 are installed. */
export const libraries = ["bullmq", "bullmq5"];

/** What to import for the built `startFleetWorker` on that BullMQ. */
export function fleetModule(library) {
  if (library === "bullmq") return "@inoue-ai/queues/fleet";
  const { outputFiles } = buildSync({
    entryPoints: [join(root, "packages/queues/dist/fleet.js")],
    alias: { bullmq: library },
    ...{ bundle: true, packages: "external", format: "esm", write: false },
  });
  if (!outputFiles[0].text.includes(`from "${library}"`)) throw new Error(`${library} was not swapped in`);
  return saveModule(outputFiles[0].text);
}

/** What to import for the release f64bd34. */
export function releasedModule() {
  return saveModule(gunzipSync(readFileSync(join(import.meta.dirname, "f64bd34/sdk.mjs.gz"))));
}
