import { PNG } from "pngjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { localBackend } from "../support/setup.ts";
import {
  balanceOf,
  idsOf,
  newCharacter,
  newPromptRun,
  newWorkflow,
  picture,
  strictBackend,
} from "./strict-setup.ts";

/** The test moves the runner's clock. */
function paused(options) {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  return strictBackend({ autoRun: true, ...options });
}

const finish = () => vi.advanceTimersByTime(500);
const bytesOf = async (client, id) => Buffer.from(await (await client.assets.download(id)).arrayBuffer());
const statusesOf = ({ status, steps }) => [status, ...steps.map((step) => step.status)];
const clip = { url: "https://www.tiktok.com/@a/video/1" };

/** An MP4's boxes of one level, by type. They must fill it exactly. */
function boxesOf(bytes) {
  const boxes = {};
  let at = 0;
  for (; at < bytes.length; at += bytes.readUInt32BE(at)) {
    boxes[bytes.toString("latin1", at + 4, at + 8)] = bytes.subarray(at + 8, at + bytes.readUInt32BE(at));
  }
  expect(at).toBe(bytes.length);
  return boxes;
}

describe("a job", () => {
  test("makes num_images pictures, which differ from each other and from an equal job's", async () => {
    const { client } = await paused();
    const params = { ...picture, job_type: "nanobanana_t2i", num_images: 2, aspect_ratio: "16:9" };
    const jobs = [await client.vision.nanoBanana(params), await client.vision.nanoBanana(params)];
    const job_ids = jobs.map(({ id }) => id);
    expect(await client.jobs.outputThumbnails({ job_ids })).toEqual({});
    finish();
    const outputs = await Promise.all(job_ids.map((id) => client.jobs.outputs(id)));
    const files = await Promise.all(outputs.flat().map(({ id }) => bytesOf(client, id)));
    expect(new Set(files.map((file) => file.toString("hex"))).size).toBe(4);
    expect(PNG.sync.read(files[0])).toMatchObject({ width: 192, height: 108 });
    expect(await client.jobs.outputThumbnails({ job_ids: [...job_ids, "unknown"] })).toEqual({
      [job_ids[0]]: outputs[0][0],
      [job_ids[1]]: outputs[1][0],
    });
  });

  test("of a video type makes an MP4, whose index leads to each of its key frames", async () => {
    const { client } = await paused();
    const { id } = await client.vision.kling({ job_type: "kling_2_6_t2v", prompt: "waves" });
    finish();
    const [output] = await client.jobs.outputs(id);
    expect(output).toMatchObject({ asset_type: "video", metadata_json: { width: 64, height: 36 } });
    const response = await client.assets.download(output.id);
    expect(response.headers.get("content-type")).toBe("video/mp4");

    const file = Buffer.from(await response.arrayBuffer());
    expect(Object.keys(boxesOf(file))).toEqual(["ftyp", "moov", "mdat"]);
    const { stco, stsz } = ["moov", "trak", "mdia", "minf", "stbl"].reduce(
      (boxes, type) => boxesOf(boxes[type]),
      boxesOf(file),
    );
    let at = stco.readUInt32BE(8);
    for (let frame = 0; frame < 4; frame++) {
      const sample = file.subarray(at, at + stsz.readUInt32BE(12 + 4 * frame));
      expect([sample.readUInt32BE(0), sample[4]]).toEqual([sample.length - 4, 0x65]);
      expect(sample.subarray(4).includes(Buffer.of(0, 0))).toBe(false);
      at += sample.length;
    }
    expect(at).toBe(file.length);
  });

  test("that your own worker completes gives its user the outputs", async () => {
    const { backend, client, join } = await strictBackend();
    const { internal } = await join("worker");
    const { id } = await client.vision.flux(picture);
    const { storage_key } = backend.seed.file("made");
    await internal.claimJob(id);
    const { asset_id } = await internal.complete(id, { assets: [{ asset_type: "image", storage_key }] });
    expect(String(await bytesOf(client, asset_id))).toBe("made");
    await expect((await join()).assets.get(asset_id)).rejects.toMatchObject({ status: 404 });
  });
});

