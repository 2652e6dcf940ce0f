import type {
  InoueClient,
  InoueWorker,
  Job,
  Page,
  RevenueEvent,
  ScheduleEntry,
  SdkError,
} from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
import ky from "ky";
import { pino } from "pino";
import { expectTypeOf, test } from "vitest";

declare const client: InoueClient;
declare const worker: InoueWorker;
const post = { model_id: "m", platform_id: "p", content_type_id: "c", scheduled_for: new Date() };

test("a method resolves to a named type, without its envelope", async () => {
  expectTypeOf(await client.schedule.create(post)).toEqualTypeOf<ScheduleEntry>();
  expectTypeOf<ScheduleEntry["scheduled_for"]>().toEqualTypeOf<string>();
  expectTypeOf<ScheduleEntry["owner_org_id"]>().toEqualTypeOf<string | null>();
  expectTypeOf(await client.internal.workerToken("id", { bootstrapSecret: "s" })).toEqualTypeOf<string>();
});

test("a missing required field does not compile", () => {
  // @ts-expect-error: no model_id
  client.schedule.create({ platform_id: "p", content_type_id: "c", scheduled_for: new Date() });
  // @ts-expect-error: no body
  client.schedule.create();
  // @ts-expect-error: no path id
  client.jobs.get();
  // @ts-expect-error: no key_id
  client.elevenlabs.listModels({});
});

test("a misspelt field does not compile", () => {
  // @ts-expect-error: notes
  client.schedule.create({ ...post, note: "typo" });
  // @ts-expect-error: page_size
  client.jobs.list({ pageSize: 5 });
});

test("a missing secret does not compile", () => {
  // @ts-expect-error: no options
  client.internal.registerWorker({ id: "id" });
  // @ts-expect-error: the wrong secret
  client.internal.workerToken("id", { adminToken: "s" });
  // @ts-expect-error: no adminToken
  client.internal.releaseDeadWorkerClaims({}, {});
});

test("a query takes times, booleans and numbers", () => {
  client.assets.list({ archived: true, start: new Date(), end: "2027-01-01T00:00:00Z", q: undefined });
  client.tiktok.analytics({ days: 7 });
  client.posts.update("id", { publish_at: new Date() });
  // @ts-expect-error: a boolean
  client.assets.list({ archived: "yes" });
});

test("statuses and codes keep their known values, and take new ones", () => {
  expectTypeOf<Extract<Job["status"], "failed">>().toEqualTypeOf<"failed">();
  expectTypeOf<Extract<SdkError["code"], "not_found">>().toEqualTypeOf<"not_found">();
  expectTypeOf<"paused">().toExtend<Job["status"]>();
  expectTypeOf<"brand_new">().toExtend<SdkError["code"]>();
});

test("a list is a page when awaited, and items when iterated", async () => {
  expectTypeOf(await client.jobs.list()).toEqualTypeOf<Page<Job>>();
  for await (const event of client.analytics.revenue()) expectTypeOf(event).toEqualTypeOf<RevenueEvent>();
  expectTypeOf((await (await client.analytics.revenue()).next())?.total_cents).toEqualTypeOf<
    number | undefined
  >();
});

test("a handler gets its job, and must return what completes it", async () => {
  await worker.runJob("id", async (job) => void expectTypeOf(job).toEqualTypeOf<Job>());
  const run = await worker.runJob("id", () => ({ assets: [{ key: "a" }] }));
  if (run.outcome === "succeeded") expectTypeOf(run.result.assets).toEqualTypeOf<{ key: string }[]>();
  // @ts-expect-error: a transcription needs its words
  await worker.runTranscription("id", () => ({}));
});

test("pino, console, ky and fetch fit as they are", () => {
  client.with({ logger: pino() }).with({ logger: console });
  fetchTransport({ ky: ky.create({}), fetch });
});
