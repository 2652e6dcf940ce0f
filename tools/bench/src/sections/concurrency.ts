import { printComparisons } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { takeTurns } from "../turns/contest.ts";

/** How the time per call grows with ten times as many in flight. On ky, a turn would take too long. */
export async function concurrency(run: Run): Promise<void> {
  for (const name of chosen(["inoue node", "inoue undici", "inoue native"], run)) {
    const [few, many] = [`${name}, 32 at a time`, `${name}, 320 at a time`];
    const setup = { name, url: run.url, turnCalls: 960 };
    const scores = await takeTurns(run, {
      work: "calls",
      entrants: [
        { label: few, setup: { ...setup, concurrency: 32 }, isBase: true },
        { label: many, setup: { ...setup, concurrency: 320 }, sameRequestsAs: few },
      ],
      warmUp: { count: 10_000, cpuSeconds: 3 },
      share: name === "inoue native" ? 1 / 5 : 1 / 2,
    });
    printComparisons(scores, "ms", "Time per call (ms)", [[many, few]]);
  }
}
