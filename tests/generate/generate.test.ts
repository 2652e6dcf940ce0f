import { readFileSync } from "node:fs";
import { generate } from "@inoue-ai/core";
import { createClient, jobs, vision } from "@inoue-ai/core/modular";
import { fileJournal, nodeTransport } from "@inoue-ai/node-adapter";
import { describe, expect, test, vi } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { lostAnswer, picture, quick, shop } from "./setup.ts";

const png = Buffer.from("\x89PNG\r\n\x1a\n and the rest", "latin1");

test("it orders from the job type's engine, tells of the job, and waits, under one trace id", async () => {
  const { backend, client } = await shop();
  const onJob = vi.fn();
  const job = await generate(
    client,
    { job_type: "nanobanana_t2i", prompt: "a harbour", num_images: 2 },
    { onJob },
  );
  expect([job.status, job.outputs.length, onJob.mock.calls]).toMatchObject([
    "succeeded",
    2,
    [[{ id: job.id, status: "queued" }]],
  ]);
  expect([
    backend.requests[0].operation,
    new Set(backend.requests.map(({ traceId }) => traceId)).size,
  ]).toEqual(["vision.nanoBanana", 1]);
});

test("engine names the route for a job type that is new, and is not sent", async () => {
  const { backend, client } = await shop();
  expect(await failure(generate(client, { job_type: "flux9", engine: "flux", prompt: "a" }))).toMatchObject({
    status: 422,
  });
  expect(backend.requests).toMatchObject([
    { operation: "vision.flux", body: expect.not.objectContaining({ engine: "flux" }) },
  ]);
});

test("a Blob is uploaded, through a lost answer, and gets its type from its first bytes", async () => {
  const { backend, client } = await shop();
  backend.inject({ operation: "assets.uploadUrl", drop: true });
  const { id } = backend.seed.file("older");
  const job = await generate(client, {
    ...picture(),
    job_type: "flux2_pro_i2i",
    reference_asset_ids: [id, new Blob([png])],
  });
  const [first, second] = job.input_json.reference_asset_ids;
  expect([first, backend.state.files.get(second)]).toMatchObject([
    id,
    { contentType: "image/png", size: png.length },
  ]);
});

test.each([
  [{ job_type: "flux2_pro_t2l" }, {}, "check its spelling, or name its engine"],
  [{ engine: "kling" }, {}, "belongs to the engine flux"],
  [{ job_type: "new", engine: "sora" }, {}, "engine must be one of"],
  [{ promt: "a" }, {}, "flux has no field promt"],
  [{ prompt: "" }, {}, "prompt is missing or empty"],
  [{ job_type: undefined }, {}, "needs a job_type"],
  [{ seed: Number.NaN }, {}, "seed is NaN"],
  [{ reference_image_urls: [new Blob([png])] }, {}, "is of type Blob"],
  [{ reference_asset_ids: [new Blob([png]), new Blob(["of no type"])] }, {}, "no known type"],
  [{ reference_asset_ids: [new File([], "empty.png")] }, {}, "empty.png is empty"],
  [{}, { key: "a" }, "key and journal go together"],
  [{}, { key: "", journal: { open: () => [], append() {} } }, "a key must be"],
  [{}, { key: "a", journal: "batch.jsonl" }, "fileJournal(path)"],
  [{}, { jurnal: {} }, "no option jurnal"],
  [{}, { intervalMs: 0 }, "intervalMs"],
])("%o with %o is refused before any request", async (change, options, message) => {
  const { backend, client } = await shop();
  const input = { ...picture(), reference_asset_ids: [new Blob([png])], ...change };
  expect(await failure(generate(client, input, options))).toMatchObject({
    name: "UsageError",
    message: expect.stringContaining(message),
  });
  expect(backend.requests).toEqual([]);
});

test.each([
  [false, "running"],
  [true, "canceled"],
])(
  "with cancelOnAbort: %s, an abort leaves the job %s, and the error names it",
  async (cancelOnAbort, status) => {
    const { backend, client, paidJobs } = await shop();
    backend.steer({ status: "running" });
    const controller = new AbortController();
    const onProgress = (job) => job.status === "running" && controller.abort();
    const error = await failure(
      generate(client, picture(), { signal: controller.signal, cancelOnAbort, onProgress }),
    );
    expect([error, paidJobs()]).toMatchObject([
      { code: "aborted", jobId: paidJobs()[0].id, mayHaveSucceeded: true },
      [{ status }],
    ]);
  },
);

