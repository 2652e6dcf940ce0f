// `pnpm simulate`: lives through days of trouble, on as many processes as there are cores.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.ts";
import { storyOf } from "./story.ts";

const usage =
  "Usage: pnpm simulate [orders] [--count N] [--from SEED], or pnpm simulate [orders] --seed SEED for one day's whole story";
const mostStories = 3;

/** What each process runs. A story is long, so it is sent only if it will be printed. */
const program = `process.on("message", async ({ seed, withStory }) => {
  const day = await liveDay(seed);
  process.send(day.broken || withStory ? day : { ...day, story: [] });
});`;

function readFlags() {
  const options = { seed: { type: "string" }, count: { type: "string" }, from: { type: "string" } };
  const { values } = parseArgs({
    args: process.argv.slice(2).filter((word) => word !== "--" && word !== "orders"),
    options,
  });
  for (const [name, text] of Object.entries(values)) {
    if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} must be a whole number, 1 or more`);
  }
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, Number(text)]));
}

const verdictOf = ({ seed, broken }) =>
  broken
    ? `Seed ${seed} breaks promise ${broken.promise}: ${broken.what}`
    : `Seed ${seed} keeps every promise`;

function startProcess(file) {
  const child = fork(file, { execArgv: ["--max-semi-space-size=64", "--min-semi-space-size=64"] });
  const exit = once(child, "exit").then(() => []);
  async function live(seed, withStory) {
    child.send({ seed, withStory });
    const [day] = await Promise.race([once(child, "message"), exit]);
    if (!day) throw new Error(`Seed ${seed} crashed the simulator`);
    return day;
  }
  return { live, end: () => child.disconnect() };
}

async function liveOne(file, seed) {
  const { live, end } = startProcess(file);
  const day = await live(seed, true);
  end();
  console.log(`${storyOf(day, day.broken?.jobId)}\n\n${verdictOf(day)}`);
  return day.broken ? 1 : 0;
}

async function liveMany(file, from, count) {
  const startedAt = performance.now();
  const days = [];
  let next = from;
  async function keepBusy() {
    const { live, end } = startProcess(file);
    while (next < from + count) days.push(await live(next++));
    end();
  }
  await Promise.all(Array.from({ length: Math.min(count, availableParallelism()) }, keepBusy));

  const failed = days.filter(({ broken }) => broken).sort((left, right) => left.seed - right.seed);
  for (const [index, day] of failed.entries()) {
    console.log(verdictOf(day) + (index < mostStories ? `\n${storyOf(day, day.broken.jobId)}\n` : ""));
  }
  const sum = (of) => Math.round(days.reduce((total, day) => total + of(day), 0));
  const checks = Object.keys(days[0].tested).map(
    (promise) => `${promise}: ${sum(({ tested }) => tested[promise])}`,
  );
  const tookSeconds = Math.round((performance.now() - startedAt) / 1000);
  console.log(
    `${sum(({ hours }) => hours)} virtual hours in ${tookSeconds} s. Checks by promise: ${checks.join(", ")}`,
  );
  console.log(`${count - failed.length} passed, ${failed.length} failed`);
  return failed.length > 0 ? 1 : 0;
}

let flags;
try {
  flags = readFlags();
} catch (error) {
  console.error(`${error.message}\n${usage}`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), "inoue-simulator-"));
try {
  const file = join(folder, "simulator.mjs");
  await bundle(program, file, [], process.argv.includes("orders") ? "order-simulator" : "simulator");
  const { seed, from = 1, count = 500 } = flags;
  process.exitCode = await (seed ? liveOne(file, seed) : liveMany(file, from, count));
} finally {
  rmSync(folder, { recursive: true });
}
