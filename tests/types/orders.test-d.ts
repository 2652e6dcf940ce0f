import {
  findOrder,
  generate,
  generateAll,
  type InoueClient,
  type Job,
  type OrderStore,
  quote,
  resolveOrder,
  type ScheduleEntry,
  type ScheduleEntryCreateParams,
  scheduleOnce,
  submit,
} from "@inoue-ai/core";
import { createClient, jobs, schedule, vision } from "@inoue-ai/core/modular";
import { fileJournal, nodeTransport, saveOutputs } from "@inoue-ai/node-adapter";
import { memoryStore } from "@inoue-ai/testing";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;
declare const post: ScheduleEntryCreateParams;
const input = { job_type: "flux2_pro_t2i", prompt: "a lighthouse" } as const;
const [key, store, journal] = ["a", memoryStore(), fileJournal("batch.jsonl")];
const items = [{ key, input }];

test("submit takes what generate does, without the options of a wait", () => {
  expectTypeOf(
    submit(client, input, { key, store, retryFailed: 2, adopt: false }),
  ).resolves.toEqualTypeOf<Job>();
  // @ts-expect-error Flux has no such field
  submit(client, { job_type: "flux2_pro_t2i", prompt: "a", length_seconds: 5 });
  // @ts-expect-error it does not wait
  submit(client, input, { onProgress() {} });
  // @ts-expect-error retryFailed is a count
  submit(client, input, { key, store, retryFailed: true });
});

test("a store of one's own needs only get and swap", () => {
  const own = { get: async () => undefined, swap: async () => true };
  expectTypeOf(own).toExtend<OrderStore>();
  // @ts-expect-error a Map has no swap
  submit(client, input, { key, store: new Map<string, string>() });
});

test("a journal may stand as the store, and a store as a new function's journal", () => {
  generate(client, input, { key, store: journal });
  generateAll(client, items, { store: journal, waitOutMs: Infinity });
  submit(client, input, { key, journal: store });
  findOrder(client, { key, journal: store });
  quote(client, items, { journal: store });
});

test("findOrder's state narrows its result", async () => {
  const found = await findOrder(client, { key, store });
  expectTypeOf(found.state).toEqualTypeOf<"none" | "ordering" | "ordered" | "in_doubt">();
  if (found.state === "ordered") expectTypeOf(found.jobId).toBeString();
  if (found.state === "in_doubt") expectTypeOf(found.reason).toBeString();
  const { state, jobId } = found;
  if (state === "ordered") expectTypeOf(jobId).toBeString();
});

test("resolveOrder needs a job's id or null, and scheduleOnce a key", () => {
  resolveOrder(client, { key, store, jobId: null });
  // @ts-expect-error no job is null, so that it cannot be said by mistake
  resolveOrder(client, { key, store });
  expectTypeOf(scheduleOnce(client, post, { key, store })).resolves.toEqualTypeOf<ScheduleEntry>();
  // @ts-expect-error it needs a key
  scheduleOnce(client, post, { store });
});

test("one object of options serves a quote and its batch, whose outputs saveOutputs takes", async () => {
  const options = { store, retryFailed: 1, concurrency: 2, maxCredits: 50 };
  expectTypeOf(await quote(client, items, options)).toEqualTypeOf<{
    credits: number;
    toOrder: number;
    ordered: number;
  }>();
  for await (const { status, outputs } of generateAll(client, items, options)) {
    if (status === "succeeded")
      expectTypeOf(saveOutputs(client, outputs, key)).resolves.toEqualTypeOf<string[]>();
  }
});

test("a lean client needs only the resources that a function uses", () => {
  const options = { baseUrl: "http://127.0.0.1", transport: nodeTransport() };
  findOrder(createClient(options, {}), { key, store });
  submit(createClient(options, { jobs, vision }), input);
  quote(createClient(options, { jobs }), items);
  scheduleOnce(createClient(options, { schedule }), post, { key, store });
  // @ts-expect-error it lacks vision
  submit(createClient(options, { jobs }), input);
});
