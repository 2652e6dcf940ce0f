// Packs each package into tarballs/, from where an app can install it.
import { execSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "../workspace.ts";

const folder = join(root, "tarballs");
rmSync(folder, { recursive: true, force: true });
for (const name of packages) {
  execSync("pnpm pack --pack-destination ../../tarballs", { cwd: join(root, "packages", name) });
}
for (const file of readdirSync(folder)) console.log(join(folder, file));
