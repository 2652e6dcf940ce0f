// A check that cannot fail proves nothing. So each safeguard is taken out of the source, and the simulator must notice.
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle } from "../simulator/bundle.ts";
import { scratchFolder, startNode } from "../support/processes.ts";

/** A row may end in a seed at which its fault was seen. That only saves time: the search goes on from there. */
const mostDays = 1000;
const [intake, breaker] = ["queues/src/fleet/intake.ts", "queues/src/fleet/breaker.ts"];

/** Runs `program` beside the simulator, on the SDK's source with one piece of text replaced. */
async function runWith(program, change) {
  const outfile = join(scratchFolder(), "simulator.mjs");
  await bundle(program, outfile, change && [change]);
  const { code, stdout, stderr } = await startNode([outfile]).exited;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

test.each([
  [1, "listQueued", ["core/src/recovery/lost-messages.ts", "waitedMs >= livenessMs", "false"], 28],
  [1, "timeoutMs", ["core/src/run/run.ts", "settings.timeoutMs ?", "false ?"], 6],
  [2, "the watch after an outage", ["core/src/recovery/outage-gaps.ts", "this.#gaps.unshift", "void "], 150],
  [2, "the watch at a start", ["core/src/recovery/outage-gaps.ts", "this.#gaps.push", "void "], 97],
  [2, "the limit's stopped clock", ["core/src/run/step-keeper.ts", "this.#limit.except(wait)", "wait"], 601],
  [
    1,
    "waiting for a read-only Backend",
    ["core/src/run/write-retry.ts", "await this.#alive.isBackendWell()", "true"],
    28,
  ],
  [2, "reclaiming", ["queues/src/consumer.ts", "reclaim: true", "reclaim: false"], 13],
  [
    1,
    "waiting out one route's 503",
    ["core/src/run/write-retry.ts", "!hasStatus(error, 429, 503)", "true"],
    3,
  ],
  [3, "handing back", [intake, "handBack: true", "handBack: false"]],
  [
    3,
    "the pause",
    [intake, 'readiness.has("backend_away") || performance.now() < this.#restsUntil', "false"],
    40,
  ],
  [
    4,
    "taking a start back at a step",
    ["core/src/run/progress-record.ts", "json);\n    this.#uncountStart();", "json);"],
    3,
  ],
  [4, "taking a start back at a stop", ["core/src/run/keep-alive.ts", "isGivenUp &&", "false &&"], 3],
  [
    4,
    "releasing only while heard",
    ["queues/src/fleet/process.ts", "onlyWhileHeard: true", "onlyWhileHeard: false"],
    5386,
  ],
  [5, "reading the saved steps", ["core/src/run/progress-record.ts", "this.adoptSteps(stored);", ""], 3],
  [6, "the breaker", [breaker, "mostFailures = 3", "mostFailures = Infinity"], 15],
  [6, "growing intervals", [breaker, "fastGrowth = 4", "fastGrowth = 1"], 15],
  [6, "trial jobs", [intake, "breaker.isTrialDue", "false"], 5],
  [6, "short intervals among bad jobs", [breaker, "= isAnotherReady;", "= () => true;"], 5],
  [7, "jobTypes", ["core/src/recovery/orphans.ts", "!jobTypes.includes(", "false && ("]],
])(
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
