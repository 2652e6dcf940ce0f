import { bundle, clientApp, generateApp, leanApp, nativeApp } from "../../../size/bundle.ts";
import { benchFolder } from "../processes.ts";
import { printTable } from "../report.ts";

const others = ["ky", "openapi-fetch", "axios", "stripe", "openai", "replicate"];
const apps: [name: string, source: string][] = [
  ["inoue core alone", 'export { InoueClient } from "@inoue-ai/core";'],
  ["inoue native, vision and jobs", leanApp],
  ["inoue native, with generate too", generateApp],
  ["inoue native", nativeApp],
  ["inoue fetch", clientApp],
  ...others.map((name): [string, string] => [name, `export { default } from "${name}";`]),
  ["@fal-ai/client", 'export { fal } from "@fal-ai/client";'],
];

/** What each client weighs in a browser's bundle. */
export async function size(): Promise<void> {
  const kilobytes = new Map<string, number>();
  for (const [name, source] of apps)
    kilobytes.set(name, (await bundle(source, benchFolder)).gzippedBytes / 1000);
  printTable(
    ["Bundle", "Minified and gzipped (kB)"],
    [...kilobytes].map(([name, weight]) => [name, weight.toFixed(1)]),
  );
}
