import { parseEnv } from "node:util";
import { expect, test, vi } from "vitest";
import { root, startNode } from "../support/processes.ts";
import { clientFor, failure, post, requestsTo } from "../support/setup.ts";
import {
  balanceOf,
  newCharacter,
  newPromptRun,
  newWorkflow,
  picture,
  strictBackend,
} from "./strict-setup.ts";

test.each([
  ["flux2_pro_t2l", 'body.job_type "flux2_pro_t2l" is unknown: flux has flux2_pro_t2i, '],
  ["sora2_t2v", '"sora2_t2v" is retired'],
  ["wan_2_6_t2v", '"wan_2_6_t2v" is not for the engine "flux"'],
])("the job type %s is refused by each route that would queue it, for nothing", async (job_type, message) => {
  const { backend, client } = await strictBackend({ credits: 100 });
  const refusal = { status: 422, code: "unsupported_job_type", message: expect.stringContaining(message) };
  await expect(client.vision.flux({ ...picture, job_type })).rejects.toMatchObject(refusal);
  await expect(client.prompts.run({ ...(await newPromptRun(client)), job_type })).rejects.toMatchObject(
    refusal,
  );
  expect([backend.state.jobs.size, await balanceOf(client)]).toEqual([0, 100]);
});

test("a workflow, a character and a retry are refused a retired job type too", async () => {
  const { backend, client } = await strictBackend();
  const { id } = await client.workflows.create(newWorkflow("flux2_pro_t2i", "face_swap"));
  const old = backend.seed.job({ job_type: "image_crop", status: "failed" });
  const calls = [
    client.workflows.run(id, { inputs: null }),
    client.models.createCharacterCreation(newCharacter({ job_type: "face_swap" })),
    client.jobs.retry({ job_id: old.id }),
  ];
  for (const { code } of await Promise.all(calls.map(failure))) expect(code).toBe("unsupported_job_type");
  expect(backend.state.jobs.size).toBe(1);
});

test.each([
  ["flux", "flux2_pro_i2i", "reference_asset_ids"],
  ["seedream", "seedream_v4_edit", "reference_asset_ids"],
  ["kling", "kling_2_6_i2v", "reference_asset_ids"],
  ["grok", "grok_imagine_image_to_video", "reference_asset_id"],
  ["wan", "wan_2_6_v2v", "reference_video_asset_id"],
])("vision.%s needs the source of %s, which must be the caller's", async (engine, job_type, field) => {
  const { client, join } = await strictBackend();
  const upload = async ({ assets }) =>
    (await assets.upload(new File(["x"], "x.png", { type: "image/png" }))).asset_id;
  const from = (id) =>
    client.vision[engine]({ job_type, prompt: "a", [field]: field.endsWith("s") ? [id] : id });

  const bare = await failure(client.vision[engine]({ job_type, prompt: "a" }));
  expect([bare.status, bare.message]).toEqual([422, expect.stringContaining(field)]);
  for (const id of ["nowhere", await upload(await join())]) {
    await expect(from(id)).rejects.toMatchObject({
      status: 404,
      message: `asset not found: ${field} has "${id}"`,
    });
  }
  await expect(from(await upload(client))).resolves.toMatchObject({ status: "queued" });
});

test("a URL is a source too, and a text job needs none", async () => {
  const { client } = await strictBackend();
  const reference_image_urls = ["https://app.example/a.png"];
  const jobs = [
    await client.vision.flux({ ...picture, job_type: "flux2_pro_i2i", reference_image_urls }),
    await client.vision.grok({ ...picture, job_type: "grok_imagine_text_to_image" }),
  ];
  expect(jobs.map(({ status }) => status)).toEqual(["queued", "queued"]);
});

test("system.enums serves the options without a token, and its limits hold", async () => {
  const { backend, client } = await strictBackend();
  const enums = await clientFor(backend.url).system.enums();
  expect(enums).toMatchObject({
    flux_options: {
      resolutions: ["1K", "2K"],
      aspect_ratios: expect.arrayContaining(["16:9"]),
      max_reference_images: 8,
    },
    topaz_options: { video_upscale_factors: ["1", "2", "4"] },
    job_statuses: ["queued", "running", "succeeded", "failed", "canceled"],
    job_types: (await client.credits.rateCards()).map(({ job_type }) => job_type),
    platforms: null,
  });
  const num_images = enums.nanobanana_options.max_num_images + 1;
  await expect(
    client.vision.nanoBanana({ ...picture, job_type: "nanobanana_t2i", num_images }),
  ).rejects.toThrow("body.num_images counts 11, and must be from 1 to 10");
});

test("a content download needs a URL, and a batch with a bad one starts nothing", async () => {
  const { backend, client } = await strictBackend();
  const items = [{ url: "https://www.tiktok.com/1" }, { url: "tiktok" }];
  await expect(client.downloads.batchCreate({ items })).rejects.toThrow("body.items.1.url must be an http");
  expect(backend.state.downloads.size).toBe(0);
});

test("a route that keeps no state is a 501 that names stub, and is not tried again", async () => {
  const { backend, client } = await strictBackend();
  await expect(client.billing.summary()).rejects.toMatchObject({
    status: 501,
    message: expect.stringContaining('backend.stub("billing.summary", data)'),
  });
  expect(requestsTo(backend, "billing.summary")).toHaveLength(1);
});

const command = (...flags) =>
  startNode([`${root}/packages/testing/bin/inoue-backend.js`, "--port", "0", ...flags]);

test("the command takes --strict and --credits, and prints a model that exists", async () => {
  const { output } = command("--strict", "--credits", "7");
  await vi.waitFor(() => expect(output.stdout).toContain("INOUE_MODEL_ID"), 15_000);
  const env = parseEnv(output.stdout);
  const client = clientFor(env.INOUE_BASE_URL, { accessToken: env.INOUE_ACCESS_TOKEN });
  expect(await balanceOf(client)).toBe(7);
  const model_id = env.INOUE_MODEL_ID;
  await expect(client.schedule.create({ ...post, model_id })).resolves.toMatchObject({ model_id });
});

test("the command refuses --credits without --strict", async () => {
  expect(await command("--credits", "7").exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("credits needs strict"),
  });
});
