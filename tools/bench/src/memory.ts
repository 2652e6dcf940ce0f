import { setTimeout as sleep } from "node:timers/promises";
import { startStopwatch } from "./stopwatch.ts";

export type TransferCosts = Record<"addedMb" | "seconds", number>;

/** The memory in use once all garbage is gone. */
export async function settledMemory(): Promise<NodeJS.MemoryUsage> {
  // Finalizers run between collections.
  for (let round = 0; round < 4; round++) await sleep(50).then(() => globalThis.gc?.());
  return process.memoryUsage();
}

/** The most resident memory that this process has had. */
export function peakMb(): number {
  return (process.resourceUsage().maxRSS * 1024) / 1e6;
}

/** How far the peak of resident memory stands, after `transfer`, above what was resident before it. */
export async function watchTransfer(transfer: () => Promise<unknown>): Promise<TransferCosts> {
  const [beforeMb, stop] = [process.memoryUsage().rss / 1e6, startStopwatch()];
  await transfer();
  return { addedMb: peakMb() - beforeMb, seconds: stop().seconds };
}
