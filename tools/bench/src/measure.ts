import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { probes } from "./probes.ts";

type Probes = typeof probes;

export const benchFolder = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs Node with `args`, and parses what it prints. */
export async function inProcess<Result>(args: string[]): Promise<Result> {
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: benchFolder })).stdout);
}

export function probe<Name extends keyof Probes>(
  name: Name,
  argument: Parameters<Probes[Name]>[0],
): Promise<Awaited<ReturnType<Probes[Name]>>> {
  const script = fileURLToPath(new URL("probe-process.js", import.meta.url));
  return inProcess(["--expose-gc", script, name, JSON.stringify(argument)]);
}

/** Measures each subject once per round, one at a time, and starts each round one subject further on. */
export async function inRounds<Subject, Result>(
  rounds: number,
  subjects: Subject[],
  measure: (subject: Subject) => Promise<Result>,
): Promise<Map<Subject, Result[]>> {
  const results = new Map(subjects.map((subject): [Subject, Result[]] => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    const first = round % subjects.length;
    for (const subject of [...subjects.slice(first), ...subjects.slice(0, first)]) {
      results.get(subject)?.push(await measure(subject));
    }
  }
  return results;
}

export function median(values: number[]): number {
  const sorted = [...values].sort((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

export function printTable(heading: string[], rows: string[][]): void {
  const lines = [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

/** A figure without a target is there for comparison. */
export function printVerdict(measure: string, value: number, target: number | undefined, unit: string): void {
  const figure = `${measure}: ${value.toFixed(2)} ${unit}`;
  if (target === undefined) console.log(`       ${figure}`);
  else console.log(`${value <= target ? "met   " : "MISSED"} ${figure} (target: at most ${target})`);
}
