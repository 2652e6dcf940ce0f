import { ours } from "../ours.ts";
import { probe } from "../processes.ts";
import { printTable } from "../report.ts";
import { chosen, type Run } from "../run.ts";

/** Whether a minute of calls leaves anything behind. */
export function heap(run: Run): Promise<void> {
  return heapGrowth(run, 60_000);
}

/** The same over a million calls, or as many as fit into 20 minutes. */
export function longHeap(run: Run): Promise<void> {
  return heapGrowth(run, 1_200_000);
}

/** Nothing is timed here, so the contenders run side by side. */
async function heapGrowth(run: Run, limitMs: number): Promise<void> {
  const rows = await Promise.all(
    chosen(ours, run).map(async (name) => {
      const { grownMb, earlyCalls, lateCalls } = await probe("heap", { name, url: run.url, limitMs });
      return [name, grownMb.toFixed(2), `${earlyCalls} to ${lateCalls}`];
    }),
  );
  printTable(["Contender", "Heap growth (MB)", "Calls made"], rows);
}
