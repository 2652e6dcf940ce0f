import {
  type BatchItem,
  type BatchResult,
  type GenerateAllOptions,
  generateAll,
  UsageError,
} from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { expect, test } from "vitest";
import { collect, connect, picture, scratchPath } from "./setup.js";

interface Row extends BatchItem {
  key: number;
  customer: string;
}

const rows: Row[] = [1, 2, 3].map((key) => ({ key, customer: `c${key}`, input: picture(`take ${key}`) }));

function describeResult(result: BatchResult<Row>): string {
  switch (result.status) {
    case "succeeded":
      return `${result.item.customer}: ${result.outputs.length} file`;
    case "failed":
      return `${result.item.customer}: ${result.error.name}`;
    case "in_doubt":
      return `${result.item.customer}: ${result.error.candidates.length} candidates`;
    case "not_started":
      return `${result.item.customer}: not started`;
    default:
      return result satisfies never;
  }
}

const summary = async (results: AsyncIterable<BatchResult<Row>>) =>
  (await collect(results)).map(describeResult).sort();

test("one failure does not stop the rest, and a second run buys nothing", async () => {
  const { backend, client } = await connect();
  backend.steer(({ body }) => (Object(body).prompt === "take 2" ? { status: "failed" } : undefined));
  const [ordered, reported] = [new Set<string>(), new Set<number>()];
  const options: GenerateAllOptions<Row> = {
    journal: fileJournal(scratchPath("batch.jsonl")),
    concurrency: 3,
    onJob: (_job, { customer }) => ordered.add(customer),
    onProgress: (_job, { key }) => reported.add(key),
  };
  const expected = ["c1: 1 file", "c2: JobError", "c3: 1 file"];

  expect(await summary(generateAll(client, rows, options))).toEqual(expected);
  expect(await summary(generateAll(client, new Set(rows), options))).toEqual(expected);
  expect([ordered.size, reported.size, backend.state.jobs.size]).toEqual([3, 3, 3]);
});

test("maxCredits counts earlier runs, and a higher one lets the batch go on", async () => {
  const { backend, client } = await connect();
  const journal = fileJournal(scratchPath("batch.jsonl"));
  const run = async (items: Row[], maxCredits: number) =>
    (await collect(generateAll(client, items, { journal, maxCredits }))).map(({ status }) => status).sort();

  expect(await run(rows.slice(0, 2), 10)).toEqual(["succeeded", "succeeded"]);
  expect(await run(rows.slice(2), 10)).toEqual(["not_started"]);
  expect(await run(rows, 15)).toEqual(["succeeded", "succeeded", "succeeded"]);
  expect(backend.state.jobs.size).toBe(3);
});

test("a 402 ends the batch, and the other items are not started", async () => {
  const { client } = await connect({ strict: true, autoRun: true, credits: 5 });

  expect(await summary(generateAll(client, rows, { concurrency: 1 }))).toEqual([
    "c1: 1 file",
    "c2: not started",
    "c3: not started",
  ]);
});

test("an array is checked before anything is spent, and a generator item by item", async () => {
  const { backend, client } = await connect();
  const items: Row[] = [...rows.slice(0, 1), { key: 2, customer: "c2", input: picture("") }];
  async function* source() {
    yield* items;
  }

  await expect(collect(generateAll(client, items))).rejects.toThrow(UsageError);
  expect(backend.state.jobs.size).toBe(0);
  expect(await summary(generateAll(client, source()))).toEqual(["c1: 1 file", "c2: UsageError"]);
});

test("a signal stops the batch, which throws", async () => {
  const { backend, client } = await connect({ strict: true });
  const stop = new AbortController();
  const options = { signal: stop.signal, concurrency: 1, cancelOnAbort: true, onJob: () => stop.abort() };

  await expect(collect(generateAll(client, rows, options))).rejects.toMatchObject({ code: "aborted" });
  expect([...backend.state.jobs.values()]).toMatchObject([{ status: "canceled" }]);
});
