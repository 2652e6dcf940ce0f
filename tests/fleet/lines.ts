import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/processes.ts";

/** How many lines, blank ones too, the sample of a page that holds `marker` has. */
export function linesOf(page, marker) {
  const samples = [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)\n```/gms)];
  return samples.find(([, code]) => code.includes(marker))[1].split("\n").length;
}
