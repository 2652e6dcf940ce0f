// The simulator runs as one bundle of the SDK's source, with the model in BullMQ's place.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const packages = join(here, "../../packages");

/** Gives the text of each changed file, by its path. Each change is `[file, text, replacement]` in a package. */
export function changedSources(changes) {
  const sources = new Map();
  for (const [file, text, replacement] of changes) {
    const path = join(packages, file);
    const source = sources.get(path) ?? readFileSync(path, "utf8");
    if (!source.includes(text)) throw new Error(`${file} does not have the text ${JSON.stringify(text)}`);
    sources.set(path, source.replace(text, replacement));
  }
  return sources;
}

/** Writes `program`, which can call `liveDay`, to `outfile`, with those changes to the source. */
export async function bundle(program, outfile, changes = [], simulator = "simulator") {
  const sources = changedSources(changes);
  const patch = ({ path }) => (sources.has(path) ? { contents: sources.get(path), loader: "ts" } : undefined);
  await build({
    stdin: {
      contents: `import { liveDay } from "./day.ts"; ${program}`,
      resolveDir: join(here, "..", simulator),
    },
    alias: {
      "@inoue-ai/core/internal": join(packages, "core/src/internal.ts"),
      "@inoue-ai/core": join(packages, "core/src/index.ts"),
      "@inoue-ai/queues/bullmq": join(packages, "queues/src/bullmq.ts"),
      "@inoue-ai/queues/fleet": join(packages, "queues/src/fleet.ts"),
      bullmq: join(here, "queue-model.ts"),
    },
    plugins: [{ name: "patch", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, patch) }],
    ...{ bundle: true, platform: "node", format: "esm", target: "es2022", outfile },
  });
}
