import {
  type FinishedJob,
  generate,
  generateAll,
  type InoueClient,
  type OrderError,
  startWorker,
} from "@inoue-ai/core";
import { createClient, internal, jobs, vision } from "@inoue-ai/core/modular";
import { fileJournal, nodeTransport, saveAsset } from "@inoue-ai/node-adapter";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;
declare const file: File;
const prompt = "a lighthouse";

test("job_type picks the input's type", () => {
  expectTypeOf(
    generate(client, { job_type: "flux2_pro_i2i", prompt, reference_asset_ids: [file, "id"] }),
  ).resolves.toEqualTypeOf<FinishedJob>();
  generate(client, { job_type: "topaz_image_upscale", reference_asset_id: file });
  generate(client, { job_type: "flux9", engine: "flux", prompt });
  // @ts-expect-error Flux has no such field
  generate(client, { job_type: "flux2_pro_t2i", prompt, length_seconds: 5 });
  // @ts-expect-error Flux needs a prompt
  generate(client, { job_type: "flux2_pro_t2i" });
  // @ts-expect-error an unknown job type needs its engine
  generate(client, { job_type: "flux9", prompt });
  // @ts-expect-error a prompt is no asset
  generate(client, { job_type: "flux2_pro_t2i", prompt: file });
});

test("a batch takes mapped rows, and a status narrows its result", async () => {
  const items = [{ id: 1, prompt }].map((row) => ({
    key: row.id,
    row,
    input: { job_type: "flux2_pro_t2i", prompt },
  }));
  for await (const result of generateAll(client, items, { journal: fileJournal("a"), maxCredits: 5 })) {
    expectTypeOf(result.item.row.id).toEqualTypeOf(result.key);
    if (result.status === "succeeded") expectTypeOf(result.job).toEqualTypeOf<FinishedJob>();
    if (result.status === "in_doubt") expectTypeOf(result.error).toEqualTypeOf<OrderError>();
  }
});

test("a batch takes an engine whose name has been widened", () => {
  const items = [prompt].map((key) => ({ key, input: { job_type: "flux9", engine: "flux", prompt } }));
  expectTypeOf(generateAll).toBeCallableWith(client, items);
});

test("each function asks only for the resources that it uses", () => {
  const options = { baseUrl: "", transport: nodeTransport() };
  const lean = createClient(options, { jobs, vision });
  const worker = { id: "", bootstrapSecret: "" };
  expectTypeOf(lean.with({}).jobs).toEqualTypeOf(client.jobs);
  generate(lean, { job_type: "flux2_pro_t2i", prompt });
  startWorker(createClient(options, { internal }), worker);
  // @ts-expect-error it has no albums
  lean.albums;
  // @ts-expect-error it has no internal
  startWorker(lean, worker);
  // @ts-expect-error it has no assets
  saveAsset(lean, "id", "path");
  // @ts-expect-error it has no vision
  generate(createClient(options, { jobs }), { job_type: "flux2_pro_t2i", prompt });
});
