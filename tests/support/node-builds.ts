import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findOnPath } from "./debian.ts";

const folder = fileURLToPath(new URL("../../.runtimes/conda", import.meta.url));

export const nodeVersions = { 20: "20.19.3", 22: "22.22.3", 24: "24.16.0", 26: "26.10.0" };

/** The path of conda-forge's build of that major version, once `installNode` has fetched it. */
export const nodeBinary = (major) => join(folder, `node-${nodeVersions[major]}`, "bin/node");

export function installNode(major) {
  fetchNode(nodeBinary(major), join(nodeBinary(major), "../.."), [`nodejs=${nodeVersions[major]}`]);
}

const windowsVersion = "22.22.2";

/** The folder of conda-forge's Node for Windows, with its npm, once `installWindowsNode` has fetched it. */
export const windowsNodeFolder = join(folder, `node-${windowsVersion}-win-64`);

export function installWindowsNode() {
  const wanted = ["--platform", "win-64", "--no-deps", `nodejs=${windowsVersion}`];
  fetchNode(join(windowsNodeFolder, "node.exe"), windowsNodeFolder, wanted);
}

function fetchNode(binary, prefix, wanted) {
  if (existsSync(binary)) return;
  const micromamba = findOnPath("micromamba");
  if (!micromamba) {
    throw new Error("Install micromamba (https://mamba.readthedocs.io), which fetches Node for this test");
  }
  // micromamba refuses the folder that an attempt which failed has left.
  rmSync(prefix, { recursive: true, force: true });
  const places = ["--root-prefix", folder, "--prefix", prefix];
  const source = ["--override-channels", "--channel", "conda-forge", ...wanted];
  execFileSync(micromamba, ["create", "--yes", "--quiet", ...places, ...source], { stdio: "inherit" });
}
