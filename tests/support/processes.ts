import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("INOUE_")),
);

/** Starts a process, which is killed when the test ends if it has not exited by then. */
export function start(command, args, { cwd = join(root, "tests"), env } = {}) {
  const child = spawn(command, args, { cwd, env: { ...cleanEnv, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (chunk) => {
      output[name] += chunk;
    });
  }
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, output, exited: once(child, "close").then(([code]) => ({ code, ...output })) };
}

export function startNode(args, options) {
  return start(process.execPath, args, options);
}

export function runScript(source, flags = []) {
  return startNode([...flags, "--input-type=module", "--eval", source]).exited;
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "inoue-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
