import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findOnPath(...names) {
  return [...process.env.PATH.split(delimiter), "/usr/sbin"]
    .flatMap((directory) => names.map((name) => join(directory, name)))
    .find((path) => existsSync(path));
}

/** Installs a Debian package as root, or several with spaces between them. Anybody else is told to. */
export function installDebianPackage(name, otherwise = "") {
  if (process.getuid() !== 0) throw new Error(`Install ${name} (apt-get install ${name})${otherwise}`);
  const options = {
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  };
  execFileSync("apt-get", ["update", "-qq"], options);
  execFileSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...name.split(" ")], options);
}
