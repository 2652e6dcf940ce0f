// Packs each package into tarballs/, and prints the lines that install them.
import { execSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "../workspace.ts";
import { installAdvice } from "./install-line.ts";

const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
for (const name of packages) {
  execSync("pnpm pack --pack-destination ../../tarballs", { cwd: join(root, "packages", name) });
}
console.log(installAdvice(folder, readdirSync(folder)));
