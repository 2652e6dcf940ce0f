import { generate } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { lostRequest, picture } from "./setup.ts";
import {
  itemsOf,
  runBatch,
  sleep,
  slow,
  tableJournal,
  tally,
  until,
  virtualBackend,
} from "./virtual-time.ts";

const idsOf = (jobs) => jobs.map(({ id }) => id).sort();

test.each([0, 3000])(
  "a replica whose order is lost and one whose equal order is answered after %i ms get a job each",
  async (delayMs) => {
    const { backend, client, replica, jobs } = await virtualBackend();
    const store = memoryStore();
    backend.inject(lostRequest);
    const first = generate(client, picture(), { key: "a", store });
    await until(() => requestsTo(backend, "vision.flux").length > 0);
    const other = replica(slow("vision.flux", delayMs, { stage: "after" }));
    const got = await Promise.all([first, generate(other, picture(), { key: "b", store })]);
    expect([idsOf(got), jobs().length]).toEqual([idsOf(jobs()), 2]);
  },
);

test("a lost order that is tried again 12 s later does not take the job of another journal", async () => {
  const { backend, client, jobs } = await virtualBackend();
  const ours = { key: "a", journal: tableJournal() };
  backend.inject(lostRequest);
  await expect(generate(client, picture(), { ...ours, timeoutMs: 500 })).rejects.toThrow("was lost");
  const theirs = await generate(client, picture(), { key: "b", journal: tableJournal() });
  await sleep(12_000);
  const later = await generate(client, picture("other"));
  const got = [theirs, later, await generate(client, picture(), ours)];
  expect([idsOf(got), jobs().length]).toEqual([idsOf(jobs()), 3]);
});

describe("a replica that has a call open, and gets a key that another has finished", () => {
  async function finishElsewhere(ours, theirs) {
    const { backend, client, replica, jobs } = await virtualBackend();
    backend.steer({ status: "running" });
    const open = failure(generate(client, picture("other"), { key: "open", ...ours, timeoutMs: 20_000 }));
    await until(() => jobs().length > 0);
    const { id } = await generate(replica(), picture(), { key: "a", ...theirs });
    return { client, jobs, id, open };
  }

  test("gives that key's job from a store", async () => {
    const store = memoryStore();
    const { client, jobs, id, open } = await finishElsewhere({ store }, { store });
    expect([(await generate(client, picture(), { key: "a", store })).id, jobs().length]).toEqual([id, 2]);
    await open;
  });

  test("changes nothing in a journal that refuses its intent", async () => {
    const rows = [];
    function refuseSecondIntent(entry) {
      if (entry.state === "ordering" && rows.some(({ key }) => key === entry.key))
        throw new Error("duplicate");
      return entry;
    }
    const [journal, theirs] = [tableJournal(rows, refuseSecondIntent), tableJournal(rows)];
    const { client, jobs, id, open } = await finishElsewhere({ journal }, { journal: theirs });
    const before = structuredClone(rows);
    await expect(generate(client, picture(), { key: "a", journal })).rejects.toThrow("duplicate");
    expect(rows).toEqual(before);
    await open;
    expect([(await generate(client, picture(), { key: "a", journal })).id, jobs().length]).toEqual([id, 2]);
  });
});

