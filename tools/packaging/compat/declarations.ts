import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

/** All that the compiler needs to know of one release. */
export interface Declarations {
  version: string;
  /** The file of each entry point, by the name under which it is imported. */
  entries: Record<string, string>;
  /** The text of each declaration file, by its path under packages/. */
  files: Record<string, string>;
}

interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, { import?: { types: string } }>;
}

/** Reads the declarations of a checkout that has been built. */
export function builtDeclarations(checkout: string): Declarations {
  const declarations: Declarations = { version: "", entries: {}, files: {} };
  const read = (path: string): string => readFileSync(join(checkout, "packages", path), "utf8");
  for (const folder of readdirSync(join(checkout, "packages")).sort()) {
    const { name, version, exports = {} }: Manifest = JSON.parse(read(`${folder}/package.json`));
    if (folder === "core") declarations.version = version;
    for (const [subpath, { import: entry }] of Object.entries(exports)) {
      if (!entry || subpath === "./internal") continue;
      const path = posix.join(folder, entry.types);
      declarations.entries[name + subpath.slice(1)] = path;
      // The entry points of a package share files that stand beside them.
      const built = posix.dirname(path);
      for (const file of readdirSync(join(checkout, "packages", built)).sort()) {
        if (file.endsWith(".d.ts")) declarations.files[`${built}/${file}`] = read(`${built}/${file}`);
      }
    }
  }
  return declarations;
}

/** Reads what {@link saveDeclarations} wrote. */
export function savedDeclarations(path: string): Declarations {
  return JSON.parse(gunzipSync(readFileSync(path)).toString());
}

/** Saves them compressed, so that a search of the repository finds only today's names. */
export function saveDeclarations(path: string, declarations: Declarations): void {
  writeFileSync(path, gzipSync(JSON.stringify(declarations)));
}
