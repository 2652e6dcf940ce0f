// Three replicas that are left alone for 30 days, on the virtual clock. It prints JSON, for a test.
import { Clock } from "../simulator/clock.ts";
import { dice } from "../simulator/random.ts";
import { createBackend } from "./backend.ts";
import { troublesOf } from "./plan.ts";
import { Replica } from "./replica.ts";

const [minute, hour, monthMs] = [60_000, 3_600_000, 30 * 86_400_000];

/** A third of the answers to logins and refreshes are lost, but no more than two in a row for one replica. */
async function measure(seed, sharesSession) {
  const [clock, random] = [new Clock(), dice(seed)];
  const draw = (count, make) =>
    Array.from({ length: count }, () => {
      const from = random.whole(0, monthMs);
      return { from, ...make(from) };
    });
  const troubles = troublesOf(clock, [
    { kind: "lost sessions", from: 0, to: Infinity, share: 1 / 3 },
    ...draw(30, (from) => ({ kind: "tokens revoked", to: from })),
    ...draw(30, (from) => ({
      kind: "store away",
      to: from + random.span(minute, hour),
      isSilent: random.chance(0.5),
    })),
  ]);
  const world = { clock, random, troubles, requests: [], values: new Map(), plan: { sharesSession } };
  world.backend = createBackend(world);

  const result = { sharesSession, calls: 0, failures: [], restarts: 0 };
  clock.after(0, () => {
    for (let slot = 0; slot < 3; slot++) start(slot);
  });
  function start(slot) {
    const replica = new Replica(world, slot, random.pick([0, 0, 1, -1]) * random.span(1000, 2 * hour));
    async function call() {
      clock.after(random.span(1000, 30 * minute), call, replica.host);
      result.calls++;
      await replica.client.auth.me().catch(({ message }) => result.failures.push(message));
    }
    function restart() {
      replica.kill();
      result.restarts++;
      start(slot);
    }
    clock.after(0, call, replica.host);
    clock.after(random.span(1000, 200 * hour), restart, clock.world);
  }
  await clock.run(random, () => clock.now > monthMs);
  const { asked, lostAnswers } = world.backend;
  return { ...result, logins: asked["auth.login"], refreshes: asked["auth.refresh"], lostAnswers };
}

console.log(JSON.stringify([await measure(1, false), await measure(2, true)]));
