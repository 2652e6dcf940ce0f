import { printComparisons, printTable } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { takeTurns } from "../turns/contest.ts";

const [few, many] = ["500 jobs at once", "5,000 jobs at once"];

/** How the cost of a job grows with ten times as many running. */
export async function jobs(run: Run): Promise<void> {
  if (chosen(["inoue node"], run).length === 0) return;
  const setup = { url: run.url, turnJobs: 5000 };
  const scores = await takeTurns(run, {
    work: "jobs",
    entrants: [
      { label: few, setup: { ...setup, atOnce: 500 }, isBase: true },
      { label: many, setup: { ...setup, atOnce: 5000 }, sameRequestsAs: few },
    ],
    warmUp: { count: 5000 },
    share: 3 / 40,
  });
  printComparisons(scores, "ms", "Time per job (ms)", [[many, few]]);
  printTable(
    ["Running", "Memory per job (kB)"],
    [few, many].map((label) => [label, scores.extra(label, "memoryKb").toFixed(1)]),
  );
}
