const flux = (prompt: string) =>
  ({ job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1", resolution: "1K" }) as const;

/** The inputs, by key, from which the release wrote store.json and journal.jsonl. A key says what became of its call. */
export const recordedInputs = {
  plain: flux("a lighthouse at dusk"),
  17: flux("a harbour"),
  'Café "灯台" 🎬\n': flux("灯台, at\nnight 🎬"),
  blob: {
    ...flux("the same in winter"),
    job_type: "flux2_pro_i2i",
    reference_asset_ids: [new Blob(["the bytes of one picture"], { type: "image/png" })],
  },
  adopted: flux("a pier"),
  failed: flux("a wreck"),
  "failed-twice": flux("a reef"),
  refused: flux("a ferry"),
  cancelled: flux("a gull"),
  "killed-while-cancelling": flux("a tern"),
  "killed-after-claim": flux("an anchor"),
  "killed-with-job": flux("a buoy"),
  "in-doubt": flux("a fog bank"),
  "killed-without-job": flux("a cliff"),
};

export type RecordedKey = keyof typeof recordedInputs;

/** The release scheduled this under the key "entry". */
export const recordedPost = {
  model_id: "6f1f0c52-3a57-4a0e-9d55-0d6a1b1c0001",
  platform_id: "6f1f0c52-3a57-4a0e-9d55-0d6a1b1c0002",
  content_type_id: "6f1f0c52-3a57-4a0e-9d55-0d6a1b1c0003",
  scheduled_for: "2027-03-01T09:30:00Z",
  notes: "the first post",
};
