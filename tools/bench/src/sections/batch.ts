import { probe } from "../processes.ts";
import { printTable, times } from "../report.ts";
import { inRounds, median } from "../turns/rounds.ts";

const sizes = [10_000, 100_000];

/** How the cost of an item grows in a batch that is ten times as long. */
export async function batch(): Promise<void> {
  const runs = await inRounds(3, sizes, (size) => probe("batch", { size }));
  const figure = (size: number, name: "usPerItem" | "heldMb" | "journalMb"): number =>
    median((runs.get(size) ?? []).map((run) => run[name]));
  printTable(
    [
      "Items",
      "Time per item (µs)",
      "Against the shorter",
      "Memory held (MB)",
      "Of that, the journal's keys (MB)",
    ],
    sizes.map((size) => [
      String(size),
      figure(size, "usPerItem").toFixed(0),
      times(figure(size, "usPerItem") / figure(sizes[0] as number, "usPerItem")),
      figure(size, "heldMb").toFixed(1),
      figure(size, "journalMb").toFixed(1),
    ]),
  );
}