test("a prompt run and its pipeline end as their job does", async () => {
  const { client } = await paused();
  const params = await newPromptRun(client);
  await client.vision.flux(picture);
  const { job, prompt_run, pipeline_run } = await client.prompts.run(params);
  expect(prompt_run.status).toBe("queued");
  finish();
  expect(await client.prompts.getRun(prompt_run.id)).toMatchObject({ status: "succeeded", job_id: job.id });
  expect(idsOf(await client.models.listRuns(params.model_id, { status: "succeeded" }))).toEqual([
    prompt_run.id,
  ]);
  expect((await client.jobs.pipeline(pipeline_run.id)).steps).toMatchObject([{ status: "succeeded" }]);
  expect(idsOf(await client.jobs.list({ pipeline_id: pipeline_run.id }))).toEqual([job.id]);
  expect(await client.jobs.outputs(job.id)).toHaveLength(1);
});

test("a character creation's jobs end, each with its pictures", async () => {
  const { backend, client } = await paused();
  backend.steer({ operation: "models.createCharacterCreation", status: "failed" });
  const params = newCharacter({ jobs_count: 2, num_images_per_job: 3 });
  const { creation } = await client.models.createCharacterCreation(params);
  finish();
  const [failed, succeeded] = (await client.models.getCharacterCreation(creation.id)).job_ids;
  expect((await client.jobs.get(failed)).status).toBe("failed");
  expect(await client.jobs.outputs(succeeded)).toHaveLength(3);
});

test("a content download ends with a file that its asset_id leads to, and its id does not", async () => {
  const { client } = await paused();
  const { id } = await client.downloads.create(clip);
  expect((await client.downloads.outputs(id)).items).toBeNull();
  finish();
  expect((await client.downloads.get(id)).status).toBe("succeeded");
  const { items } = await client.downloads.outputs(id);
  expect(boxesOf(await bytesOf(client, items[0].asset_id))).toHaveProperty("mdat");
  await expect(client.assets.download(items[0].id)).rejects.toMatchObject({ status: 404 });
  expect(await client.downloads.outputs(id)).toEqual({ items });
});

describe("a workflow run", () => {
  async function prepared(...jobTypes) {
    const started = await paused({ credits: 1000 });
    const { id } = await started.client.workflows.create(newWorkflow(...jobTypes));
    const { workflows } = started.client;
    return { ...started, id, workflows, run: () => workflows.run(id, { inputs: [{ text: "a" }] }) };
  }

  test("has a step for each node, and completes with their files and their cost", async () => {
    const { client, workflows, run, id: workflowId } = await prepared("flux2_pro_t2i", "wan_2_6_i2v");
    const started = await run();
    expect(statusesOf(started)).toEqual(["pending", "pending", "pending"]);
    vi.advanceTimersByTime(100);
    expect(statusesOf(await workflows.getRun(started.id))).toEqual(["running", "running", "running"]);
    finish();
    const ended = await workflows.getRun(started.id);
    expect(ended).toMatchObject({
      status: "completed",
      total_cost: "55.00",
      finished_at: expect.any(String),
    });
    expect(ended.steps.map(({ node_id }) => node_id)).toEqual(["node-0", "node-1"]);
    const [still, video] = await Promise.all(
      ended.steps.map((step) => bytesOf(client, step.output_asset_ids[0])),
    );
    expect([PNG.sync.read(still).width, "moov" in boxesOf(video)]).toEqual([192, true]);
    expect(await workflows.listRuns(workflowId)).toMatchObject({ total: 1, items: [ended] });
    await expect(workflows.cancelRun(ended.id)).rejects.toMatchObject({ status: 400 });
  });

  test("of a graph that names no job type makes one picture", async () => {
    const { workflows, run } = await prepared("");
    const { id } = await run();
    finish();
    expect((await workflows.getRun(id)).steps).toMatchObject([{ output_asset_ids: [expect.any(String)] }]);
  });

  test("that is cancelled skips its steps and is refunded, and only then can be retried", async () => {
    const { client, workflows, run } = await prepared("flux2_pro_t2i");
    const { id } = await run();
    await expect(workflows.retryRun(id)).rejects.toMatchObject({ status: 400 });
    expect(statusesOf(await workflows.cancelRun(id))).toEqual(["cancelled", "skipped"]);
    expect(await balanceOf(client)).toBe(1000);
    const again = await workflows.retryRun(id);
    finish();
    expect(await workflows.getRun(again.id)).toMatchObject({ status: "completed", inputs: [{ text: "a" }] });
    expect((await workflows.getRun(id)).status).toBe("cancelled");
  });

  test("can be made to fail at its last step, which does not fail its batch", async () => {
    const { backend, workflows, id } = await prepared("flux2_pro_t2i", "wan_2_6_i2v");
    backend.steer({ operation: "workflows.batchRun", status: "failed", error: { message: "out of ink" } });
    const batch = await workflows.batchRun(id, { input_matrix: [[{ a: 1 }], [{ a: 2 }]] });
    finish();
    const { status, runs } = await workflows.getBatchRun(batch.id);
    expect([status, runs[0].error, ...runs.map(statusesOf)]).toEqual([
      "completed",
      "out of ink",
      ["failed", "completed", "failed"],
      ["completed", "completed", "completed"],
    ]);
    expect((await workflows.listBatchRuns(id)).total).toBe(2);
  });

  test.each(["awaiting_input", "awaiting_client"])(
    "can be left %s, until it is cancelled",
    async (status) => {
      const { backend, client, workflows, run } = await prepared("flux2_pro_t2i");
      backend.steer({ status });
      await client.vision.flux(picture);
      const { id } = await run();
      vi.advanceTimersByTime(5000);
      expect(statusesOf(await workflows.getRun(id))).toEqual(["running", "completed", status]);
      expect(statusesOf(await workflows.cancelRun(id))).toEqual(["cancelled", "completed", "skipped"]);
    },
  );
});