describe.each([
  ["a journal", () => ({ journal: tableJournal() })],
  ["a store", () => ({ store: memoryStore() })],
])("cancelOnAbort, with %s", (_, keep) => {
  function abortable(client, options) {
    const controller = new AbortController();
    const { signal } = controller;
    const ended = failure(generate(client, picture(), { ...options, signal, cancelOnAbort: true }));
    return { abort: () => controller.abort(), ended };
  }

  test("a cancel that comes 2 s late leaves the key's next job alone", async () => {
    const { backend, replica, jobs, liveJobs } = await virtualBackend();
    const [client, options] = [replica(slow("jobs.cancel", 2000, { times: 1 })), { key: "a", ...keep() }];
    backend.steer({ status: "running" });
    const calls = [abortable(client, options), abortable(client, options)];
    await sleep(1000);
    for (const { abort } of calls) abort();
    await Promise.race(calls.map(({ ended }) => ended));
    const third = await generate(client, picture(), options);
    await Promise.all(calls.map(({ ended }) => ended));
    const fourth = await generate(client, picture(), options);
    expect([fourth.id, idsOf(liveJobs()), jobs().length]).toEqual([third.id, [third.id], 2]);
  });

  test("a lost order does not adopt the equal job that another key has cancelled", async () => {
    const { backend, replica, jobs, liveJobs } = await virtualBackend();
    const kept = keep();
    backend.inject(lostRequest);
    await failure(generate(replica(), picture(), { key: 1, ...kept, timeoutMs: 500 }));
    backend.steer({ status: "running" });
    const second = abortable(replica(), { key: 2, ...kept });
    await until(() => jobs()[0]?.status === "running");
    second.abort();
    await second.ended;
    const got = [];
    for (const key of [1, 2]) got.push(await generate(replica(), picture(), { key, ...kept }));
    expect([idsOf(got), jobs().length]).toEqual([idsOf(liveJobs()), 3]);
  });

  test.each([
    [0, "before"],
    [100, "before"],
    [100, "after"],
  ])(
    "a call that starts %i ms into its key's cancel (slow %s it lands) orders again",
    async (gapMs, stage) => {
      const { backend, replica, jobs, liveJobs } = await virtualBackend();
      const [client, options] = [replica(slow("jobs.cancel", 1000, { stage })), { key: "a", ...keep() }];
      backend.steer({ status: "running" });
      const first = abortable(client, options);
      await sleep(1000);
      first.abort();
      if (gapMs) await sleep(gapMs);
      const [{ id }] = await Promise.all([generate(client, picture(), options), first.ended]);
      expect([idsOf(liveJobs()), jobs().length]).toEqual([[id], 2]);
    },
  );

  test("a key keeps its job if the Backend refuses the cancel", async () => {
    const { backend, replica, jobs } = await virtualBackend();
    const [client, options] = [replica(slow("jobs.cancel", 1000)), { key: "a", ...keep() }];
    backend.stub("jobs.cancel", ({ refuse }) => refuse(403));
    const first = abortable(client, options);
    await until(() => jobs()[0]?.status === "running");
    first.abort();
    await first.ended;
    expect([(await generate(client, picture(), options)).id]).toEqual(idsOf(jobs()));
  });

  async function abortSlowOrders(answerMs) {
    const { backend, replica, jobs } = await virtualBackend();
    backend.steer({ status: "running", times: Infinity });
    const [client, controller] = [
      replica(slow("vision.flux", answerMs, { stage: "after" })),
      new AbortController(),
    ];
    const batch = failure(
      runBatch(client, itemsOf(9), { ...keep(), signal: controller.signal, cancelOnAbort: true }),
    );
    await until(() => jobs().length === 4);
    controller.abort();
    return { error: await batch, jobs: jobs() };
  }

  test("orders that take 3 s to answer are all cancelled", async () => {
    const { error, jobs } = await abortSlowOrders(3000);
    expect(tally(jobs)).toEqual({ canceled: 4 });
    expect(error.message).not.toContain("at work");
  });

  test("orders that take too long for that are named by the error", async () => {
    const { error } = await abortSlowOrders(25_000);
    expect(/may still have a job at work: (.*)/.exec(error.message)[1].split(", ").sort()).toEqual([
      ..."0123",
    ]);
  });
});

test("an order that a gateway holds through 70 s of 504s, and lands 2 s after them, is not repeated", async () => {
  const { backend, client, replica, jobs } = await virtualBackend();
  await generate(client, picture("earlier"));
  const calm = backend.inject({ status: 504, times: Infinity });
  const ordering = generate(client, picture());
  await sleep(70_000);
  calm();
  const listsBefore = requestsTo(backend, "jobs.list").length;
  await until(() => requestsTo(backend, "jobs.list").length > listsBefore);
  await sleep(2000);
  const held = await replica().vision.flux(picture());
  expect([(await ordering).id, jobs().length]).toEqual([held.id, 2]);
});

test("a prompt from a UTF-16 file that was read as UTF-8 is refused, and the error says so", async () => {
  const { backend, client } = await virtualBackend();
  const input = picture(Buffer.from("a lighthouse", "utf16le").toString());
  const refusal = { name: "UsageError", message: expect.stringContaining("UTF-16") };
  await expect(generate(client, input)).rejects.toMatchObject(refusal);
  await expect(runBatch(client, [...itemsOf(2), { key: "a", input }])).rejects.toMatchObject(refusal);
  expect(backend.requests).toEqual([]);
});

test("a sender that is slow to record its job does not give it away once the key has been retried", async () => {
  const { backend, replica, jobs } = await virtualBackend();
  const store = memoryStore();
  const options = { key: "a", retryFailed: 1, settleMs: 300 };
  const swap = async (name, expected, next) => {
    if (next.includes('"ordered"')) await until(() => jobs().length === 2);
    return store.swap(name, expected, next);
  };
  backend.steer({ status: "failed" });
  const first = generate(replica().with({ timeoutMs: 1000 }), picture(), {
    ...options,
    store: { ...store, swap },
  });
  await until(() => jobs().length === 1);
  await Promise.all([first, generate(replica(), picture(), { ...options, store })]);
  expect(JSON.parse(await store.get(`job:${jobs()[0].id}`))).toMatchObject({ key: "a" });
});
