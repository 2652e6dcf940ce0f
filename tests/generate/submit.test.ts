import { findOrder, generate, quote, resolveOrder, scheduleOnce, submit } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test, vi } from "vitest";
import { failure, post, requestsTo } from "../support/setup.ts";
import { lostAnswer, lostRequest, picture } from "./setup.ts";
import { itemsOf, runBatch, sleep, slow, tableJournal, tally, virtualBackend } from "./virtual-time.ts";

test("on a good day submit makes one request, and four calls to the store", async () => {
  const { backend, client } = await virtualBackend();
  const store = memoryStore();
  await submit(client, picture(), { key: "first", store });
  const [get, swap] = [vi.spyOn(store, "get"), vi.spyOn(store, "swap")];
  backend.requests.length = 0;
  expect(await submit(client, picture(), { key: "second", store })).toMatchObject({ status: "queued" });
  expect(backend.requests.map(({ operation }) => operation)).toEqual(["vision.flux"]);
  expect(get.mock.calls.length + swap.mock.calls.length).toBeLessThanOrEqual(4);
});

test("submit tells onResponse of the order's answer", async () => {
  const [{ client }, onResponse] = [await virtualBackend(), vi.fn()];
  await submit(client, picture(), { key: "a", store: memoryStore(), onResponse });
  expect(onResponse).toHaveBeenCalledOnce();
});

test("an abort ends a call in any step, and leaves no timer and no second job", async () => {
  const { backend, replica, jobs } = await virtualBackend({ autoRun: false });
  const store = memoryStore();
  backend.inject({ ...lostAnswer, times: Infinity });
  const slowed = (request, next) => sleep(100).then(() => next(request));
  for (const key of [50, 150, 250, 350]) {
    const [controller, input] = [new AbortController(), picture(`take ${key}`)];
    const ended = failure(submit(replica(slowed), input, { key, store, signal: controller.signal }));
    await sleep(key);
    controller.abort();
    expect((await ended).code).toMatch(/^(aborted|order_in_doubt)$/);
    await sleep(200);
    expect(vi.getTimerCount()).toBe(0);
    if (jobs().some(({ input_json }) => input_json.prompt === input.prompt)) {
      expect((await submit(replica(), input, { key, store })).id).toBe(jobs().at(-1).id);
    }
  }
  expect(jobs().map(({ input_json }) => input_json.prompt)).toEqual(["take 150", "take 250", "take 350"]);
});

test("clicks on several replicas give one job, and a later click gives it as it is by then", async () => {
  const { client, replica, jobs } = await virtualBackend();
  const options = { key: "user:click", store: memoryStore() };
  const clients = [client, client, replica(), replica(slow("vision.flux", 2000))];
  const got = await Promise.all(clients.map((each) => submit(each, picture(), options)));
  await sleep(1000);
  const later = await submit(replica(), picture(), options);
  expect([got.map(({ id }) => id), later.status, jobs().length]).toEqual([
    Array(4).fill(later.id),
    "succeeded",
    1,
  ]);
});

test("submit gives a key's failed job, and refuses another input under that key", async () => {
  const { backend, client, jobs } = await virtualBackend();
  const options = { key: 7, store: memoryStore() };
  backend.steer({ status: "failed" });
  const { id } = await submit(client, picture(), options);
  await sleep(1000);
  expect(await submit(client, picture(), { ...options, key: "7" })).toMatchObject({ id, status: "failed" });
  await expect(submit(client, picture("other"), options)).rejects.toThrow('"7" for another input');
  expect(jobs()).toHaveLength(1);
});

test.each([
  ["a store", "journal", memoryStore],
  ["a journal", "store", tableJournal],
])("%s may stand as `%s` in every function", async (_, name, create) => {
  const { client, jobs } = await virtualBackend({ strict: false });
  const [kept, [{ key, input }]] = [{ [name]: create() }, itemsOf(1)];
  const { id } = await submit(client, input, { key, ...kept });
  expect((await generate(client, input, { key, ...kept })).id).toBe(id);
  expect(await runBatch(client, itemsOf(1), kept)).toMatchObject([{ job: { id } }]);
  expect(await findOrder(client, { key, ...kept })).toEqual({ state: "ordered", jobId: id });
  expect(await quote(client, itemsOf(1), kept)).toEqual({ credits: 0, toOrder: 0, ordered: 1 });
  await resolveOrder(client, { key, jobId: id, ...kept });
  const schedule = () => scheduleOnce(client, post, { key: "post", ...kept });
  expect([await schedule(), jobs().length]).toEqual([await schedule(), 1]);
});

