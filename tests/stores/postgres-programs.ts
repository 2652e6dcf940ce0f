import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { findOnPath } from "../support/debian.ts";

/** The folder of `initdb` and `postgres`, which Debian keeps off the PATH. */
export function findPostgres() {
  const onPath = findOnPath("initdb");
  if (onPath) return dirname(realpathSync(onPath));
  const debian = "/usr/lib/postgresql";
  const folders = existsSync(debian)
    ? readdirSync(debian).map((version) => join(debian, version, "bin"))
    : [];
  return folders.findLast((folder) => existsSync(join(folder, "initdb")));
}
