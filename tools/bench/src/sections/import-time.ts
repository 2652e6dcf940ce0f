import { inProcess } from "../processes.ts";
import { printComparisons } from "../report.ts";
import type { Run } from "../run.ts";
import { inRounds } from "../turns/rounds.ts";
import { controlOf, Scores } from "../turns/scores.ts";

const programs: Record<string, string> = {
  "inoue node": `const { InoueClient } = await import("@inoue-ai/core");
    const { nodeTransport } = await import("@inoue-ai/node-adapter");
    new InoueClient({ baseUrl: "https://example.com", transport: nodeTransport() });`,
  [controlOf("stripe")]: 'await import("stripe");',
  stripe: 'await import("stripe");',
  openai: 'await import("openai");',
};

/** The time that it takes to import each client. That happens once in a process, so each turn is a new one. */
export async function importTime({ rounds }: Run): Promise<void> {
  const turns = await inRounds(Math.ceil(rounds / 2), Object.keys(programs), async (name) => {
    const ms = await inProcess<number>([
      "--input-type=module",
      "--eval",
      `const startedAt = performance.now(); ${programs[name]} const tookMs = performance.now() - startedAt; console.log(String(tookMs));`,
    ]);
    return { count: 1, seconds: ms / 1000, cpuUs: Number.NaN };
  });
  printComparisons(new Scores(turns), "ms", "Time to import (ms)", [
    ["inoue node", "stripe"],
    ["openai", "stripe"],
  ]);
}
