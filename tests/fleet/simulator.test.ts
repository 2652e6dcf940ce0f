// A check that cannot fail proves nothing. So each safeguard is taken out of the source, and the simulator must notice.
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle } from "../simulator/bundle.ts";
import { safeguards } from "../simulator/safeguards.ts";
import { scratchFolder, startNode } from "../support/processes.ts";

const mostDays = 1000;

/** Runs `program` beside the simulator, on the SDK's source with one piece of text replaced. */
async function runWith(program, change) {
  const outfile = join(scratchFolder(), "simulator.mjs");
  await bundle(program, outfile, change && [change]);
  const { code, stdout, stderr } = await startNode([outfile]).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

test.each(safeguards)(
  "promise %i breaks without %s",
  { timeout: 900_000 },
  async (promise, safeguard, change, firstSeed = 1) => {
    const program = `let found = null;
    for (let seed = ${firstSeed}; seed < ${firstSeed + mostDays} && !found; seed++) {
      if ((await liveDay(seed)).broken?.promise === ${promise}) found = seed;
    }
    console.log(found);`;
    const seed = await runWith(program, change);
    if (seed !== firstSeed) console.log(`Promise ${promise} breaks without ${safeguard} at seed ${seed}`);
    expect(seed).toBeTypeOf("number");
  },
);

test("the same seed gives the same day, and another seed another", async () => {
  const program = `const stories = [];
    for (const seed of [7, 8, 7]) stories.push((await liveDay(seed)).story);
    console.log(JSON.stringify(stories));`;
  const [[first, other, again], [inAnotherProcess]] = [await runWith(program), await runWith(program)];
  expect([again, inAnotherProcess]).toEqual([first, first]);
  expect([other.length > 20, JSON.stringify(other) === JSON.stringify(first)]).toEqual([true, false]);
});

// The figures of docs/fleet-reference.md. The day's own checks hold each to its limit.
test.each([
  ["drawLongRun", { count: 600, isMarked: true }, "firstGoodMs"],
  ["drawLongRun", { count: 600, isMarked: false, isBehind: false }, "firstGoodMs"],
  ["drawLongRun", { count: 200, isMarked: false, isBehind: false }, "firstGoodMs"],
  ["drawMix", { isMarked: true, concurrency: 4 }, "notReadyShare"],
  ["drawMix", { isMarked: true, concurrency: 32 }, "notReadyShare"],
  ["drawMix", { isMarked: false, concurrency: 4 }, "notReadyShare"],
  ["drawDeepBacklog", { kind: "killed" }, "restartMs"],
  ["drawDeepBacklog", { kind: "deployed" }, "restartMs"],
])("two workers keep every promise on the days of %s with %j", async (drawDay, given, figure) => {
  const program = `import { ${drawDay} as drawDay } from "./heavy-days.ts";
    const days = [];
    for (const seed of [1, 2, 3]) days.push(await liveDay(seed, { size: 2, drawDay, ...${JSON.stringify(given)} }));
    console.log(JSON.stringify(days.map(({ broken = null, figures }) => [broken, figures.${figure}])));`;
  const days = await runWith(program);
  console.log(
    `${drawDay} with ${JSON.stringify(given)}: ${figure} is ${days.map(([, value]) => value).join(", ")}`,
  );
  expect(days).toEqual(Array(3).fill([null, expect.any(Number)]));
});