test("an abort while the order is on its way still cancels the job", async () => {
  const { backend, client, paidJobs } = await shop({ autoRun: false });
  const controller = new AbortController();
  backend.inject(() => controller.abort());
  backend.inject({ delayMs: 100 });
  await failure(generate(client, picture(), { signal: controller.signal, cancelOnAbort: true }));
  expect(paidJobs()).toMatchObject([{ status: "canceled" }]);
});

test("a client that does not retry sends one order", async () => {
  const { backend, client } = await shop({}, { retry: false });
  backend.inject({ status: 429 });
  expect([(await failure(generate(client, picture()))).status, backend.requests.length]).toEqual([429, 1]);
});

test("a failed job, a timeout and a 402 each throw their own error", async () => {
  const { backend, client } = await shop({ credits: 10 });
  backend.steer({ status: "failed" });
  expect(await failure(generate(client, picture()))).toMatchObject({
    name: "JobError",
    job: { status: "failed" },
  });
  backend.steer({ status: "running" });
  expect(await failure(generate(client, picture(), { timeoutMs: 1000 }))).toMatchObject({
    code: "timeout",
    jobId: expect.any(String),
  });
  expect(await failure(generate(client, picture()))).toMatchObject({ status: 402, mayHaveSucceeded: false });
});

test("it runs on a client with only jobs and vision, which can take no Blob", async () => {
  const { backend, paidJobs } = await shop();
  const lean = createClient(
    { baseUrl: backend.url, transport: nodeTransport(), accessToken: await backend.createToken() },
    { jobs, vision },
  );
  backend.inject(lostAnswer);
  expect([(await generate(lean, picture())).status, backend.state.jobs.size, paidJobs()]).toEqual([
    "succeeded",
    1,
    [],
  ]);
  await expect(generate(lean, { ...picture(), reference_asset_ids: [new Blob([png])] })).rejects.toThrow(
    "the assets resource",
  );
  await lean.close();
});

describe("with a key and a journal", () => {
  const withBlob = (bytes = png) => ({
    ...picture(),
    job_type: "flux2_pro_i2i",
    reference_asset_ids: [new Blob([bytes])],
  });

  test("the intent is on the disk before the order, and the same key gives the same job", async () => {
    const { backend, client, twin, paidJobs, path } = await shop();
    let onDisk;
    backend.inject(({ operation }) => {
      if (operation === "vision.flux") onDisk = readFileSync(path, "utf8");
    });
    const journal = fileJournal(path);
    const together = await Promise.all([1, 2].map(() => generate(client, withBlob(), { key: 7, journal })));
    const onJob = vi.fn();
    const reordered = Object.fromEntries(Object.entries(withBlob()).reverse());
    const later = await generate(twin, reordered, { key: "7", journal: fileJournal(path), onJob });
    expect([...together, later, ...onJob.mock.calls.flat()].map(({ id }) => id)).toEqual(
      Array(4).fill(paidJobs()[0].id),
    );
    expect([onDisk, paidJobs().length, requestsTo(backend, "storage.put").length]).toEqual([
      expect.stringContaining('"ordering"'),
      1,
      1,
    ]);
  });

  test.each([[picture("another")], [withBlob(Buffer.concat([png, png]))]])(
    "another input under that key is refused (%#)",
    async (other) => {
      const { client, paidJobs, path } = await shop();
      const options = { key: "a", journal: fileJournal(path) };
      await generate(client, withBlob(), options);
      await expect(generate(client, other, options)).rejects.toThrow('the key "a" for another input');
      expect(paidJobs()).toHaveLength(1);
    },
  );

  test("an order that one process left open is found by the next, but not by another user", async () => {
    const { backend, client, twin, paidJobs, addColleague, path } = await shop();
    const options = { key: "a", journal: fileJournal(path), ...quick };
    backend.inject(lostAnswer);
    backend.inject({ operation: "jobs.list", status: 403 });
    await failure(generate(client, withBlob(), options));
    await expect(generate(await addColleague(), withBlob(), options)).rejects.toThrow("another user");
    expect([(await generate(twin, withBlob(), options)).id, backend.state.jobs.size]).toEqual([
      paidJobs()[0].id,
      1,
    ]);
  });

  test("nothing is ordered if the intent cannot be written", async () => {
    const { client, paidJobs } = await shop();
    const journal = { open: () => [], append: () => Promise.reject(new Error("the disk is full")) };
    await expect(generate(client, picture(), { key: "a", journal })).rejects.toThrow("the disk is full");
    expect(paidJobs()).toEqual([]);
  });
});
