// Usage: main.js <work> <its setup, as JSON>. It answers each message of its parent, and ends with it.
import { peakMb } from "../memory.ts";
import { startStopwatch } from "../stopwatch.ts";
import { loaders, type Work } from "./index.ts";
import type { Extras, Turn } from "./player.ts";

process.on("disconnect", () => process.exit());

const [work, setup = "{}"] = process.argv.slice(2);
const player = await (await loaders[work as Work]()).prepare(JSON.parse(setup));

async function turn(): Promise<Turn> {
  const stop = startStopwatch();
  const count = await player.play();
  return { count, ...stop() };
}

async function finish(): Promise<Extras> {
  return { peakMb: peakMb(), ...(await player.finish?.()) };
}

async function getReady(): Promise<"ready"> {
  await player.beforeTurn?.();
  return "ready";
}

const steps = { getReady, turn, finish };
process.on("message", async (step: keyof typeof steps) => process.send?.(await steps[step]()));
process.send?.("started");
