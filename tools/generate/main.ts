// Writes core's generated code and docs/reference.md. With --check it only reports what is out of date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { root } from "../workspace.ts";
import { readContract } from "./contract.ts";
import { generatedFolder, partsFolder, renderFiles } from "./render.ts";

function filesUnder(folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

function read(path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}

/** Core exports generated and written types side by side, so a new schema must not take a written name. */
function writtenTypeNames(): string[] {
  const written = filesUnder("packages/core/src").filter((path) => !path.startsWith(generatedFolder));
  const sources = written.map(read).join("\n");
  const declared = [...sources.matchAll(/^export (?:interface|type|class|abstract class) (\w+)/gm)];
  const entry = read("packages/core/src/index.ts") ?? "";
  const wholesale = [...entry.matchAll(/export type \* from "\.\/(?!generated)(.+)"/g)];
  const exported = entry + wholesale.map(([, path]) => read(`packages/core/src/${path}`)).join("\n");
  return declared
    .map(([, name]) => name as string)
    .filter((name) => new RegExp(`^export .*\\b${name}\\b`, "m").test(exported));
}

try {
  const files = renderFiles(readContract(join(root, "contract")), writtenTypeNames());
  const paths = new Set([...files.keys(), ...[generatedFolder, partsFolder].flatMap(filesUnder)]);
  const stale = [...paths].filter((path) => read(path) !== files.get(path));

  if (process.argv.includes("--check")) {
    if (stale.length > 0) {
      throw new Error(`run \`pnpm generate\`. These differ from contract/: ${stale.join(", ")}`);
    }
  } else {
    for (const path of stale) {
      const text = files.get(path);
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (text === undefined) rmSync(join(root, path));
      else writeFileSync(join(root, path), text);
    }
  }
  console.log(`generate: ${files.size} files agree with the contract, ${stale.length} changed`);
} catch (error) {
  console.error(`generate: ${(error as Error).message}`);
  process.exitCode = 1;
}
