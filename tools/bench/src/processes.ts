import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Probes } from "./probes/index.ts";

export const benchFolder = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs Node with `args`, and parses what it prints. */
export async function inProcess<Result>(args: string[]): Promise<Result> {
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: benchFolder })).stdout);
}

/** Runs a probe in a new process. */
export function probe<Name extends keyof Probes>(
  name: Name,
  argument: Parameters<Probes[Name]>[0],
): Promise<Awaited<ReturnType<Probes[Name]>>> {
  const script = fileURLToPath(new URL("probes/main.js", import.meta.url));
  return inProcess(["--expose-gc", script, name, JSON.stringify(argument)]);
}
