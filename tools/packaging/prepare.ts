// npm runs this when it installs the repository from git. pnpm runs it too, but builds on demand.
import { execSync } from "node:child_process";
import { join } from "node:path";
import { packages, root } from "../workspace.ts";
import "./manual.ts";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  for (const name of packages) {
    execSync("npm run build", { cwd: join(root, "packages", name), stdio: "inherit" });
  }
}
