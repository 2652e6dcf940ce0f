import { printComparisons, printTable } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { takeTurns } from "../turns/contest.ts";

const names = ["stripe", "inoue node"];

/** The cost of one call with logs, traces and metrics on, beside stripe's. */
export async function production(run: Run): Promise<void> {
  if (chosen(names, run).length === 0) return;
  const scores = await takeTurns(run, {
    work: "production",
    entrants: names.map((name) => ({
      label: name,
      setup: { name, url: run.url, turnMs: 150 },
      isBase: name === "stripe",
    })),
    warmUp: { count: 20_000, cpuSeconds: 5 },
  });
  printComparisons(scores, "cpuUs", "CPU per call (µs)", [["inoue node", "stripe"]]);
  printTable(
    ["Contender", "Spans per call"],
    names.map((name) => [name, String(scores.extra(name, "spansPerCall"))]),
  );
}
