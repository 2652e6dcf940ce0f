import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { onTestFinished } from "vitest";
import { root } from "./processes.ts";

/** The one `ts` sample of a page that holds `marker`, as JavaScript. */
export function recipe(page, marker) {
  const samples = [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```/gms)];
  const found = samples.map(([, code]) => code).filter((code) => code.includes(marker));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} samples with ${marker}`);
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } };
  return transformSync(found[0], { loader: "ts", target: "es2022", tsconfigRaw }).code;
}

/** Replaces a part of a sample, and fails if the sample no longer has it. */
export function edit(source, part, replacement) {
  if (!source.includes(part)) throw new Error(`the sample does not have ${part}`);
  return source.replaceAll(part, replacement);
}

/** Declares a sample's free names. */
export function constants(values) {
  return Object.entries(values)
    .map(([name, value]) => `const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
}

/** Saves a module where it can import what the tests can, until the test ends. */
export function saveModule(source) {
  const folder = join(root, "tests/support/.samples");
  const path = join(folder, `${crypto.randomUUID()}.mjs`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, source);
  onTestFinished(() => rmSync(path));
  return path;
}
