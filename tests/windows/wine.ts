import { execFile, execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { findOnPath, installDebianPackage } from "../support/debian.ts";
import { installWindowsNode } from "../support/node-builds.ts";

/**
 * Installs Wine and Node for Windows if they are missing, and starts a new Windows in `prefix`. Keep that out of the
 * checkout: it has a link to `/`, which tools that walk the checkout would follow.
 */
export function startWine(prefix) {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("These tests need Windows, or Linux on x64");
  }
  if (!findOnPath("wine")) installDebianPackage("wine wine64");
  installWindowsNode();

  mkdirSync(prefix);
  // Without the overrides, Wine offers to download .NET and a browser.
  Object.assign(process.env, { WINEPREFIX: prefix, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" });
  // The server stays for a minute between programs, which would each have to start Windows otherwise.
  execFileSync("wineserver", ["--persistent=60"], { stdio: "ignore" });
  // Node refuses Windows 7, which is this Wine's default.
  execFileSync("wine", ["winecfg", "-v", "win10"], { stdio: "ignore" });
}

/** A server belongs to one prefix, so this ends only the programs that ran there. */
export async function stopWine(prefix) {
  const env = { ...process.env, WINEPREFIX: prefix };
  for (const flag of ["--kill", "--wait"])
    await new Promise((resolve) => execFile("wineserver", [flag], { env }, resolve));
}
