import { execFileSync } from "node:child_process";

/** Packs the packages as the README tells a user to. */
export function setup() {
  const root = new URL("../..", import.meta.url);
  execFileSync("pnpm", ["tarballs"], { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}
