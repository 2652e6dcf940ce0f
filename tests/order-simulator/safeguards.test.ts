// A check that cannot fail proves nothing. So each safeguard is taken out of the source, and the simulator must notice.
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle } from "../simulator/bundle.ts";
import { scratchFolder, startNode } from "../support/processes.ts";
import { safeguards } from "./safeguards.ts";

/** A row's seed only saves time: the search goes on from there. */
const mostDays = 3000;

async function runWith(program, changes) {
  const file = join(scratchFolder(), "simulator.mjs");
  await bundle(program, file, changes, "order-simulator");
  const { code, stdout, stderr } = await startNode([file]).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

test.each(safeguards)(
  "promise %i of orders breaks without %s",
  { timeout: 600_000 },
  async (promise, _, firstSeed, changes) => {
    const program = `let found = null;
    for (let seed = ${firstSeed}; seed < ${firstSeed + mostDays} && !found; seed++) {
      if ((await liveDay(seed)).broken?.promise === ${promise}) found = seed;
    }
    console.log(found);`;
    expect(await runWith(program, changes)).toBeTypeOf("number");
  },
);

test("a day on which a retried key's failed job could go to another key keeps every promise", async () => {
  const program = `const broken = [];
    for (const seed of [7530]) broken.push((await liveDay(seed)).broken ?? null);
    console.log(JSON.stringify(broken));`;
  expect(await runWith(program)).toEqual([null]);
});

test("the same seed gives the same day of orders, and another seed another", async () => {
  const program = `const stories = [];
    for (const seed of [7, 8, 7]) stories.push((await liveDay(seed)).story);
    console.log(JSON.stringify(stories));`;
  const [first, other, again] = await runWith(program);
  expect([again, other.length > 20, JSON.stringify(other) === JSON.stringify(first)]).toEqual([
    first,
    true,
    false,
  ]);
});
