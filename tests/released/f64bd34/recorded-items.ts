import type { BatchItem } from "@inoue-ai/core";

const flux = (prompt: string) => ({
  job_type: "flux2_pro_t2i",
  prompt,
  aspect_ratio: "1:1",
  resolution: "1K",
});
const edit = (prompt: string, bytes: string) => ({
  ...flux(prompt),
  job_type: "flux2_pro_i2i",
  reference_asset_ids: [new Blob([bytes], { type: "image/png" })],
});

/** The items from which the release wrote batch.jsonl. jobs.json has what the Backend then held. */
export const recordedItems = [
  { key: "plain", input: flux("a lighthouse at dusk") },
  { key: 17, input: flux("a harbour") },
  { key: 'Café "灯台" 🎬', input: flux("灯台, at\nnight 🎬") },
  { key: "four", input: { ...flux("four gulls"), job_type: "nanobanana_t2i", num_images: 4 } },
  { key: "blob", input: edit("the same in winter", "the bytes of one picture") },
  { key: "settled-with-job", input: flux("a pier") },
  { key: "answer-lost", input: flux("a buoy") },
  { key: "blob-answer-lost", input: edit("the same in spring", "the bytes of another") },
  { key: "refused", input: flux("a ferry") },
  { key: "settled-without-job", input: flux("a dune") },
  { key: "request-lost", input: flux("a cliff") },
] satisfies BatchItem[];
