// One day of orders: clicks and batches through troubles, and then, in the calm, every key once more.
import { Clock } from "../simulator/clock.ts";
import { dice } from "../simulator/random.ts";
import { createBackend } from "./backend.ts";
import { Judge } from "./judge.ts";
import { busyMs, drawPlan, troublesOf } from "./plan.ts";
import { quirks } from "./quirks.ts";
import { Replica } from "./replica.ts";

/** The promises' condition: a job shows within `settleMs`, which is 30 s, of its sender giving the request up. */
const latestOrderMs = 22_000;
const patienceMs = 30 * 60_000;
const lastRounds = 3;

export async function liveDay(seed) {
  const random = dice(seed);
  const clock = new Clock();
  const plan = drawPlan(random, seed);
  const story = [];
  const tell = (text) => story.push({ at: clock.now, text });
  const world = {
    clock,
    random,
    plan,
    tell,
    quirk: quirks[plan.quirk],
    requests: [],
    values: new Map(),
    lines: [],
  };
  world.troubles = troublesOf(clock, plan.troubles);
  const judge = new Judge(world);
  world.judge = judge;

  /** By slot: troubles that wait to strike just after that replica's next intent. */
  const armed = new Map();
  world.onWrite = (key, record, member) => {
    tell(
      `replica ${member.slot} writes ${key}: ${record.state} ${record.job ?? record.doubt ?? ""}${record.canceling ? " canceling" : ""}`,
    );
    judge.written(key, record);
    const trouble = record.state === "ordering" && armed.get(member.slot)?.shift();
    if (trouble) clock.after(random.span(1, 120), () => strike(trouble), clock.world);
  };
  world.backend = createBackend({
    ...world,
    history: plan.crowd?.history,
    plan: () => ({ tookMs: random.whole(2000, 12_000), fails: random.chance(plan.failingShare) }),
    onJob(job, call) {
      tell(`the Backend makes ${job.id} (${job.input.prompt}) for replica ${call.member.slot}`);
      judge.created(job);
    },
    isTooLate({ traceId }) {
      const { givenUpAt, member } = world.requests[traceId];
      return clock.now - Math.min(givenUpAt, member.diedAt) > latestOrderMs;
    },
  });

  const replicas = [];
  /** What is going on, by the replica that does it. A kill ends it. */
  const calls = new Set();
  const interrupted = new Map();
  function start(slot, work) {
    const replica = replicas[slot];
    const call = { replica };
    calls.add(call);
    return new Promise((resolve) => {
      const run = async () => {
        resolve(await work(replica));
        calls.delete(call);
      };
      if (replica.host.isDead) calls.delete(call);
      else clock.after(0, run, replica.host);
    });
  }
  async function runBatch(batch, settings) {
    interrupted.set(batch, settings);
    await start(batch.slot, (replica) => replica.runBatch(batch, settings));
    interrupted.delete(batch);
  }

  function strike({ kind, slot, from, to, byMs }) {
    const replica = replicas[slot];
    if (replica.host.isDead) return;
    tell(`replica ${slot} is ${kind} (${byMs ?? to - from} ms)`);
    if (kind === "clock set") replica.host.skewMs += byMs;
    if (kind === "paused")
      replica.host.frozenUntil = Math.max(replica.host.frozenUntil, clock.now + to - from);
    if (kind !== "killed") return;
    replica.kill();
    for (const call of calls) if (call.replica === replica) calls.delete(call);
    const restarting = {};
    calls.add(restarting);
    const restart = () => {
      replicas[slot] = new Replica(world, slot, replica.host.skewMs);
      for (const batch of interrupted.keys())
        if (batch.slot === slot) void runBatch(batch, { timeoutMs: batch.timeoutMs });
      calls.delete(restarting);
    };
    clock.after(to - from, restart, clock.world);
  }

  const at = (time, work) => clock.after(time, work, clock.world);
  const sleep = (delayMs) => new Promise((resolve) => at(delayMs, resolve));
  const calmAt = Math.max(busyMs + 150_000, plan.crowd?.endsBy ?? 0, ...plan.troubles.map(({ to }) => to));
  let isOver = false;

  async function live() {
    if (plan.quirk) tell(`the Backend ${plan.quirk}`);
    for (const [slot, skewMs] of plan.skews.entries()) replicas.push(new Replica(world, slot, skewMs));
    for (const click of plan.clicks)
      at(click.at, async () =>
        judge.ended(click.key, await start(click.slot, (replica) => replica.click(click))),
      );
    if (plan.crowd) at(plan.crowd.endsBy - clock.now, () => judge.crowdIsDue());
    for (const batch of plan.batches) at(batch.at, () => runBatch(batch));
    for (const trouble of plan.troubles) {
      const { kind, slot, from, to, atOrder, ...fields } = trouble;
      at(from, () => {
        if (atOrder) armed.set(slot, [...(armed.get(slot) ?? []), trouble]);
        else if (["killed", "paused", "clock set"].includes(kind)) strike(trouble);
        else tell(`${kind} until ${to / 1000} s ${JSON.stringify({ slot, ...fields })}`);
      });
    }
    await sleep(calmAt);
    armed.clear();
    do await sleep(30_000);
    while (calls.size > 0 || replicas.some(({ host }) => host.frozenUntil > clock.now));

    tell("the day is calm");
    const errors = new Map();
    const isDue = ({ key }) => !errors.has(key) || errors.get(key)?.code === "order_in_doubt";
    for (let round = 0; round < lastRounds; round++) {
      const clicks = plan.keys.filter(isDue).map(async (each, index) => {
        errors.set(
          each.key,
          await start(index % plan.replicas, (replica) => replica.click({ ...each, call: "submit" })),
        );
      });
      const batches = plan.batches
        .filter(({ items }) => items.some(isDue))
        .map(async (batch) => {
          const results = await start(batch.slot, (replica) => replica.runBatch(batch, {}));
          for (const { key } of batch.items)
            errors.set(key, results ? results.get(key).error : new Error("its batch threw"));
        });
      await Promise.all([...clicks, ...batches]);
    }
    judge.close(errors);
    isOver = true;
  }

  at(0, live);
  at(calmAt + patienceMs, () => judge.hangs());
  await clock.run(random, () => isOver || judge.broken);
  return { seed, broken: judge.broken, tested: judge.tested, hours: clock.now / 3_600_000, story };
}
