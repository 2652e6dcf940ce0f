// What a seed draws: the fleet, its jobs and its troubles.
import { absences } from "./network.ts";

export const [seconds, minutes] = [1000, 60_000];
/** Jobs arrive, and troubles begin, within this time. */
const busyMs = 45 * minutes;

const manner = (random) => ({ manner: random.pick(Object.keys(absences)) });

/** Each kind of trouble: whether it strikes one worker, how long it lasts, and what else is drawn for it. */
const kinds = {
  outage: { lasts: [20 * seconds, 20 * minutes], draw: manner },
  "queue away": { lasts: [5 * seconds, 5 * minutes] },
  "queue flushed": {},
  "message lost": {},
  "job cancelled": {},
  "cut off from the Backend": { isLocal: true, lasts: [1 * minutes, 15 * minutes], draw: manner },
  "cut off from the queue": { isLocal: true, lasts: [10 * seconds, 10 * minutes] },
  "secret refused": { isLocal: true, lasts: [2 * minutes, 15 * minutes] },
  lossy: {
    isLocal: true,
    lasts: [1 * minutes, 20 * minutes],
    draw: (random) => ({ share: random.next() * 0.4 }),
  },
  paused: { isLocal: true, lasts: [5 * seconds, 6 * minutes] },
  killed: { isLocal: true },
  deployed: { isLocal: true },
};

export function drawPlan(random) {
  const size = random.whole(2, 4);
  const jobs = Array.from({ length: random.whole(8, 24) }, () => drawJob(random));
  const troubles = random.chance(0.2) ? drawSickness(random, size, jobs) : drawTroubles(random, size);
  const drawSkew = (mostMs) => random.whole(-mostMs, mostMs);
  const sharedSkewMs = random.chance(0.3) ? drawSkew(60 * minutes) : 0;
  const spreadMs = random.pick([0, 0, 0, 10 * seconds, 10 * seconds, 60 * minutes]);
  return {
    clocksAgree: spreadMs < minutes,
    skewsMs: Array.from({ length: size }, () => sharedSkewMs + drawSkew(spreadMs)),
    size,
    releaseTo: random.pick(["running", "queued"]),
    // BullMQ gives a delayed message to the fastest clock, so it might never reach the one worker that can take it up.
    keepsIds: spreadMs === 0 && random.chance(0.35),
    jobs,
    troubles,
  };
}

function drawJob(random) {
  const drawStep = () => ({ takesMs: random.span(100, 8 * minutes), isSaved: random.chance(0.6) });
  return {
    at: random.whole(0, busyMs),
    steps: Array.from({ length: random.whole(1, 4) }, drawStep),
    waitsMs: random.chance(0.1) ? random.span(1 * seconds, 5 * minutes) : 0,
    ending: random.chance(0.88) ? "succeeds" : random.pick(["throws", "hangs", "kills"]),
  };
}

/** The third promise needs healthy workers beside the sick one, which a day of mixed trouble seldom has. */
function drawSickness(random, size, jobs) {
  const kind = random.pick(["cut off from the Backend", "secret refused"]);
  const from = jobs[0].at + random.span(1, minutes);
  // Enough jobs at once that the sick worker has some.
  for (const job of jobs.slice(1, size + 2))
    job.at = Math.max(0, from + random.whole(-20 * seconds, 20 * seconds));
  const to = from + random.whole(6 * minutes, 15 * minutes);
  return [{ kind, slot: random.whole(0, size - 1), from, to, ...kinds[kind].draw?.(random) }];
}

/** A day has only some kinds, so that one kind can also strike often with nothing else to excuse the harm. */
function drawTroubles(random, size) {
  const todays = Object.keys(kinds).filter((kind) => random.chance(kind === "outage" ? 0.75 : 0.35));
  const draw = (kind, from, slot = random.whole(0, size - 1)) => {
    const { isLocal, lasts, draw: drawMore } = kinds[kind];
    const lengthMs =
      kind === "outage" && random.chance(0.01) ? 3 * 60 * minutes : lasts && random.span(...lasts);
    return {
      kind,
      slot: isLocal ? slot : undefined,
      from,
      to: from + (lengthMs ?? 0),
      ...drawMore?.(random),
    };
  };
  const troubles = todays.flatMap((kind) =>
    Array.from({ length: random.whole(1, 3) }, () => draw(kind, random.whole(0, busyMs))),
  );
  // An outage is when people restart things.
  const restarts = troubles
    .filter(({ kind }) => kind === "outage" && random.chance(0.4))
    .map(({ from, to }) => draw(random.pick(["killed", "deployed"]), random.whole(from, to)));
  return [...troubles, ...restarts].sort((left, right) => left.from - right.from);
}

/** Answers which troubles are on. A trouble with no slot strikes every worker. */
export class Troubles {
  #clock;
  #byKind = new Map(Object.keys(kinds).map((kind) => [kind, []]));

  constructor(clock, all) {
    this.#clock = clock;
    for (const trouble of all) this.#byKind.get(trouble.kind).push(trouble);
  }

  now(kind, slot) {
    const { now } = this.#clock;
    return this.#byKind.get(kind).find((each) => each.slot === slot && each.from <= now && now < each.to);
  }

  /** The troubles of these kinds that were on at some time since `from`. */
  since(from, wanted, slot) {
    return wanted
      .flatMap((kind) => this.#byKind.get(kind))
      .filter((each) => (each.slot ?? slot) === slot && each.from <= this.#clock.now && each.to >= from);
  }
}
