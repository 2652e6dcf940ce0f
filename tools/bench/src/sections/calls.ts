import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { barChart } from "../chart.ts";
import { contenders } from "../contenders.ts";
import { libraryOf, ours } from "../ours.ts";
import { benchFolder } from "../processes.ts";
import { printComparisons, printTable, times } from "../report.ts";
import { chosen, type Run } from "../run.ts";
import { type Entrant, takeTurns } from "../turns/contest.ts";
import type { Scores } from "../turns/scores.ts";

const yardstick = "node:http";
const libraries = Object.values(libraryOf);
/** Each of ours comes right after its library, and the other clients last. */
const lineup = [
  ...new Set([...ours.flatMap((name) => [libraryOf[name] as string, name]), ...Object.keys(contenders)]),
];

/** The cost of one call: ours against the library underneath, and every contender against node:http. */
export async function calls(run: Run): Promise<void> {
  const pairs = chosen(ours, run).map((name): [string, string] => [name, libraryOf[name] as string]);
  const wanted = [yardstick, ...pairs.flat(), ...chosen(lineup, run)];
  const names = lineup.filter((name) => wanted.includes(name));
  const entrants = names.map(
    (name): Entrant<"calls"> => ({
      label: name,
      setup: { name, url: run.url, concurrency: 32, turnMs: 150 },
      isBase: libraries.includes(name),
      sameRequestsAs: libraryOf[name],
    }),
  );
  const scores = await takeTurns(run, { work: "calls", entrants, warmUp: { count: 20_000, cpuSeconds: 5 } });

  printComparisons(scores, "cpuUs", "CPU per call (µs)", pairs);
  const bars = names
    .map((label) => ({ label, isOurs: ours.includes(label), ...scores.compare(label, yardstick, "cpuUs") }))
    .sort((left, right) => left.ratio - right.ratio);
  printTable(
    [
      "Contender",
      `CPU against ${yardstick}`,
      "Control",
      "CPU per call (µs)",
      "Calls per second",
      "Peak memory (MB)",
    ],
    bars.map(({ label, ratio, control }) => [
      label,
      times(ratio),
      times(control),
      ...figuresOf(scores, label),
    ]),
  );
  if (run.only || run.profileFolder) return;

  const { control } = scores.compare(yardstick, yardstick, "cpuUs");
  const caption = `Shorter is better. The median of ${run.rounds} rounds on Node ${process.versions.node}. The control was ${times(control)}.`;
  const chart = barChart(`CPU per call, against bare ${yardstick}`, caption, bars);
  await writeFile(join(benchFolder, "../../docs/performance.svg"), chart);
  console.log("Drew docs/performance.svg.\n");
}

function figuresOf(scores: Scores, label: string): string[] {
  const figures = [
    scores.figure(label, "cpuUs"),
    scores.figure(label, "perSecond"),
    scores.extra(label, "peakMb"),
  ];
  return figures.map((figure) => figure.toFixed(0));
}
