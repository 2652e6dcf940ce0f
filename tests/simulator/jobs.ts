// The jobs that a seed draws.
export const [seconds, minutes] = [1000, 60_000];
/** Jobs arrive, and troubles begin, within this time. */
export const busyMs = 30 * minutes;

/** The job type of the fleet that a day is about, and that of its neighbour. */
export const [pictures, videos] = ["flux2_pro_t2i", "kling_i2v"];

export function drawJob(random) {
  const drawStep = () => ({ takesMs: random.span(100, 5 * minutes), isSaved: random.chance(0.6) });
  return {
    at: random.whole(0, busyMs),
    type: pictures,
    steps: Array.from({ length: random.whole(1, 4) }, drawStep),
    waitsMs: random.chance(0.1) ? random.span(1 * seconds, 5 * minutes) : 0,
    ending: random.chance(0.88) ? "succeeds" : random.pick(["throws", "hangs", "kills"]),
  };
}

/** Jobs of one step, which arrive within `withinMs` of `from`. */
export function drawBurst(random, count, { from, withinMs, takesMs, ending = "succeeds" }) {
  return Array.from({ length: count }, () => ({
    at: from + random.whole(0, withinMs),
    type: pictures,
    steps: [{ takesMs: random.span(...takesMs), isSaved: random.chance(0.3) }],
    waitsMs: 0,
    ending,
  }));
}
