// `pnpm simulate`: lives through days of trouble, on as many processes as there are cores.
import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { liveDay, storyOf } from "./day.ts";

const usage =
  "Usage: pnpm simulate [--count N] [--from SEED], or pnpm simulate --seed SEED for one day's whole story";
const mostStories = 3;

function readFlags() {
  const options = { seed: { type: "string" }, count: { type: "string" }, from: { type: "string" } };
  const { values } = parseArgs({ args: process.argv.slice(2).filter((word) => word !== "--"), options });
  for (const [name, text] of Object.entries(values)) {
    if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} must be a whole number, 1 or more`);
  }
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, Number(text)]));
}

const verdictOf = ({ seed, broken }) =>
  broken
    ? `Seed ${seed} breaks promise ${broken.promise}: ${broken.what}`
    : `Seed ${seed} keeps every promise`;

async function liveOne(seed) {
  const day = await liveDay(seed);
  console.log(`${storyOf(day, day.broken?.jobId)}\n\n${verdictOf(day)}`);
  return day.broken ? 1 : 0;
}

async function liveMany(from, count) {
  const startedAt = performance.now();
  const days = [];
  let next = from;
  async function keepBusy() {
    const child = fork(process.argv[1]);
    const exit = once(child, "exit").then(() => []);
    while (next < from + count) {
      const seed = next++;
      child.send(seed);
      const [day] = await Promise.race([once(child, "message"), exit]);
      if (!day) throw new Error(`Seed ${seed} crashed the simulator`);
      days.push(day);
    }
    child.disconnect();
  }
  await Promise.all(Array.from({ length: Math.min(count, availableParallelism()) }, keepBusy));

  const failed = days.filter(({ broken }) => broken).sort((left, right) => left.seed - right.seed);
  for (const [index, day] of failed.entries()) {
    console.log(verdictOf(day) + (index < mostStories ? `\n${storyOf(day, day.broken.jobId)}\n` : ""));
  }
  const sum = (of) => Math.round(days.reduce((total, day) => total + of(day), 0));
  const checks = [1, 2, 3, 4, 5].map((promise) => `${promise}: ${sum(({ tested }) => tested[promise])}`);
  const tookSeconds = Math.round((performance.now() - startedAt) / 1000);
  console.log(
    `${sum(({ hours }) => hours)} virtual hours in ${tookSeconds} s. Checks by promise: ${checks.join(", ")}`,
  );
  console.log(`${count - failed.length} passed, ${failed.length} failed`);
  return failed.length > 0 ? 1 : 0;
}

if (process.send) {
  process.on("message", async (seed) => {
    const day = await liveDay(seed);
    process.send(day.broken ? day : { ...day, story: [] });
  });
} else {
  let flags;
  try {
    flags = readFlags();
  } catch (error) {
    console.error(`${error.message}\n${usage}`);
    process.exit(2);
  }
  process.exitCode = await (flags.seed ? liveOne(flags.seed) : liveMany(flags.from ?? 1, flags.count ?? 500));
}