describe.each([
  ["a store", () => ({ store: memoryStore() })],
  ["a journal", () => ({ journal: tableJournal() })],
  [
    "a journal that drops the fields that it does not know",
    () => ({
      journal: tableJournal([], ({ key, state, job, input, job_type, request }) => ({
        key,
        state,
        job,
        input,
        job_type,
        request,
      })),
    }),
  ],
])("retryFailed, with %s,", (_, keep) => {
  test("counts over all runs", async () => {
    const { backend, replica, jobs } = await virtualBackend();
    const options = { key: "a", ...keep() };
    backend.steer({ status: "failed", times: 4 });
    const paid = [];
    for (const retryFailed of [0, 2, 2, 1, 3, 9, 9]) {
      const { id } = await generate(replica(), picture(), { ...options, retryFailed }).catch(
        ({ job }) => job,
      );
      expect(id).toBe(jobs().at(-1).id);
      paid.push(jobs().length);
    }
    expect(paid).toEqual([1, 3, 3, 3, 4, 5, 5]);
  });

  test("does not use up a retry whose order was refused", async () => {
    const { backend, replica, jobs, userId } = await virtualBackend({ credits: 5 });
    const options = { key: "a", ...keep(), retryFailed: 1 };
    backend.steer({ status: "failed", times: Infinity });
    await expect(generate(replica(), picture(), options)).rejects.toMatchObject({ status: 402 });
    backend.balances.set(userId, 100);
    for (const _ of [1, 2]) {
      await expect(generate(replica(), picture(), options)).rejects.toMatchObject({ code: "job_failed" });
    }
    expect(jobs()).toHaveLength(2);
  });
});

describe("retryFailed", () => {
  test("buys one retry for replicas that see the same failure", async () => {
    const { backend, replica, jobs } = await virtualBackend();
    const options = { key: "a", store: memoryStore(), retryFailed: 3 };
    backend.steer({ status: "failed" });
    const got = await Promise.all([1, 2, 3].map(() => generate(replica(), picture(), options)));
    expect([got.map(({ id }) => id), jobs().length]).toEqual([Array(3).fill(jobs()[1].id), 2]);
  });

  test("makes submit replace a failed job", async () => {
    const { backend, client, jobs } = await virtualBackend();
    const options = { key: "a", store: memoryStore(), retryFailed: 1 };
    backend.steer({ status: "failed" });
    await submit(client, picture(), options);
    await sleep(1000);
    expect([(await submit(client, picture(), options)).id, jobs().length]).toEqual([jobs()[1].id, 2]);
  });

  test("keeps to a batch's maxCredits, over all runs", async () => {
    const { backend, replica, jobs } = await virtualBackend();
    const options = { journal: tableJournal(), retryFailed: 9, maxCredits: 20 };
    backend.steer({ status: "failed", times: Infinity });
    for (const _ of [1, 2])
      expect(tally(await runBatch(replica(), itemsOf(2), options))).toEqual({ failed: 2 });
    expect(jobs()).toHaveLength(4);
  });
});

describe("adopt: false", () => {
  test("names the job that it would have taken, and pays for no other", async () => {
    const { backend, client, replica, jobs } = await virtualBackend();
    const options = { key: "a", store: memoryStore(), adopt: false };
    backend.inject(lostAnswer);
    for (const each of [client, replica()]) {
      const { code, candidates } = await failure(submit(each, picture(), options));
      expect([code, candidates.map(({ id }) => id)]).toEqual(["order_in_doubt", jobs().map(({ id }) => id)]);
    }
  });

  test("orders again if the Backend shows no job", async () => {
    const { backend, client, jobs } = await virtualBackend();
    backend.inject(lostRequest);
    await submit(client, picture(), { key: "a", store: memoryStore(), adopt: false });
    expect([requestsTo(backend, "vision.flux").length, jobs().length]).toEqual([2, 1]);
  });
});

test("bad arguments are refused by name, before any request", async () => {
  const { backend, client } = await virtualBackend();
  const [key, store] = ["a", memoryStore()];
  const order = (options) => () => submit(client, picture(), options);
  const cases = [
    [() => submit({}, picture()), "the first argument must be an InoueClient"],
    [() => submit(client, "a lighthouse"), "the input must be an object"],
    [order(null), "options"],
    [order({ key }), "go together"],
    [order({ store }), "key and store go together"],
    [order({ key: "", store }), "a key must be"],
    [order({ key: Number.NaN, store }), "a key must be"],
    [order({ key: "k".repeat(601), store }), "the key is too long"],
    [order({ key, store: new Map() }), "a store must have get and swap"],
    [order({ key, store: null }), "a store must have get and swap"],
    [order({ key, store, journal: tableJournal() }), "not both"],
    [order({ key, stor: store }), "there is no option stor"],
    [order({ key, store, retryFailed: true }), "retryFailed"],
    [order({ key, store, retryFailed: -1 }), "retryFailed"],
    [order({ key, store, adopt: "no" }), "adopt must be true or false"],
    [() => runBatch(client, itemsOf(1), { waitOutMs: -1 }), "waitOutMs"],
    [() => findOrder(client), "a key must be"],
    [() => findOrder(client, key), "options"],
    [() => findOrder(client, { key }), "go together"],
    [() => resolveOrder(client), "a key must be"],
    [() => resolveOrder(client, { key, store }), "jobId must be"],
    [() => scheduleOnce(client, post), "a key must be"],
    [() => scheduleOnce(client, undefined, { key, store }), "must be an object with a scheduled_for"],
    [() => scheduleOnce(client, { ...post, scheduled_for: "Monday" }, { key, store }), "RFC 3339"],
    [() => quote(client, "a.csv"), "the items must be"],
    [() => quote(client, [{ key, input: picture() }, { key }]), "item 2"],
    [() => quote(client, [], { key, store }), "a batch has no key of its own"],
    [() => quote(client, [], { jornal: store }), "there is no option jornal"],
  ];
  for (const [call, message] of cases) {
    const { name, message: shown } = await failure(call());
    expect.soft([name, shown]).toEqual(["UsageError", expect.stringContaining(message)]);
  }
  expect(backend.requests).toEqual([]);
});
