import { describe, expect, test } from "vitest";
import { Input } from "../input/input.ts";
import { matchOf, SentInput } from "./compare-job.ts";

const [user, photo, anotherPhoto] = ["u1", "a1a1", "b2b2"];
const video = { job_type: "kling_3_0_video", prompt: "the preset" };
const pictures = { job_type: "seedream_v4_t2i", prompt: "the preset" };

const bodyOf = (input) => new Input(input).bodyAsSent([]);
const jobOf = (input_json) => ({ job_type: input_json.job_type, requested_by_user_id: user, input_json });
const sent = (input) => new SentInput(bodyOf(input), new Input(input).engine);

/** `earlier` is an order of our own, and `show` is what the Backend makes of any input. */
function match(ours, theirs, { earlier, show = (input) => input } = {}) {
  const habits = { echoed: {}, defaults: {} };
  if (earlier) sent(earlier).learn(jobOf(show(bodyOf(earlier))), user, habits);
  return matchOf(sent(ours).compare(jobOf(show(bodyOf(theirs))), user, habits.defaults), habits.echoed);
}

describe.each([
  [video, { sound: true }],
  [video, { sound: false }],
  [video, { length_seconds: 0 }],
  [video, { multi_prompt: [{ prompt: "a second shot" }] }],
  [video, { audio_url: "https://a.test/voice.mp3" }],
  [video, { image_urls: ["https://a.test/face.png"] }],
  [video, { reference_asset_ids: [photo] }],
  [pictures, { max_images: 6 }],
  [{ ...video, reference_asset_ids: [photo] }, { reference_asset_ids: [photo, anotherPhoto] }],
  [{ ...video, reference_asset_ids: [photo] }, { image_urls: ["https://a.test/face.png"] }],
  [{ ...video, reference_asset_ids: [photo, anotherPhoto] }, { reference_asset_ids: [anotherPhoto, photo] }],
  [{ ...video, audio_url: "https://a.test/1.mp3" }, { audio_url: "https://a.test/2.mp3" }],
])("%j and the same with %j", (plain, more) => {
  const other = { ...plain, ...more };

  test.each([undefined, plain, other])("never get each other's job (%#)", (earlier) => {
    for (const verdict of [match(plain, other, { earlier }), match(other, plain, { earlier })])
      expect(["unclear", "other"]).toContain(verdict);
  });

  test("each get their own", () => {
    expect([match(plain, plain), match(other, other)]).toEqual(["exact", "exact"]);
  });
});

test("an asset that we did not send rules a job out at once, and a URL does once our jobs have shown none", () => {
  const withVoice = { ...video, audio_url: "https://a.test/voice.mp3" };
  expect([
    match(video, { ...video, reference_asset_ids: [photo] }),
    match(video, withVoice),
    match(video, withVoice, { earlier: video }),
  ]).toEqual(["other", "unclear", "other"]);
});

test("an option that we left blank is unclear until our own job has shown that value as the default", () => {
  const show = (input) => ({ ...input, mode: input.mode || "std" });
  expect([
    match(video, video, { show }),
    match(video, video, { show, earlier: video }),
    match(video, { ...video, mode: "pro" }, { show, earlier: video }),
  ]).toEqual(["unclear", "exact", "unclear"]);
});

test("a field that the engine's request lacks says nothing", () => {
  const show = (input) => ({ ...input, num_images: 1, callback_url: "https://a.test/done" });
  expect(match(video, video, { show })).toBe("exact");
});

test.each([
  ["cut short", (prompt) => prompt.slice(0, 20)],
  ["cut short, with dots", (prompt) => (prompt.length > 20 ? `${prompt.slice(0, 20)}…` : prompt)],
  ["added to", (prompt) => (prompt.length > 20 ? `a photo of ${prompt}, in 8K` : prompt)],
])("a prompt that was %s is unclear, even after a short one came back unchanged", (_, change) => {
  const long = { ...video, prompt: "a lighthouse at dusk, seen from a small boat" };
  const backend = { earlier: video, show: (input) => ({ ...input, prompt: change(input.prompt) }) };
  expect([match(long, long, backend), match(long, { ...video, prompt: "a cat" }, backend)]).toEqual([
    "unclear",
    "other",
  ]);
});

test("a prompt that is kept beside its rewriting is found", () => {
  const show = (input) => ({ ...input, prompt: "a picture", original: { prompt: input.prompt } });
  expect(match(video, video, { show })).toBe("exact");
});

test("ids that became URLs are compared by the ids in them, or else only counted", () => {
  const ours = { ...pictures, reference_asset_ids: [photo] };
  const both = { ...pictures, reference_asset_ids: [photo, anotherPhoto] };
  const asUrls = (nameOf) => ({
    show: ({ reference_asset_ids: ids, ...input }) => ({
      ...input,
      image_urls: ids?.map((id) => `https://a.test/${nameOf(id)}`),
    }),
  });
  const [named, opaque] = [asUrls((id) => id), asUrls(() => "x")];
  expect(
    [ours, both, pictures].flatMap((theirs) => [match(ours, theirs, named), match(ours, theirs, opaque)]),
  ).toEqual([...["exact", "likely"], ...Array(4).fill("unclear")]);
});
