import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { generateAll } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { requestsTo } from "../support/setup.ts";
import { picture } from "./setup.ts";
import {
  itemsOf,
  minutes,
  runBatch,
  sleep,
  slow,
  tableJournal,
  tally,
  until,
  virtualBackend,
} from "./virtual-time.ts";

describe("a Backend that takes orders and ends none", () => {
  const options = { concurrency: 2, timeoutMs: 5000 };

  test("is not sold the rest of the list", async () => {
    const { backend, client, jobs } = await virtualBackend();
    backend.steer({ status: "running", times: Infinity });
    const results = await runBatch(client, itemsOf(20), options);
    expect(jobs().length).toBeLessThanOrEqual(4);
    expect(tally(results)).toEqual({ failed: jobs().length, not_started: 20 - jobs().length });
    expect(results.find(({ key }) => key === 19).error.message).toContain("have not ended within timeoutMs");
  });

  test("pauses a batch with waitOutMs, until one of its jobs ends", async () => {
    const { backend, client, jobs } = await virtualBackend();
    const recover = backend.steer({ status: "running", times: Infinity });
    const batch = runBatch(client, itemsOf(8), { ...options, waitOutMs: Infinity });
    await sleep(minutes(2));
    const stalled = jobs().length;
    recover();
    await client.jobs.cancel({ job_id: jobs()[0].id });
    expect(stalled).toBeLessThanOrEqual(4);
    expect(tally(await batch)).toEqual({ failed: stalled, succeeded: 8 - stalled });
  });
});

describe("orders that time out in doubt", () => {
  const options = { concurrency: 2, timeoutMs: 5000, waitOutMs: Infinity };

  test("stop a batch whose Backend takes orders, and answers them too late", async () => {
    const { replica, jobs } = await virtualBackend();
    const results = await runBatch(
      replica(slow("vision.flux", 20_000, { stage: "after" })),
      itemsOf(20),
      options,
    );
    expect(jobs().length).toBeLessThanOrEqual(4);
    expect(tally(results)).toEqual({ in_doubt: jobs().length, not_started: 20 - jobs().length });
  });

  test("pause a batch while a gateway loses every answer", async () => {
    const { backend, client, jobs } = await virtualBackend();
    await runBatch(client, itemsOf(1));
    const calm = backend.inject({ status: 504, stage: "after", times: Infinity });
    const batch = runBatch(client, itemsOf(8), options);
    await sleep(minutes(1));
    const inDoubt = jobs().length - 1;
    calm();
    expect(inDoubt).toBeLessThanOrEqual(4);
    expect(tally(await batch)).toEqual({ in_doubt: inDoubt, succeeded: 8 - inDoubt });
  });
});

test("a 429 for a fourth unfinished job slows the batch to three", async () => {
  const { backend, client, jobs } = await virtualBackend({ autoRun: false });
  const unfinished = () => jobs().filter(({ status }) => status === "queued");
  backend.stub("vision.flux", ({ original, refuse }) => (unfinished().length < 3 ? original() : refuse(429)));
  const timer = setInterval(() => {
    for (const job of unfinished()) job.status = "succeeded";
  }, minutes(1));
  expect([tally(await runBatch(client, itemsOf(7), { concurrency: 6 })), jobs().length]).toEqual([
    { succeeded: 7 },
    7,
  ]);
  clearInterval(timer);
});

