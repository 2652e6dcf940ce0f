// What a crowded day adds: hundreds of orders that are lost together, on an account with a history and a limit on requests.
const second = 1000;
const photos = ["22222222-2222-4222-8222-222222222222", "33333333-3333-4333-8333-333333333333"];
const video = { job_type: "kling_3_0_video", aspect_ratio: "16:9" };

/** Customers on one preset, who differ in one option or one reference. */
const variants = [
  {},
  { sound: true },
  { sound: false },
  { length_seconds: 10 },
  { audio_url: "https://a.test/voice.mp3" },
  { reference_asset_ids: [photos[0]] },
  { reference_asset_ids: photos },
];

export const drawVariant = (random, prompt) => ({ ...video, prompt, ...random.pick(variants) });

export function drawCrowd(random, replicas, from) {
  const size = random.span(100, 450);
  const arrivalMs = random.span(100, 20 * second);
  const inputOf = random.pick([
    () => ({ ...video, prompt: "the preset" }),
    () => drawVariant(random, "the preset"),
    (index) => ({ job_type: random.pick(["flux2_pro_t2i", video.job_type]), prompt: `customer ${index}` }),
  ]);
  const keys = Array.from({ length: size }, (_, index) => ({
    key: `crowd ${index}`,
    input: inputOf(index),
    at: from + random.whole(0, arrivalMs),
  }));
  const to = from + arrivalMs + second;
  const troubles = [{ kind: "bad gateway", from, to, madeShare: random.pick([0, 0.5, 1]) }];
  if (random.chance(0.7)) {
    const manner = { isSliding: random.chance(0.5), saysWhen: random.chance(0.5) };
    troubles.push({ kind: "request limit", from: 0, to: to + 400 * second, perMinute: 600, ...manner });
  }
  const outageMs = random.pick([0, 0, 120 * second]);
  if (outageMs)
    troubles.push({ kind: "outage", from: to, to: to + outageMs, manner: "behind a proxy's 503" });
  return {
    ...{ keys, troubles, endsBy: to + outageMs + 300 * second },
    clicks: keys.map((each) => ({ ...each, slot: random.whole(0, replicas - 1), call: "submit" })),
    history: random.pick([0, 10_000, 100_000]),
  };
}
