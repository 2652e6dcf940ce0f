// Days with hundreds of jobs. Each puts one of the figures of docs/fleet-reference.md to the test.
// A `given` value takes the place of one that would be drawn.
import { drawBurst, minutes, seconds } from "./jobs.ts";

const from = 2 * minutes;
const badEnding = (isMarked) => (isMarked ? "is refused" : "throws");

/** One customer's bad jobs with good ones behind them. Or a few bad ones, the good ones, and then the long run. */
export function drawLongRun(random, _size, given = {}) {
  const { isMarked = random.chance(0.4), count = random.whole(100, 600) } = given;
  const { isBehind = !isMarked && random.chance(0.3), goodCount = random.span(1, 40) } = given;
  const bad = { withinMs: 10 * seconds, takesMs: [10, 2 * seconds], ending: badEnding(isMarked) };
  const goodAt = from + bad.withinMs + 1;
  const ahead = drawBurst(random, isBehind ? random.whole(5, 25) : count, { ...bad, from });
  const good = drawBurst(random, goodCount, { from: goodAt, withinMs: 0, takesMs: [100, 30 * seconds] });
  const behind = drawBurst(random, isBehind ? count : 0, { ...bad, from: goodAt + 1 });
  const to = goodAt + 6 * minutes;
  return {
    jobs: [...ahead, ...good, ...behind],
    troubles: [
      { kind: "long run of bad jobs", from: goodAt, to, isMarked, ahead },
      // Unmarked, they would take hours to fail, and those hours would test nothing new.
      { kind: "backlog cancelled", from: to, to },
    ],
  };
}

/** About as much work as the fleet can do, of which three jobs in ten are bad. */
export function drawMix(random, size, given = {}) {
  const { isMarked = random.chance(0.5), concurrency = isMarked ? random.pick([4, 32]) : 4 } = given;
  const { takesMs = random.span(20 * seconds, 2 * minutes) } = given;
  const { withinMs = (isMarked ? 8 : 120) * takesMs, badTakesMs = random.span(100, takesMs / 2) } = given;
  const count = Math.round((size * concurrency * withinMs) / (0.7 * takesMs));
  const drawOne = (ending, meanMs) =>
    drawBurst(random, 1, { from, withinMs, takesMs: [meanMs / 2, 2 * meanMs], ending });
  const jobs = Array.from({ length: count }, () =>
    random.chance(0.3) ? drawOne(badEnding(isMarked), badTakesMs) : drawOne("succeeds", takesMs),
  );
  return {
    concurrency,
    jobs: jobs.flat(),
    troubles: [{ kind: "mix of bad jobs", from, to: from + withinMs, isMarked }],
  };
}

/** A kill or a deploy, with an hour's work in the queue. The first jobs outlast a deploy's grace. */
export function drawDeepBacklog(random, size, given = {}) {
  const { kind = random.pick(["killed", "deployed"]) } = given;
  const [slot, at] = [random.whole(0, size - 1), from + random.whole(5 * seconds, 3 * minutes)];
  const long = { from, withinMs: 0, takesMs: [5 * minutes, 6 * minutes] };
  const backlog = { from: from + seconds, withinMs: seconds, takesMs: [20 * seconds, 25 * seconds] };
  const to = at + 5 * minutes;
  return {
    // One step in four is quick, so a job takes 17 s on average.
    jobs: [...drawBurst(random, 3, long), ...drawBurst(random, Math.round((size * 4 * 3600) / 17), backlog)],
    troubles: [
      { kind: "deep backlog", slot, from: at, to },
      { kind, slot, from: at, to: at },
      { kind: "backlog cancelled", from: to, to },
    ],
  };
}

/** Every worker is broken at once, as after a bad deploy. */
export function drawBrokenFleet(random, size, given = {}) {
  const { manner = random.pick(["at the start of a job", "at the end of a job"]) } = given;
  const { lastsMs = random.span(1 * minutes, 20 * minutes), takesMs = random.span(seconds, 30 * seconds) } =
    given;
  const backlog = { from: from - random.whole(0, 2 * takesMs), withinMs: 0, takesMs: [takesMs / 2, takesMs] };
  const to = from + lastsMs;
  return {
    jobs: drawBurst(random, 100 * size, backlog),
    troubles: Array.from({ length: size }, (_, slot) => ({ kind: "broken", slot, from, to, manner })),
  };
}