describe("steer", () => {
  test("fails as many as it is told to, of the operation that it names", async () => {
    const { backend, client } = await paused();
    const error = { code: "private", message: "The video is private" };
    backend.steer({ operation: "downloads.create", status: "failed", error, times: 2 });
    const job = await client.vision.flux(picture);
    for (let count = 0; count < 3; count++) await client.downloads.create(clip);
    finish();
    expect((await client.jobs.get(job.id)).status).toBe("succeeded");
    const failed = { status: "failed", error_json: error };
    expect((await client.downloads.list()).items).toMatchObject([{ status: "succeeded" }, failed, failed]);
  });

  test("takes a function of the request, until it is removed", async () => {
    const { backend, client } = await paused();
    const remove = backend.steer(({ body }) => (body.prompt === "slow" ? { status: "running" } : undefined));
    for (const prompt of ["slow", "quick"]) await client.vision.flux({ ...picture, prompt });
    remove();
    await client.vision.flux({ ...picture, prompt: "slow" });
    vi.advanceTimersByTime(5000);
    const { items } = await client.jobs.list();
    expect(items.map(({ status }) => status)).toEqual(["succeeded", "succeeded", "running"]);
  });

  test("refuses what could never happen", async () => {
    const { backend, client } = await paused();
    expect(() => backend.steer({ status: "broken" })).toThrow("status is one of failed, running");
    expect(() => backend.steer()).toThrow("status is one of");
    expect(() => backend.steer({ status: "failed", time: 2 })).toThrow('no field "time"');
    expect(() => backend.steer({ status: "failed", times: 0 })).toThrow("times must be 1 or more");
    expect(() => backend.steer({ status: "failed", operation: "jobs.get" })).toThrow("starts nothing");
    expect(() => backend.steer({ status: "awaiting_input", operation: "vision.flux" })).toThrow(
      "workflows.run",
    );
    const plain = await localBackend({ autoRun: true });
    expect(() => plain.steer({ status: "failed" })).toThrow("needs a Backend with strict and autoRun");

    backend.steer(() => ({ status: "awaiting_input" }));
    await expect(client.vision.flux(picture)).rejects.toMatchObject({ status: 501, code: "steer_failed" });
    expect(backend.state.jobs.size).toBe(0);
  });
});