describe.each([
  ["a 429 for every order", { operation: "vision.flux", status: 429 }],
  ["a gateway's 404", { status: 404, body: "default backend - 404" }],
  ["a maintenance page with status 200", { status: 200, body: "<h1>Back soon</h1>" }],
  ["a 503 for everything", { status: 503 }],
])("%s", (_, fault) => {
  async function interrupt(options) {
    const { backend, client, jobs, events } = await virtualBackend();
    const batch = runBatch(client, itemsOf(6), { concurrency: 2, journal: tableJournal(), ...options });
    await until(() => jobs().length === 2);
    const calm = backend.inject({ ...fault, times: Infinity });
    return { batch, calm, jobs, events };
  }

  test.each([
    [10_000, {}],
    [minutes(3), { waitOutMs: Infinity }],
  ])("of %i ms is a pause, with the options %o", async (outageMs, options) => {
    const { batch, calm, jobs, events } = await interrupt(options);
    await sleep(outageMs);
    calm();
    expect([tally(await batch), jobs().length]).toEqual([{ succeeded: 6 }, 6]);
    expect(events()).toEqual(expect.arrayContaining(["batch.paused", "batch.resumed"]));
  });

  test("that lasts stops the batch after waitOutMs", async () => {
    const { batch, jobs } = await interrupt({ waitOutMs: minutes(2) });
    const start = Date.now();
    expect(tally(await batch).not_started).toBe(4);
    expect([Math.floor((Date.now() - start) / minutes(1)), jobs().length]).toEqual([2, 2]);
  });
});

test("a rerun that has its jobs waits out a lasting outage once, and not once for each item", async () => {
  const { backend, client } = await virtualBackend();
  const options = { journal: tableJournal(), concurrency: 2, waitOutMs: minutes(1) };
  await runBatch(client, itemsOf(10), options);
  backend.inject({ status: 503, times: Infinity });
  const start = Date.now();
  expect(tally(await runBatch(client, itemsOf(10), options)).succeeded).toBeUndefined();
  expect(Date.now() - start).toBeLessThan(minutes(2));
});

test("a lasting 503 on orders alone stops the batch, with the Backend's message", async () => {
  const { backend, client } = await virtualBackend();
  backend.stub("vision.flux", ({ refuse }) => refuse(503, { message: "the provider is down" }));
  const results = await runBatch(client, itemsOf(20), { concurrency: 2 });
  expect(tally(results)).toEqual({ not_started: 20 });
  for (const { error } of results) expect(error.message).toContain("the provider is down");
  expect(requestsTo(backend, "vision.flux").length).toBeLessThanOrEqual(10);
});

describe("a source", () => {
  test.each([
    ["journal", () => ({ journal: { open: () => sleep(100).then(() => []), append() {} } })],
    ["maxCredits", () => ({ maxCredits: 100 })],
  ])("over readline gives every line, with %s", { timeout: 10_000 }, async (_, optionsOf) => {
    const { client } = await virtualBackend();
    const lines = createInterface({ input: Readable.from(["a\nb\n", "c\nd\n"]) });
    async function* items() {
      for await (const line of lines) yield { key: line, input: picture(line) };
    }
    const results = await runBatch(client, items(), optionsOf());
    expect(results.map(({ key, status }) => `${key} ${status}`).sort()).toEqual(
      [..."abcd"].map((key) => `${key} succeeded`),
    );
  });

  test("that is a stream of Node's is closed by a break, though it has no item ready", async () => {
    const { client } = await virtualBackend();
    const stream = new PassThrough({ objectMode: true });
    stream.write(itemsOf(1)[0]);
    for await (const _ of generateAll(client, stream)) break;
    expect(stream.destroyed).toBe(true);
  });

  test("that is a web stream is cancelled by a break", async () => {
    const [{ client }, cancel] = [await virtualBackend(), vi.fn()];
    const stream = new ReadableStream({ start: (controller) => controller.enqueue(itemsOf(1)[0]), cancel });
    for await (const _ of generateAll(client, stream)) break;
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  test("that is a web stream is unlocked at its end", async () => {
    const { client } = await virtualBackend();
    const stream = Readable.toWeb(Readable.from(itemsOf(2)));
    expect([tally(await runBatch(client, stream)), stream.locked]).toEqual([{ succeeded: 2 }, false]);
  });

  test("that has handed over an item is closed if the batch cannot start", async () => {
    const { client } = await virtualBackend();
    const stream = Readable.from(itemsOf(3));
    const journal = { open: () => sleep(100).then(() => Promise.reject(new Error("in use"))), append() {} };
    await expect(runBatch(client, stream, { journal })).rejects.toThrow("in use");
    expect(stream.destroyed).toBe(true);
  });
});
