// A check that cannot fail proves nothing. So each safeguard is taken out of the source, and the simulator must notice.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root, scratchFolder, startNode } from "../support/processes.ts";

/** A row may end in a seed at which its fault was seen. That only saves time: the search goes on from there. */
const mostDays = 1000;

/** Runs `program` beside the simulator, on the SDK's source with one piece of text replaced. */
async function runWith(program, [file, text, replacement] = []) {
  const outfile = join(scratchFolder(), "simulator.mjs");
  const patch = ({ path }) => {
    if (path !== join(root, "packages", file ?? "")) return undefined;
    const source = readFileSync(path, "utf8");
    expect(source).toContain(text);
    return { contents: source.replace(text, replacement), loader: "ts" };
  };
  await build({
    stdin: {
      contents: `import { liveDay } from "./day.ts"; ${program}`,
      resolveDir: join(root, "tests/simulator"),
    },
    alias: {
      "@inoue-ai/core": join(root, "packages/core/src/index.ts"),
      "@inoue-ai/queues/bullmq": join(root, "packages/queues/src/bullmq.ts"),
    },
    plugins: [{ name: "patch", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, patch) }],
    ...{ bundle: true, platform: "node", format: "esm", target: "es2022", outfile },
  });
  const { code, stdout, stderr } = await startNode([outfile]).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

test.each([
  [1, "listQueued", ["core/src/recovery/lost-messages.ts", "waitedMs >= livenessMs", "false"]],
  [1, "timeoutMs", ["core/src/run/run.ts", "settings.timeoutMs ?", "false ?"]],
  [2, "the watch after an outage", ["core/src/recovery/vigil.ts", "this.#gaps.unshift", "void "], 579],
  [2, "the watch at a start", ["core/src/recovery/vigil.ts", "this.#gaps.push", "void "], 99],
  [2, "the limit's stopped clock", ["core/src/run/step-keeper.ts", "this.#limit.except(wait)", "wait"], 177],
  [
    1,
    "patience with a read-only Backend",
    ["core/src/run/patience.ts", "await this.#alive.isBackendWell()", "true"],
  ],
  [2, "reclaiming", ["queues/src/consumer.ts", "reclaim: true", "reclaim: false"], 27],
  [3, "handing back", ["queues/src/bullmq.ts", "handBack: true", "handBack: false"]],
  [
    4,
    "taking a start back at a step",
    ["core/src/run/progress-record.ts", "json);\n    this.#uncountStart();", "json);"],
  ],
  [4, "taking a start back at a stop", ["core/src/run/keep-alive.ts", "isGivenUp &&", "false &&"]],
  [5, "reading the saved steps", ["core/src/run/progress-record.ts", "this.adoptSteps(stored);", ""]],
])("promise %i breaks without %s", { timeout: 600_000 }, async (promise, _, change, firstSeed = 1) => {
  const program = `let found = null;
    for (let seed = ${firstSeed}; seed < ${firstSeed + mostDays} && !found; seed++) {
      if ((await liveDay(seed)).broken?.promise === ${promise}) found = seed;
    }
    console.log(found);`;
  expect(await runWith(program, change)).toBeTypeOf("number");
});

test("the same seed gives the same day, and another seed another", async () => {
  const program = `const stories = [];
    for (const seed of [7, 8, 7]) stories.push((await liveDay(seed)).story);
    console.log(JSON.stringify(stories));`;
  const [[first, other, again], [inAnotherProcess]] = [await runWith(program), await runWith(program)];
  expect([again, inAnotherProcess]).toEqual([first, first]);
  expect([other.length > 20, JSON.stringify(other) === JSON.stringify(first)]).toEqual([true, false]);
});
