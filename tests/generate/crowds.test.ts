import { generate, isRetryable, scheduleOnce, submit } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test, vi } from "vitest";
import { failure, post, requestsTo } from "../support/setup.ts";
import { lostAnswer, lostRequest, picture, showJobs } from "./setup.ts";
import { minutes, sleep, slow, tableJournal, until, virtualBackend } from "./virtual-time.ts";

const video = { job_type: "kling_3_0_video", prompt: "the preset" };
const many = (count, make) => Promise.all(Array.from({ length: count }, (_, key) => make(key)));

describe.each([
  ["two replicas and a store", () => ({ store: memoryStore() })],
  ["one process and a journal", () => ({ journal: tableJournal() })],
])("with %s, a customer whose order made no job", (_, keep) => {
  test.each([
    ["sound", () => ({ sound: true })],
    ["a voice", () => ({ audio_url: "https://a.test/voice.mp3" })],
    ["a private photo", (backend) => ({ reference_asset_ids: [backend.seed.file("a face").id] })],
  ])("does not get the job of another on the same preset with %s", async (_, moreOf) => {
    const { backend, replica, jobs } = await virtualBackend();
    const [kept, more] = [keep(), moreOf(backend)];
    const first = replica(slow("vision.kling", 1000, { stage: "after" }));
    const second = kept.store ? replica(slow("vision.kling", 1000, { stage: "after" })) : first;
    backend.inject({ operation: "vision.kling", status: 502 });
    const ours = submit(first, video, { key: "a", ...kept });
    await until(() => requestsTo(backend, "vision.kling").length > 0);
    const theirs = await submit(second, { ...video, ...more }, { key: "b", ...kept });
    expect(theirs.input_json).toMatchObject(more);
    expect((await ours).input_json).not.toMatchObject(more);
    expect(jobs()).toHaveLength(2);
  });
});

test("a healthy call keeps its job, though a lost order of the same input is looking", async () => {
  const { backend, client, replica, jobs } = await virtualBackend();
  const store = memoryStore();
  backend.inject(lostRequest);
  const lost = submit(client, picture(), { key: "a", store });
  await until(() => requestsTo(backend, "jobs.list").length > 0);
  const start = Date.now();
  const healthy = await submit(replica(slow("vision.flux", 4000, { stage: "after" })), picture(), {
    key: "b",
    store,
  });
  expect([healthy.id, Date.now() - start < 5000]).toEqual([jobs()[0].id, true]);
  expect((await lost).id).toBe(jobs()[1].id);
});

test("a 429 on the list does not begin the settling time again", async () => {
  const { backend, client } = await virtualBackend();
  backend.inject(lostRequest);
  const timer = setInterval(() => backend.inject({ operation: "jobs.list", status: 429, times: 4 }), 10_000);
  await submit(client, picture(), { key: "a", store: memoryStore(), timeoutMs: minutes(2) });
  clearInterval(timer);
  expect(requestsTo(backend, "vision.flux")).toHaveLength(2);
});

test("40 orders that are open through a two-minute outage ask who the user is once, and share their looks", async () => {
  const { backend, client, jobs } = await virtualBackend();
  const store = memoryStore();
  backend.inject({ ...lostAnswer, times: 40 });
  const calm = backend.inject({ operation: "jobs.list", status: 503, times: Infinity });
  const orders = many(40, (key) => submit(client, picture(`take ${key}`), { key, store }));
  await sleep(minutes(2));
  calm();
  expect([new Set((await orders).map(({ id }) => id)).size, jobs().length]).toEqual([40, 40]);
  expect(requestsTo(backend, "auth.me")).toHaveLength(1);
  expect(requestsTo(backend, "jobs.list").length).toBeLessThan(100);
});

test("lost entries of one calendar share their looks too", async () => {
  const { backend, client } = await virtualBackend({ strict: false });
  const store = memoryStore();
  backend.inject({ operation: "schedule.create", status: 502, times: 20 });
  await many(20, (key) =>
    scheduleOnce(client, { ...post, scheduled_for: new Date(2027, 2, key + 1) }, { key, store }),
  );
  expect([backend.state.schedule.size, requestsTo(backend, "schedule.list").length < 20]).toEqual([20, true]);
});

test("a header that changes with each call does not make the client forget its user, but a credential does", async () => {
  const { backend, client } = await virtualBackend();
  const store = memoryStore();
  const order = (key, headers) => submit(client, picture(), { key, store, headers });
  for (let key = 0; key < 20; key++) await order(key, { "x-request-id": `request ${key}` });
  expect(requestsTo(backend, "auth.me")).toHaveLength(1);
  await order("other", { cookie: "user=other" });
  expect(requestsTo(backend, "auth.me")).toHaveLength(2);
});

test("a long prompt that the Backend has cut is not paid for twice after a short one", async () => {
  const { backend, client, jobs } = await virtualBackend();
  showJobs(backend, (job) => ({
    ...job,
    input_json: { ...job.input_json, prompt: job.input_json.prompt.slice(0, 200) },
  }));
  await generate(client, picture("short"));
  backend.inject(lostAnswer);
  const { code } = await failure(generate(client, picture("a lighthouse at dusk, ".repeat(20))));
  expect([code, jobs().length]).toEqual(["order_in_doubt", 2]);
});

test.each([
  ["made its job", 3],
  ["was never sent", 2],
])(
  "a call that takes over from a dead one, whose request %s, makes at most 25 calls to the store",
  async (_, diesAt) => {
    const { client, replica, jobs } = await virtualBackend();
    const store = memoryStore();
    let calls = 1;
    async function swap(...args) {
      if (++calls === 2) await store.swap(...args);
      return calls < diesAt || new Promise(() => {});
    }
    const dead = failure(submit(replica(), picture(), { key: "a", store: { ...store, swap } }));
    await until(() => calls === diesAt);
    const counted = { get: vi.fn(store.get), swap: vi.fn(store.swap) };
    expect([(await submit(client, picture(), { key: "a", store: counted })).id]).toEqual(
      jobs().map(({ id }) => id),
    );
    expect(counted.get.mock.calls.length + counted.swap.mock.calls.length).toBeLessThanOrEqual(25);
    await dead;
  },
);

test("isRetryable is true for a lost order only if it had a key, and its search was not refused", async () => {
  const { backend, client } = await virtualBackend();
  const keyed = (key) => ({ key, store: memoryStore() });
  const outcomeOf = (options) =>
    failure(submit(client, picture(), { ...options, timeoutMs: 2000 })).then(isRetryable);
  backend.inject({ ...lostRequest, times: Infinity });
  const outcomes = [await outcomeOf({}), await outcomeOf(keyed("a"))];
  backend.inject({ operation: "jobs.list", status: 403 });
  expect([...outcomes, await outcomeOf(keyed("b"))]).toEqual([false, true, false]);
});

test("isRetryable is true for a wait that timed out only if it had a key", async () => {
  const { client } = await virtualBackend({ autoRun: false });
  const outcomeOf = (options) =>
    failure(generate(client, picture(), { ...options, timeoutMs: 2000 })).then(isRetryable);
  expect([await outcomeOf({}), await outcomeOf({ key: "a", store: memoryStore() })]).toEqual([false, true]);
});
