// Fetches the runtimes, about 1 GB, into .runtimes/ at the root. Whatever cannot be had fails the run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findOnPath, installDebianPackage } from "../support/debian.ts";
import { installNode, nodeBinary, nodeVersions } from "../support/node-builds.ts";

const folder = fileURLToPath(new URL("../../.runtimes", import.meta.url));

// Each is published by its own makers. Node's makers publish none on npm, so it comes from conda-forge.
const dependencies = {
  "bun1.3": "npm:@oven/bun-linux-x64@1.3.11",
  "bun1.4": "npm:@oven/bun-linux-x64@1.4.5",
  "bun1.5": "npm:@oven/bun-linux-x64@1.5.0",
  "@deno/linux-x64-glibc": "2.9.6",
  "@cloudflare/workerd-linux-64": "1.20261211.1",
  miniflare: "5.20261208.1",
  "playwright-core": "1.66.0",
};

export const installed = (path) => join(folder, "node_modules", path);

/** Each Node's command, by its name. */
export const nodes = Object.fromEntries(
  Object.keys(nodeVersions).map((major) => [`Node ${major}`, [nodeBinary(major)]]),
);

export function findChromium() {
  return process.env.CHROMIUM_PATH ?? findOnPath("chromium", "google-chrome");
}

function fetchBinaries() {
  const manifest = JSON.stringify({ private: true, dependencies });
  const receipt = join(folder, "installed.json");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === manifest) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), manifest);
  const flags = ["--ignore-scripts", "--no-bin-links", "--no-package-lock", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", "--loglevel=error", ...flags], { cwd: folder, stdio: "inherit" });
  writeFileSync(receipt, manifest);
}

export function setup() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The runtime tests need Linux on x64");
  }
  for (const major of Object.keys(nodeVersions)) installNode(major);
  fetchBinaries();
  if (!findChromium()) installDebianPackage("chromium", ", or set CHROMIUM_PATH");
}
