import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { windowsNodeFolder } from "../support/node-builds.ts";

export const isWine = process.platform !== "win32";

/** A path of the test's own, as a Windows program writes it. Wine shows `/` as the drive Z. */
export const windowsPath = (path) => (isWine ? `Z:${path.replaceAll("/", "\\")}` : path);

const nodeFolder = isWine ? windowsNodeFolder : dirname(process.execPath);
export const node = windowsPath(join(nodeFolder, "node.exe"));

/** What a user's shell has: none of the command's settings, nor those that pnpm hands to its scripts. */
export const plainEnv = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(INOUE_|p?npm_|XDG_|NODE_PATH$)/.test(name)),
  );

/** Starts a Windows program. Its output goes through files in `logs`, since under Wine Node cannot write to a Unix pipe. */
export function startProgram(words, { cwd, env, logs }) {
  const paths = ["stdout", "stderr"].map((name) => join(logs, name));
  const files = paths.map((path) => openSync(path, "w"));
  const [command, ...args] = isWine ? ["wine", ...words] : words;
  // Without the locale, Wine mangles accents in names.
  const forWine = isWine && { LC_ALL: "C.UTF-8", WINEPATH: windowsPath(nodeFolder) };
  const child = spawn(command, args, {
    cwd,
    env: { ...plainEnv(), ...forWine, ...env },
    stdio: ["ignore", ...files],
  });
  for (const file of files) closeSync(file);
  const output = () => ({ stdout: readFileSync(paths[0], "utf8"), stderr: readFileSync(paths[1], "utf8") });
  const exited = once(child, "exit").then(([code]) => ({ code, ...output() }));
  const kill = () => {
    child.kill("SIGKILL");
    return exited;
  };
  return { pid: child.pid, output, exited, kill };
}
