// What a seed draws: who orders what, and what goes wrong.
import { absences } from "../simulator/network.ts";
import { drawCrowd, drawVariant } from "./crowd-plan.ts";
import { quirks } from "./quirks.ts";

/** Clicks and troubles begin within this time. */
export const busyMs = 4 * 60_000;

const second = 1000;
const longPrompt = "preset 1, which goes on for longer than some Backends keep";
const reference = "22222222-2222-4222-8222-222222222222";

/** Each gives the fields of one trouble. One with a `slot` strikes that replica alone. */
const kinds = {
  lossy: (random, slot) => ({
    slot,
    forMs: random.span(20 * second, busyMs),
    share: random.pick([0.1, 0.3, 0.5]),
  }),
  "held orders": (random) => ({ forMs: random.span(20 * second, busyMs), share: random.pick([0.2, 0.6, 1]) }),
  "slow orders": (random) => ({ forMs: random.span(20 * second, busyMs), share: random.pick([0.2, 0.5]) }),
  outage: (random) => ({
    forMs: random.span(5 * second, 300 * second),
    manner: random.pick(Object.keys(absences)),
  }),
  "cut off from the Backend": (random, slot) => ({ ...kinds.outage(random), slot }),
  gateway: (random) => ({
    forMs: random.span(20 * second, 300 * second),
    status: random.pick([504, 504, 404, 200, 429]),
  }),
  "job limit": (random) => ({ forMs: random.span(20 * second, busyMs), jobs: random.whole(0, 3) }),
  stalled: (random) => ({ forMs: random.span(60 * second, 600 * second) }),
  killed: (random, slot) => ({ slot, forMs: random.span(second, 20 * second), atOrder: random.chance(0.8) }),
  paused: (random, slot) => ({
    slot,
    forMs: random.span(2 * second, 200 * second),
    atOrder: random.chance(0.8),
  }),
  "clock set": (random, slot) => ({
    slot,
    forMs: 0,
    byMs: random.pick([-1, 1]) * random.span(3 * second, 3600 * second),
  }),
  "tokens revoked": () => ({ forMs: 0 }),
  "lost sessions": (random) => ({ forMs: random.span(20 * second, busyMs), share: random.pick([0.3, 1]) }),
  "store away": (random) => ({ forMs: random.span(2 * second, 120 * second), isSilent: random.chance(0.5) }),
  "store flaky": (random) => ({ forMs: random.span(20 * second, busyMs), share: random.pick([0.05, 0.3]) }),
};

function drawInput(random, prompts) {
  const prompt = random.pick(prompts);
  const input = { job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1" };
  return prompt.endsWith("2")
    ? { ...input, job_type: "flux2_pro_i2i", reference_asset_ids: [reference] }
    : input;
}

/** Even seeds meet the Backend of our guesses, and odd ones a Backend that differs. Each 25th seed has a crowd. */
export function drawPlan(random, seed) {
  const replicas = random.whole(2, 3);
  const anySlot = () => random.whole(0, replicas - 1);
  const series = (length, make) => Array.from({ length }, (_, index) => make(index));
  const prompts = series(random.whole(1, 3), (index) => (index === 1 ? longPrompt : `preset ${index}`));
  const drawClick = random.chance(0.4)
    ? () => drawVariant(random, random.pick(prompts))
    : () => drawInput(random, prompts);
  const rushes = series(random.whole(1, 3), () => random.whole(0, busyMs));
  const nearRush = () => Math.max(0, random.pick(rushes) + random.span(1, 60 * second) - 10 * second);
  const retryFailed = random.pick([0, 0, 1, 2]);

  const keys = series(random.whole(4, 12), (index) => ({
    key: `click ${index}`,
    input: drawClick(),
    at: nearRush(),
  }));
  const clicks = keys.flatMap(({ key, input, at }) =>
    series(random.whole(1, 3), (index) => ({
      ...{ key, input, slot: anySlot(), at: at + (index && random.span(1, 90 * second)) },
      call: random.pick(["submit", "submit", "generate"]),
      abortAfterMs: random.chance(0.2) ? random.span(5, 10 * second) : undefined,
      cancelOnAbort: random.chance(0.7),
    })),
  );
  const batches = series(random.pick([0, 1, 1]), () => {
    const own = series(random.whole(1, 5), (index) => `batch ${index}`);
    const items = series(random.whole(4, 14), (index) => ({
      key: `item ${index}`,
      input: drawInput(random, own),
    }));
    return {
      ...{ items, slot: anySlot(), at: nearRush(), hasJournal: random.chance(0.4) },
      concurrency: random.whole(1, 4),
      maxCredits: random.chance(0.6) ? 5 * random.whole(2, items.length) : undefined,
      waitOutMs: random.pick([undefined, 60 * second, Infinity]),
      timeoutMs: random.pick([undefined, 45 * second]),
      abortAfterMs: random.chance(0.2) ? random.span(100, 60 * second) : undefined,
    };
  });
  const crowd = seed % 25 === 0 ? drawCrowd(random, replicas, nearRush()) : undefined;
  const troubleShare = crowd ? random.pick([0, 0, 0.2]) : 0.3;
  const troubles = Object.entries(kinds)
    .filter(() => random.chance(troubleShare))
    .flatMap(([kind, draw]) =>
      series(random.whole(1, 3), () => {
        const [from, { forMs, ...fields }] = [Math.max(0, nearRush() - 5 * second), draw(random, anySlot())];
        return { kind, from, to: from + forMs, ...fields };
      }),
    );
  return {
    ...{ replicas, batches, retryFailed },
    keys: [...keys, ...(crowd?.keys ?? [])],
    clicks: [...clicks, ...(crowd?.clicks ?? [])],
    troubles: [...troubles, ...(crowd?.troubles ?? [])],
    crowd: crowd && { ...crowd, hasOtherTroubles: troubles.length > 0 },
    sharesSession: random.chance(0.5),
    hasRequestIds: random.chance(0.5),
    quirk: seed % 2 ? random.pick(Object.keys(quirks)) : undefined,
    skews: series(replicas, () =>
      random.chance(0.3) ? random.pick([-1, 1]) * random.span(100, 7200 * second) : 0,
    ),
    failingShare: random.pick([0, 0, 0.3]),
  };
}

/** Answers which trouble of a kind is on, as the fleet's network asks. */
export function troublesOf(clock, all) {
  const byKind = new Map();
  for (const trouble of all) byKind.set(trouble.kind, [...(byKind.get(trouble.kind) ?? []), trouble]);
  return {
    /** When the troubles of this kind that are on now, and those that overlap with them, have ended. */
    endOf(kind) {
      const inOrder = [...(byKind.get(kind) ?? [])].sort((left, right) => left.from - right.from);
      return inOrder.reduce((end, { from, to }) => (from <= end ? Math.max(end, to) : end), clock.now);
    },
    lastBegun: (kind) =>
      Math.max(0, ...(byKind.get(kind) ?? []).map(({ from }) => (from <= clock.now ? from : 0))),
    now: (kind, slot) =>
      byKind.get(kind)?.find((each) => each.slot === slot && each.from <= clock.now && clock.now < each.to),
  };
}
