import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findOnPath } from "./debian.ts";

const folder = fileURLToPath(new URL("../../.runtimes/conda", import.meta.url));

export const nodeVersions = { 20: "20.19.3", 22: "22.22.3", 24: "24.16.0", 26: "26.10.0" };

/** The path of conda-forge's build of that major version, once `installNode` has fetched it. */
export const nodeBinary = (major) => join(folder, `node-${nodeVersions[major]}`, "bin/node");

export function installNode(major) {
  if (existsSync(nodeBinary(major))) return;
  const micromamba = findOnPath("micromamba");
  if (!micromamba) {
    throw new Error(
      `Install micromamba (https://mamba.readthedocs.io), which fetches Node ${major} for this test`,
    );
  }
  const places = ["--root-prefix", folder, "--prefix", join(nodeBinary(major), "../..")];
  const source = ["--override-channels", "--channel", "conda-forge", `nodejs=${nodeVersions[major]}`];
  execFileSync(micromamba, ["create", "--yes", "--quiet", ...places, ...source], { stdio: "inherit" });
}
