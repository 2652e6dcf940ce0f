import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installAdvice } from "../../tools/packaging/install-line.ts";
import { root } from "../../tools/workspace.ts";
import { windowsNodeFolder } from "../support/node-builds.ts";
import { isWine, plainEnv, startProgram, windowsPath } from "./programs.ts";
import { startWine, stopWine } from "./wine.ts";

/** Installs the packages as a user of Windows does: with the line that `pnpm tarballs` prints, in cmd. */
export default async function install({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "inoue-windows-"));
  async function remove() {
    if (isWine) await stopWine(join(folder, "wine"));
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    if (isWine) startWine(join(folder, "wine"));
    provide("project", await installIn(folder));
    return remove;
  } catch (error) {
    await remove();
    throw error;
  }
}

async function installIn(folder) {
  const tarballs = join(folder, "Jo's SDK (new)");
  for (const name of ["cli", "core", "node-adapter", "testing"]) {
    execSync(`pnpm pack --pack-destination "${tarballs}"`, { cwd: join(root, "packages", name) });
  }
  const lineFor = (path) => /^npm install .*/m.exec(installAdvice(path, readdirSync(tarballs)))[0];
  const env = { npm_config_cache: windowsPath(join(folder, "cache")), npm_config_audit: "false" };
  if (isWine) Object.assign(env, fillCache(folder, lineFor(tarballs)));

  const cwd = newProject(join(folder, "project"));
  writeFileSync(join(cwd, "install.cmd"), `@${lineFor(windowsPath(tarballs).replaceAll("\\", "/"))}\r\n`);
  const { code, stderr } = await startProgram(["cmd", "/c", "install.cmd"], { cwd, env, logs: folder })
    .exited;
  if (code !== 0) throw new Error(`The install line failed in cmd:\n${stderr}`);
  return cwd;
}

/** npm cannot connect under Wine. So the same npm runs the line on Linux first, and leaves its cache. */
function fillCache(folder, line) {
  const npm = `"${process.execPath}" "${join(windowsNodeFolder, "node_modules/npm/bin/npm-cli.js")}"`;
  const options = { cwd: newProject(join(folder, "on-linux")), env: plainEnv(), encoding: "utf8" };
  execSync(`${npm}${line.slice("npm".length)} --no-audit --cache ../cache`, options);
  return {
    npm_config_offline: "true",
    npm_config_registry: execSync(`${npm} config get registry`, options).trim(),
  };
}

function newProject(path) {
  mkdirSync(path);
  writeFileSync(join(path, "package.json"), "{}");
  return path;
}
