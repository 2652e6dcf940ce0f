import { readFileSync } from "node:fs";
import { generate, type Job, JobError, OrderError, UsageError } from "@inoue-ai/core";
import { assets, createClient, jobs, vision } from "@inoue-ai/core/modular";
import { fileJournal, saveAsset } from "@inoue-ai/node-adapter";
import { expect, test, vi } from "vitest";
import { connect, picture, scratchPath } from "./setup.js";

test("a prompt becomes a file, and the callbacks get the job", async () => {
  const { backend, client } = await connect();
  const onJob = vi.fn((_job: Job) => {});
  const statuses: string[] = [];
  const { id, outputs } = await generate(client, picture("a lighthouse"), {
    onJob,
    onProgress: ({ status }) => statuses.push(status),
    intervalMs: 20,
    timeoutMs: 25_000,
    traceId: "order-1",
    headers: { "x-shop": "7" },
  });
  const stem = scratchPath("out/lighthouse");

  expect(await saveAsset(client, outputs[0]?.id ?? "", stem)).toBe(`${stem}.png`);
  expect(await saveAsset(client, outputs[0]?.id ?? "", `${stem}.bin`)).toBe(`${stem}.bin`);
  expect(readFileSync(`${stem}.png`).toString("latin1", 1, 4)).toBe("PNG");
  expect(onJob).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ id }));
  expect(statuses.at(-1)).toBe("succeeded");
  expect(backend.requests.filter(({ operation }) => operation === "vision.flux")).toMatchObject([
    { traceId: "order-1", headers: { "x-shop": "7" } },
  ]);
});

test("a modular client uploads a Blob, and saveAsset takes a wrapper of it", async () => {
  const { backend, settings } = await connect();
  const client = createClient(settings, { assets, jobs, vision }).with({ timeoutMs: 20_000 });
  const { input_json, outputs } = await generate(client, {
    job_type: "kling_2_6_i2v",
    prompt: "waves roll in",
    reference_asset_ids: [new Blob(["some bytes"], { type: "image/png" })],
    aspect_ratio: "16:9",
    length_seconds: 5,
  });
  const wrapper = { assets: { download: client.assets.download.bind(client.assets) } };

  expect(input_json).toMatchObject({ reference_asset_ids: [[...backend.state.files.keys()][0]] });
  expect(await saveAsset(wrapper, outputs[0]?.id ?? "", scratchPath("waves"))).toMatch(/waves\.mp4$/);
});

test("a client of jobs and vision alone gives one job for a key, side by side and later", async () => {
  const { backend, settings } = await connect();
  const client = createClient(settings, { jobs, vision });
  const path = scratchPath("orders.jsonl");
  const journal = fileJournal(path);
  const [first, second] = await Promise.all([
    generate(client, picture("a harbour"), { key: 1234, journal }),
    generate(client, picture("a harbour"), { key: "1234", journal }),
  ]);
  const onJob = vi.fn((_job: Job) => {});
  const later = await generate(client, picture("a harbour"), {
    key: 1234,
    journal: fileJournal(path),
    onJob,
  });

  expect([second.id, later.id]).toEqual([first.id, first.id]);
  expect(onJob).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ id: first.id }));
  await expect(generate(client, picture("a pier"), { key: 1234, journal })).rejects.toThrow(UsageError);
  expect(backend.state.jobs.size).toBe(1);
});

test.each(["before", "after"] as const)("an order that is lost %s it lands makes one job", async (stage) => {
  const { backend, client } = await connect();
  backend.inject({ operation: "vision.flux", drop: true, stage });
  const { id } = await generate(client, picture("a buoy"), { settleMs: 100 });

  expect([...backend.state.jobs.keys()]).toEqual([id]);
});

test("a job that cannot be compared leaves the order in doubt", async () => {
  const { backend, client } = await connect();
  backend.inject({ operation: "vision.flux", drop: true, stage: "after" });
  backend.stub("jobs.list", async ({ original }) => ({
    items: (await original()).items?.map(({ input_json: _, ...job }) => job) ?? null,
  }));
  const error: unknown = await generate(client, picture("a buoy"), { settleMs: 50 }).catch(
    (thrown) => thrown,
  );

  expect(error).toBeInstanceOf(OrderError);
  expect(error).toMatchObject({
    code: "order_in_doubt",
    mayHaveSucceeded: true,
    candidates: [...backend.state.jobs.keys()].map((id) => ({ id })),
  });
  expect(backend.state.jobs.size).toBe(1);
});

test("a failed job is a JobError, and an empty wallet a 402", async () => {
  const { backend, client } = await connect({ strict: true, autoRun: true, credits: 5 });
  backend.steer({ operation: "vision.flux", status: "failed", error: { code: "blocked", message: "No" } });

  await expect(generate(client, picture("a storm"))).rejects.toThrow(JobError);
  await expect(generate(client, picture("a calm"))).rejects.toMatchObject({ name: "SdkError", status: 402 });
  expect([...backend.balances.values()]).toEqual([0]);
});

test.each([
  [false, "queued"],
  [true, "canceled"],
])("with cancelOnAbort %s, an abort names the job and leaves it %s", async (cancelOnAbort, status) => {
  const { backend, client } = await connect({ strict: true });
  const stop = new AbortController();
  const options = { signal: stop.signal, cancelOnAbort, onJob: () => stop.abort() };
  const error: unknown = await generate(client, picture("a dune"), options).catch((thrown) => thrown);
  const [job] = backend.state.jobs.values();

  expect(error).toMatchObject({ code: "aborted", jobId: job?.id });
  expect(job?.status).toBe(status);
});

test("a job type that is newer than the SDK is ordered by its engine", async () => {
  const { client } = await connect({ autoRun: true });
  const input = { ...picture("a cliff"), job_type: "flux9_t2i", engine: "flux" } as const;

  expect(await generate(client, input)).toMatchObject({ job_type: "flux9_t2i", status: "succeeded" });
});
