// How soon a batch hears of its jobs, and with how many requests: 400 jobs, 8 at a time, on the virtual clock.
// It prints JSON, for the benchmark and for a test.
import { generateAll, InoueClient } from "@inoue-ai/core";
import { baseUrl } from "../simulator/backend.ts";
import { Clock } from "../simulator/clock.ts";
import { transportFor } from "../simulator/network.ts";
import { dice } from "../simulator/random.ts";
import { createBackend } from "./backend.ts";
import { troublesOf } from "./plan.ts";
import { login } from "./sessions.ts";

const [count, concurrency] = [400, 8];

/** The ideal hears of each ending at once, and starts the next job then. Each way of a request takes 2 to 40 ms. */
async function measure(seconds) {
  const [clock, random] = [new Clock(), dice(1)];
  const troubles = troublesOf(clock, []);
  const idealEnds = Array(concurrency).fill(0);
  function plan() {
    const tookMs = random.whole(seconds[0] * 1000, seconds[1] * 1000);
    idealEnds[idealEnds.indexOf(Math.min(...idealEnds))] += tookMs;
    return { tookMs };
  }
  const backend = createBackend({ clock, random, troubles, plan, onJob() {}, isTooLate: () => false });
  const network = transportFor({ clock, random, backend, troubles }, { host: clock.world });
  let requests = 0;
  const send = (...request) => ++requests && network.send(...request);
  const items = Array.from({ length: count }, (_, key) => ({
    key,
    input: { job_type: "flux2_pro_t2i", prompt: `take ${key}` },
  }));

  let succeeded = 0;
  clock.after(0, async () => {
    const client = new InoueClient({ baseUrl, transport: { send }, login });
    for await (const { outputs } of generateAll(client, items, { concurrency })) succeeded += outputs.length;
  });
  await clock.run(random, () => succeeded === count);
  return { seconds, succeeded, time: clock.now / Math.max(...idealEnds), requestsPerJob: requests / count };
}

const rows = [];
for (const seconds of [
  [8, 12],
  [15, 30],
  [90, 150],
])
  rows.push(await measure(seconds));
console.log(JSON.stringify(rows));
