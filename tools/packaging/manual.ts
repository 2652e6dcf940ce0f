// Copies the manual into core's package, because an installed user has no repository to read it in.
// The manual is the README and all that its links lead to. Each file keeps its path, so no link has to change.
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../workspace.ts";

const folder = join(root, "packages/core/manual");
rmSync(folder, { recursive: true, force: true });

const files = new Set(["README.md"]);
for (const file of files) {
  cpSync(join(root, file), join(folder, file), { recursive: true });
  if (!file.endsWith(".md")) continue;
  for (const [path] of readFileSync(join(root, file), "utf8").matchAll(/(?<=]\()(?!https?:)[^)#]+/g)) {
    const target = join(dirname(file), path);
    // A dead link is for the tests to report. It must not stop an install.
    if (existsSync(join(root, target))) files.add(target);
  }
}
