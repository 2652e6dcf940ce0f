import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  findOrder,
  generate,
  generateAll,
  InoueError,
  JobError,
  type OrderStore,
  quote,
  StoreError,
  scheduleOnce,
  submit,
  UsageError,
} from "@inoue-ai/core";
import { createClient, jobs, vision } from "@inoue-ai/core/modular";
import { nodeTransport, saveOutputs } from "@inoue-ai/node-adapter";
import { memoryStore, storeConformance } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { collect, connect, MapStore, picture, scratchFolder } from "./setup.js";

describe("a store of the user's own passes the suite:", () => {
  const store = new MapStore();
  for (const { name, run } of storeConformance(() => store, { shared: true })) test(name, run);
});

test("three replicas pay once for a key, and a later call gets its outputs", async () => {
  const { client, replica, ordered } = await connect();
  const order = { key: "user-1/click-1", store: new MapStore() };
  expect(await findOrder(client, order)).toMatchObject({ state: "none" });
  const answers = await Promise.all([1, 2, 3].map(() => submit(replica(), picture("a pier"), order)));
  const { id, outputs } = await generate(client, picture("a pier"), order);
  const paths = await saveOutputs(client, outputs, join(scratchFolder(), "pier"));

  expect(answers.map((job) => job.id)).toEqual([id, id, id]);
  expect(await findOrder(client, order)).toMatchObject({ state: "ordered", jobId: id });
  expect(paths.map((path) => readFileSync(path).toString("latin1", 1, 4))).toEqual(["PNG"]);
  await expect(submit(client, picture("another"), order)).rejects.toThrow(UsageError);
  expect(ordered()).toEqual(["a pier"]);
});

test("a batch on a store keeps to its budget, and quote says what is left", async () => {
  const { client, ordered } = await connect();
  const store = memoryStore();
  const items = ["a", "b", "c"].map((key) => ({ key, input: picture("a harbour"), row: key.toUpperCase() }));
  const run = async (maxCredits: number) =>
    (await collect(generateAll(client, items, { store, maxCredits, waitOutMs: Infinity })))
      .filter(({ status }) => status === "succeeded")
      .map(({ item }) => item.row);

  expect(await quote(client, items, { store, retryFailed: 1 })).toMatchObject({
    credits: 30,
    toOrder: 3,
    ordered: 0,
  });
  expect(await run(10)).toHaveLength(2);
  expect(await quote(client, items, { store })).toMatchObject({ credits: 5, toOrder: 1, ordered: 2 });
  expect((await run(15)).sort()).toEqual(["A", "B", "C"]);
  expect(ordered()).toHaveLength(3);
});

test("a failed job is ordered again only with retryFailed", async () => {
  const { backend, client, ordered } = await connect();
  const order = { key: 1, store: memoryStore() };
  backend.steer({ status: "failed" });

  await expect(generate(client, picture("a reef"), order)).rejects.toThrow(JobError);
  await expect(generate(client, picture("a reef"), order)).rejects.toThrow(JobError);
  expect(ordered()).toHaveLength(1);
  await generate(client, picture("a reef"), { ...order, retryFailed: 1 });
  expect(ordered()).toHaveLength(2);
});

test("cancelOnAbort cancels the job, and frees its key", async () => {
  const { backend, client } = await connect();
  const order = { key: 1, store: memoryStore() };
  const stop = new AbortController();
  backend.steer({ status: "running" });
  const options = { ...order, signal: stop.signal, cancelOnAbort: true, onJob: () => stop.abort() };

  await expect(generate(client, picture("a gull"), options)).rejects.toMatchObject({ code: "aborted" });
  expect([...backend.state.jobs.values()]).toMatchObject([{ status: "canceled" }]);
  expect(await findOrder(client, order)).toMatchObject({ state: "none" });
});

test("scheduleOnce makes one entry for a key", async () => {
  const { backend, client, replica } = await connect();
  const [model] = (await client.models.list()).items;
  const platform = (await client.schedule.catalog()).platforms?.[0];
  const post = {
    model_id: model?.id ?? "",
    platform_id: platform?.id ?? "",
    content_type_id: platform?.content_types?.[0]?.id ?? "",
    scheduled_for: new Date(Date.now() + 86_400_000),
  };
  const order = { key: "post", store: memoryStore() };
  const entries = await Promise.all([client, replica()].map((each) => scheduleOnce(each, post, order)));

  expect([...new Set(entries.map(({ id }) => id))]).toEqual([...backend.state.schedule.keys()]);
  expect(backend.state.schedule.size).toBe(1);
});

test("a store that is away has nothing ordered", async () => {
  const { client, ordered } = await connect();
  const cause = new Error("the database is away");
  const store: OrderStore = { get: () => Promise.reject(cause), swap: () => Promise.reject(cause) };
  const error = await submit(client, picture("a pier"), { key: 1, store, retry: false }).catch(
    (thrown) => thrown,
  );

  expect(error).toBeInstanceOf(StoreError);
  expect(error).toBeInstanceOf(InoueError);
  expect(error).toMatchObject({ code: "store_failed", mayHaveSucceeded: false, cause });
  expect(ordered()).toEqual([]);
});

test("a modular client needs only jobs and vision for a keyed order", async () => {
  const { backend, tokens, ordered } = await connect();
  const settings = { baseUrl: backend.url, transport: nodeTransport(), accessToken: tokens.access_token };
  const client = createClient(settings, { jobs, vision });
  const order = { key: 1, store: memoryStore() };
  const { id } = await submit(client, picture("a pier"), order);

  expect(await submit(client, picture("a pier"), order)).toMatchObject({ id });
  expect(await findOrder(client, order)).toMatchObject({ jobId: id });
  expect(ordered()).toHaveLength(1);
  await client.close();
});
