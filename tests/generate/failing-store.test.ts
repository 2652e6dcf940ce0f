import { findOrder, generate, quote, scheduleOnce, submit } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test, vi } from "vitest";
import { failure, post } from "../support/setup.ts";
import { picture } from "./setup.ts";
import { itemsOf, minutes, runBatch, sleep, tally, until, virtualBackend } from "./virtual-time.ts";

const away = () => Promise.reject(new Error("connect ECONNREFUSED"));
const hang = () => new Promise(() => {});

/** A store whose calls go through `fault` while that is set. It gets the call, and its number from 1. */
function faultyStore(fault) {
  const [inner, store] = [memoryStore(), { fault }];
  let calls = 0;
  for (const name of ["get", "swap"]) {
    store[name] = (...args) => (store.fault ?? ((call) => call()))(() => inner[name](...args), ++calls);
  }
  return store;
}

test.each([
  ["is away", away, "ECONNREFUSED"],
  ["hangs", hang, "timed out"],
])("nothing is ordered while the store %s, and the error says why", async (_, fault, cause) => {
  const { client, jobs } = await virtualBackend();
  const store = faultyStore(fault);
  const refusal = { code: "store_failed", mayHaveSucceeded: false, message: expect.stringContaining(cause) };
  await expect(submit(client, picture(), { key: "a", store })).rejects.toMatchObject(refusal);
  await expect(findOrder(client, { key: "a", store })).rejects.toMatchObject(refusal);
  await expect(runBatch(client, itemsOf(2), { store })).rejects.toMatchObject(refusal);
  expect(jobs()).toEqual([]);
});

test.each([
  ["submit", (client, options) => submit(client, picture(), { key: "a", ...options })],
  ["findOrder", (client, options) => findOrder(client, { key: "a", ...options })],
  ["quote", (client, options) => quote(client, itemsOf(1), options)],
])("timeoutMs ends %s on a store that hangs, and leaves no timer", async (_, call) => {
  const { client } = await virtualBackend();
  const start = Date.now();
  const { code } = await failure(call(client, { store: faultyStore(hang), timeoutMs: 500 }));
  expect([code, Date.now() - start < 1000, vi.getTimerCount()]).toEqual(["timeout", true, 0]);
});

test("a store may answer null for a value that is absent", async () => {
  const { client, jobs } = await virtualBackend();
  const options = { key: "a", store: faultyStore(async (call) => (await call()) ?? null) };
  expect(await findOrder(client, options)).toEqual({ state: "none" });
  for (const _ of [1, 2])
    expect([(await submit(client, picture(), options)).id]).toEqual(jobs().map(({ id }) => id));
});

test("a store that refuses every swap gets an error, and no endless loop", async () => {
  const { client, jobs } = await virtualBackend();
  let swaps = 0;
  const store = { get: async () => null, swap: async () => ++swaps > 1000 && away() };
  await expect(submit(client, picture(), { key: "a", store })).rejects.toMatchObject({
    code: "store_failed",
  });
  expect([swaps < 100, jobs()]).toEqual([true, []]);
});

test("a store that has something else under a key's name is not written over", async () => {
  const { client, jobs } = await virtualBackend();
  const store = { get: async () => "shipped", swap: vi.fn() };
  await expect(submit(client, picture(), { key: "a", store })).rejects.toThrow(
    "something other than an order",
  );
  expect([store.swap.mock.calls, jobs()]).toEqual([[], []]);
});

describe.each([
  ["the intent", 2],
  ["the claim", 3],
  ["the outcome", 4],
])("a key is paid for once if the store, at the swap of %s,", (_, number) => {
  test.each([
    ["applies it and then throws", (call, calls) => (calls === number ? call().then(away) : call())],
    ["goes away", (call, calls) => (calls >= number ? away() : call())],
  ])("%s", async (_, fault) => {
    const { client, replica, jobs } = await virtualBackend();
    const options = { key: "a", store: faultyStore(fault) };
    const first = await submit(client, picture(), options).catch((error) => error);
    const paid = jobs().map(({ id }) => id);
    if (first.code) {
      expect([first.code, first.mayHaveSucceeded, first.jobId]).toEqual([
        "store_failed",
        paid.length > 0,
        paid[0],
      ]);
    }
    options.store.fault = undefined;
    const got = await Promise.all([client, replica()].map((each) => generate(each, picture(), options)));
    expect([got.map(({ id }) => id), jobs().length]).toEqual([[jobs()[0].id, jobs()[0].id], 1]);
  });
});

test("scheduleOnce says that it may have succeeded if the store fails after the entry is made", async () => {
  const { backend, client } = await virtualBackend({ strict: false });
  const options = { key: "a", store: faultyStore((call, calls) => (calls > 2 ? away() : call())) };
  await expect(scheduleOnce(client, post, options)).rejects.toMatchObject({
    code: "store_failed",
    mayHaveSucceeded: true,
  });
  options.store.fault = undefined;
  expect([(await scheduleOnce(client, post, options)).id]).toEqual([...backend.state.schedule.keys()]);
});

describe("a batch whose store goes away", () => {
  async function interrupt(fault, options) {
    const { client, jobs } = await virtualBackend();
    const store = faultyStore();
    const batch = runBatch(client, itemsOf(12), { store, concurrency: 2, ...options });
    await until(() => jobs()[1]?.status === "running");
    store.fault = fault;
    return { batch, store, jobs };
  }

  test("pauses, with waitOutMs", async () => {
    const { batch, store, jobs } = await interrupt(away, { waitOutMs: Infinity });
    await sleep(minutes(2));
    expect(jobs()).toHaveLength(2);
    store.fault = undefined;
    expect([tally(await batch), jobs().length]).toEqual([{ succeeded: 12 }, 12]);
  });

  test.each([
    ["is away", away, minutes(1)],
    ["hangs", hang, undefined],
  ])("waits once, and not once for each item, while it %s", async (_, fault, waitOutMs) => {
    const { batch } = await interrupt(fault, { waitOutMs });
    const start = Date.now();
    expect(tally(await batch)).toEqual({ succeeded: 2, not_started: 10 });
    expect(Date.now() - start).toBeLessThan((waitOutMs ?? 0) + 45_000);
  });
});
