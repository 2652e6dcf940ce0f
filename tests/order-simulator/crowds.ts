// What lost orders cost in a crowd, on the virtual clock. It prints JSON, for the benchmark and for a test.
import { Clock } from "../simulator/clock.ts";
import { dice } from "../simulator/random.ts";
import { createBackend } from "./backend.ts";
import { troublesOf } from "./plan.ts";
import { Replica } from "./replica.ts";

const input = { job_type: "flux2_pro_t2i", prompt: "the preset" };
const minute = 60_000;

/** `lost` orders get a 502 at once, on `replicas` cold processes. `newClicks` come over the next minute. */
async function measure({ lost, replicas = 1, madeShare = 0, perMinute, history = 0, newClicks = 0 }) {
  const [clock, random] = [new Clock(), dice(1)];
  const troubles = [{ kind: "bad gateway", from: 0, to: 1000, madeShare }];
  if (perMinute) troubles.push({ kind: "request limit", from: 0, to: Infinity, perMinute });
  const jobs = new Set();
  const world = {
    ...{ clock, random, troubles: troublesOf(clock, troubles), requests: [], values: new Map() },
    ...{ plan: { retryFailed: 0 }, tell() {}, onWrite() {} },
    judge: { given: (_key, _input, { id }) => jobs.add(id) },
  };
  const sent = new Map();
  world.backend = createBackend({
    ...{ ...world, history },
    plan: () => ({ tookMs: 5000 }),
    onJob() {},
    isTooLate: () => false,
  });

  const result = { lastEndMs: 0, slowestClickMs: 0, failed: 0 };
  let open = lost + newClicks;
  clock.after(0, () => {
    const all = Array.from({ length: replicas }, (_, slot) => new Replica(world, slot, 0));
    async function click(key, index) {
      const startedAt = clock.now;
      const onSend = () => sent.set(key, (sent.get(key) ?? 0) + 1);
      if (await all[index % replicas].click({ key, input, call: "submit", onSend })) result.failed++;
      if (key.startsWith("new"))
        result.slowestClickMs = Math.max(result.slowestClickMs, clock.now - startedAt);
      else result.lastEndMs = clock.now;
      open--;
    }
    for (let index = 0; index < lost; index++) void click(`lost ${index}`, index);
    for (let index = 0; index < newClicks; index++)
      clock.after(2000 + (index * minute) / newClicks, () => click(`new ${index}`, index));
  });
  await clock.run(random, () => open === 0 || clock.now > 15 * minute);
  const ofClicks = [...sent].filter(([key]) => key.startsWith("new")).map(([, count]) => count);
  return {
    ...result,
    unended: open,
    jobsGiven: jobs.size,
    jobsMade: world.backend.jobs.size,
    requestsPerOrder: (world.requests.length - ofClicks.reduce((sum, count) => sum + count, 0)) / lost,
    mostRequestsOfAClick: Math.max(0, ...ofClicks),
  };
}

const cases = {
  limited: { lost: 500, replicas: 3, perMinute: 600 },
  limitedHalfMade: { lost: 500, replicas: 3, perMinute: 600, madeShare: 0.5 },
  limitedTenth: { lost: 50, replicas: 3, perMinute: 600 },
  longHistory: { lost: 1, history: 100_000 },
  tenthOfTheHistory: { lost: 1, history: 10_000 },
  newClicks: { lost: 500, replicas: 3, madeShare: 0.5, newClicks: 120 },
};
const rows = {};
for (const [name, each] of Object.entries(cases)) rows[name] = await measure(each);
console.log(JSON.stringify(rows));
