// The account's jobs from the three days before the day begins. They are worked out when a page asks for them.
const spanMs = 3 * 86_400_000;
const types = ["flux2_pro_t2i", "kling_3_0_video"];

/** `within` gives those of a span of time, newest first, as something that has a `length` and a `slice`. */
export function createHistory(count, endsAt) {
  const gapMs = spanMs / Math.max(count, 1);
  const jobAt = (index) => ({
    id: `aaaaaaaa-0000-4000-8000-${String(index).padStart(12, "0")}`,
    input: { job_type: types[index % 2], prompt: `old ${index}` },
    wallTime: Math.round(endsAt - index * gapMs),
    at: -spanMs,
    endsAt: 1000 - spanMs,
  });
  return {
    get: (id) => jobAt(Number(id.slice(-12))),
    within(from, to, type) {
      if (type && !types.includes(type)) return [];
      const step = type ? 2 : 1;
      let first = Math.max(0, Math.ceil((endsAt - to) / gapMs));
      if (type && types[first % 2] !== type) first++;
      const last = Math.min(count - 1, Math.floor((endsAt - from) / gapMs));
      const length = Math.max(0, Math.floor((last - first) / step) + 1);
      const slice = (start, end) =>
        Array.from({ length: Math.max(0, Math.min(end, length) - start) }, (_, at) =>
          jobAt(first + (start + at) * step),
        );
      return { length, slice };
    },
  };
}
