// What a seed draws: the fleet, its jobs and its troubles.
import { drawBrokenFleet, drawDeepBacklog, drawLongRun, drawMix } from "./heavy-days.ts";
import { busyMs, drawBurst, drawJob, minutes, pictures, seconds, videos } from "./jobs.ts";
import { absences } from "./network.ts";

/** The longest that a broken worker waits before it tries another job. */
export const longestRestMs = 4 * minutes;

const manner = (random) => ({ manner: random.pick(Object.keys(absences)) });

const routes = [
  ...["claimJob", "reclaimJob", "getJob", "heartbeat", "progress", "complete", "fail"],
  ...["setWorkerStatus", "workerToken", "listStaleRunningJobs", "releaseDeadWorkerClaims"],
]
  .map((name) => `internal.${name}`)
  .concat("jobs.list");

/** Each kind of trouble: whether it strikes one worker, how long it lasts, and what else is drawn for it. */
const kinds = {
  outage: { lasts: [20 * seconds, 20 * minutes], draw: manner },
  "route away": {
    lasts: [20 * seconds, 10 * minutes],
    draw: (random) => ({ route: random.pick(routes), status: random.pick([503, 429]) }),
  },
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
  broken: {
    isLocal: true,
    lasts: [1 * minutes, 20 * minutes],
    draw: (random) => ({ manner: random.pick(["at the start of a job", "at the end of a job"]) }),
  },
  killed: { isLocal: true },
  deployed: { isLocal: true },
};

const usualDays = [
  ...Array(12).fill(drawMixedDay),
  ...Array(5).fill(drawSickDay),
  ...Array(2).fill(drawBrokenDay),
  drawDayOfBadJobs,
];
/** Every tenth seed has one of these, in turn. Most of them cost several usual days. */
const specialDays = [drawLongRun, drawOwnWorkersDay, drawDeepBacklog, drawMix, drawBrokenFleet];

/** A test can give the fleet's `size`, its own `drawDay`, and values for that. */
export function drawPlan(random, seed, given = {}) {
  const { size = random.whole(2, 4) } = given;
  const neighbours = random.pick([0, 0, 0, 0, 1, 2]);
  const jobTypes = [...Array(size).fill(pictures), ...Array(neighbours).fill(videos)];
  const special = seed % 10 === 9 && specialDays[Math.floor(seed / 10) % specialDays.length];
  const drawDay = given.drawDay ?? (special || random.pick(usualDays));
  const day = drawDay(random, size, { ...given, slots: jobTypes.length });
  for (let count = neighbours * 3; count > 0; count--) day.jobs.push({ ...drawJob(random), type: videos });
  const drawSkew = (mostMs) => random.whole(-mostMs, mostMs);
  const sharedSkewMs = random.chance(0.3) ? drawSkew(60 * minutes) : 0;
  const spreadMs = random.pick([0, 0, 0, 0, 10 * seconds, 10 * seconds, 10 * seconds, 60 * minutes]);
  return {
    concurrency: 4,
    clocksAgree: spreadMs < minutes,
    skewsMs: jobTypes.map(() => sharedSkewMs + drawSkew(spreadMs)),
    queueDelaysMs: jobTypes.map(() => random.pick([1, 1, 2, 3, 10, 40])),
    /** Of the worker in each slot. */
    jobTypes,
    releaseTo: random.pick(["running", "queued"]),
    ...day,
  };
}

/** The third promise needs healthy workers beside the sick one, which a day of mixed trouble seldom has. */
function drawSickDay(random, size) {
  const [jobs, troubles] = [[], []];
  for (let from = 2 * minutes; troubles.length < 4; from = troubles.at(-1).to + 4 * minutes) {
    const kind = random.pick(["cut off from the Backend", "secret refused"]);
    const to = from + random.whole(5.5 * minutes, 8 * minutes);
    troubles.push({ kind, slot: random.whole(0, size - 1), from, to, ...kinds[kind].draw?.(random) });
    const takesMs = [15 * seconds, 70 * seconds];
    // Some are in its hands when it falls sick, and others come while it is.
    jobs.push(...drawBurst(random, 3 * size, { from: from - 10 * seconds, withinMs: 12 * seconds, takesMs }));
    jobs.push(...drawBurst(random, 1, { from, withinMs: 3 * minutes, takesMs }));
  }
  return { jobs, troubles };
}

function drawOwnWorkersDay(random, size) {
  return { ...drawSickDay(random, size), hasOwnWorkers: true, concurrency: random.pick([4, 4, 16]) };
}

/** A backlog for a broken worker to race through, and once it is mended, more than the others have slots for. */
function drawBrokenDay(random, size) {
  const [from, slot] = [2 * minutes, random.whole(0, size - 1)];
  const to = from + random.span(...kinds.broken.lasts);
  const backlog = {
    from: from - 10 * seconds,
    withinMs: random.span(seconds, to - from),
    takesMs: [seconds, minutes],
  };
  const later = { from: to + longestRestMs, withinMs: 0, takesMs: [20 * seconds, 30 * seconds] };
  return {
    jobs: [...drawBurst(random, random.whole(25, 50), backlog), ...drawBurst(random, 6 * size, later)],
    troubles: [{ kind: "broken", slot, from, to, isAlone: true, ...kinds.broken.draw(random) }],
    lastsUntil: later.from + 2 * minutes,
  };
}

/** Jobs that fail on any worker, with good ones behind them. */
function drawDayOfBadJobs(random) {
  const [from, count] = [2 * minutes, random.span(5, 60)];
  const bad = { from, withinMs: random.span(1, 30 * seconds), takesMs: [10, seconds], ending: "throws" };
  const good = { from: from + bad.withinMs, withinMs: seconds, takesMs: [100, 5 * seconds] };
  return {
    jobs: [...drawBurst(random, count, bad), ...drawBurst(random, 6, good)],
    troubles: [{ kind: "bad jobs", from, to: good.from + good.withinMs, count }],
    lastsUntil: good.from + good.withinMs + 6 * minutes,
  };
}

/** It has only some kinds, so that one kind can also strike often with nothing else to excuse the harm. */
function drawMixedDay(random, _, { slots }) {
  const jobs = Array.from({ length: random.whole(8, 24) }, () => drawJob(random));
  const todays = Object.keys(kinds).filter((kind) => random.chance(kind === "outage" ? 0.7 : 0.33));
  const draw = (kind, from, slot = random.whole(0, slots - 1)) => {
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
  return { jobs, troubles: [...troubles, ...restarts].sort((left, right) => left.from - right.from) };
}

/** Answers which troubles are on. A trouble with no slot strikes every worker. */
export class Troubles {
  #clock;
  #byKind = new Map(Object.keys(kinds).map((kind) => [kind, []]));

  constructor(clock, all) {
    this.#clock = clock;
    for (const trouble of all) this.#byKind.get(trouble.kind)?.push(trouble);
  }

  now(kind, slot) {
    const { now } = this.#clock;
    return this.#byKind.get(kind).find((each) => each.slot === slot && each.from <= now && now < each.to);
  }

  /** The outage of this one route that is on, if any. */
  ofRoute(name) {
    const { now } = this.#clock;
    return this.#byKind
      .get("route away")
      .find(({ route, from, to }) => route === name && from <= now && now < to);
  }

  /** The troubles of these kinds that were on at some time since `from`. */
  since(from, wanted, slot) {
    return wanted
      .flatMap((kind) => this.#byKind.get(kind))
      .filter((each) => (each.slot ?? slot) === slot && each.from <= this.#clock.now && each.to >= from);
  }
}
