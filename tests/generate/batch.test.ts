import { setTimeout as sleep } from "node:timers/promises";
import { generateAll } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { describe, expect, test, vi } from "vitest";
import { collect, failure, requestsTo } from "../support/setup.ts";
import { picture, shop } from "./setup.ts";

const itemsOf = (count, inputOf = picture) =>
  Array.from({ length: count }, (_, key) => ({ key, input: inputOf(`take ${key}`) }));
const statusesOf = (results) =>
  results.sort((left, right) => left.key - right.key).map(({ status }) => status);
const times = (count, status) => Array(count).fill(status);

test("each item is yielded as it ends, and one failure does not stop the rest", async () => {
  const { backend, client } = await shop();
  backend.steer(({ body }) => (body.prompt === "take 1" ? { status: "failed" } : undefined));
  backend.inject(({ body }) => ({ "take 0": { delayMs: 2500 }, "take 2": { status: 422 } })[body?.prompt]);
  const [items, onJob] = [itemsOf(4), vi.fn()];
  const results = await collect(generateAll(client, items, { onJob }));
  expect(results.at(-1)).toMatchObject({ key: 0, item: items[0], outputs: [{ asset_type: "image" }] });
  expect(statusesOf(results)).toEqual(["succeeded", "failed", "failed", "succeeded"]);
  expect([results[1].job.status, results[2].error.status, onJob.mock.calls.at(-1)[1]]).toEqual([
    "failed",
    422,
    items[0],
  ]);
});

test("it takes no more from a generator than its concurrency, and a break cancels nothing", async () => {
  const { backend, client, paidJobs, path } = await shop();
  let [taken, isClosed] = [0, false];
  async function* endless() {
    try {
      for (;;) yield { key: taken++, input: picture() };
    } finally {
      isClosed = true;
    }
  }
  const journal = fileJournal(path);
  for await (const _ of generateAll(client, endless(), { concurrency: 3, journal, cancelOnAbort: true })) {
    await sleep(1000);
    break;
  }
  expect([taken, paidJobs().length, requestsTo(backend, "jobs.cancel")]).toEqual([4, 4, []]);
  await vi.waitFor(() => expect(isClosed).toBe(true));
  expect(
    statusesOf(
      await collect(
        generateAll(
          client,
          itemsOf(4, () => picture()),
          { journal },
        ),
      ),
    ),
  ).toEqual(times(4, "succeeded"));
  expect(paidJobs()).toHaveLength(4);
});

test("a source that throws has its earlier items yielded first", async () => {
  const { client } = await shop();
  function* failing() {
    yield* itemsOf(2);
    throw new Error("the database is gone");
  }
  const results = [];
  const error = await failure(
    (async () => {
      for await (const result of generateAll(client, failing())) results.push(result);
    })(),
  );
  expect([statusesOf(results), error.message]).toEqual([times(2, "succeeded"), "the database is gone"]);
});

test("a signal stops the batch, and with cancelOnAbort its jobs, which the next run orders again", async () => {
  const { backend, client, paidJobs, path } = await shop();
  backend.steer({ status: "running", times: 4 });
  const [controller, journal] = [new AbortController(), fileJournal(path)];
  const batch = failure(
    collect(generateAll(client, itemsOf(9), { journal, signal: controller.signal, cancelOnAbort: true })),
  );
  await vi.waitFor(() => expect(paidJobs()).toHaveLength(4), 5000);
  controller.abort();
  expect(await batch).toMatchObject({ code: "aborted", mayHaveSucceeded: true });
  expect(paidJobs().map(({ status }) => status)).toEqual(times(4, "canceled"));
  expect(statusesOf(await collect(generateAll(client, itemsOf(4), { journal })))).toEqual(
    times(4, "succeeded"),
  );
});

test("items that are not started do not keep those in hand from ending", async () => {
  const { client } = await shop();
  function* plenty() {
    for (let key = 0; key < 2_000_000; key++) yield { key, input: picture() };
  }
  let notStarted = 0;
  for await (const { status } of generateAll(client, plenty(), { maxCredits: 5 })) {
    if (status === "succeeded") break;
    notStarted++;
  }
  expect(notStarted).toBeLessThan(1_000_000);
});

test("a 402 stops it from starting more, and a later run goes on", async () => {
  const { backend, client, userId, paidJobs, path } = await shop({ credits: 15 });
  const run = () => collect(generateAll(client, itemsOf(6), { concurrency: 1, journal: fileJournal(path) }));
  const results = await run();
  expect(statusesOf(results)).toEqual([...times(3, "succeeded"), ...times(3, "not_started")]);
  expect([results[5].error.status, requestsTo(backend, "vision.flux").length]).toEqual([402, 4]);
  backend.balances.set(userId, 100);
  expect([statusesOf(await run()), paidJobs().length]).toEqual([times(6, "succeeded"), 6]);
});

test("another user's journal is refused before anything is spent", async () => {
  const { backend, client, addColleague, path } = await shop();
  const run = (user, count) => collect(generateAll(user, itemsOf(count), { journal: fileJournal(path) }));
  await run(client, 1);
  await expect(run(await addColleague(), 2)).rejects.toThrow("another user");
  expect(backend.state.jobs.size).toBe(1);
});

test("a Blob that items share is uploaded once", async () => {
  const { backend, client } = await shop();
  const reference_asset_ids = [new File(["a face"], "face.png")];
  const items = itemsOf(5, (prompt) => ({
    ...picture(prompt),
    job_type: "flux2_pro_i2i",
    reference_asset_ids,
  }));
  expect(statusesOf(await collect(generateAll(client, items)))).toEqual(times(5, "succeeded"));
  expect(requestsTo(backend, "storage.put")).toHaveLength(1);
});

test("a journal that fails stops the ordering, and its error is thrown at the end", async () => {
  const { client, paidJobs } = await shop();
  let lines = 0;
  const journal = {
    open: () => [],
    append: () => ++lines > 3 && Promise.reject(new Error("the disk is full")),
  };
  await expect(collect(generateAll(client, itemsOf(5), { journal, concurrency: 1 }))).rejects.toThrow(
    "the disk is full",
  );
  expect(paidJobs()).toHaveLength(2);
});

describe("maxCredits", () => {
  const card = { id: null, category: null, description: null, engine_type: null, job_title: null };
  const cards = (...fields) =>
    fields.map((each) => ({ ...card, job_type: "flux2_pro_t2i", rate_unit: "credits", ...each }));

  test("is kept by items that start together, and counts the journal's earlier runs", async () => {
    const { client, paidJobs, path } = await shop();
    async function run(count, maxCredits) {
      const results = await collect(
        generateAll(client, itemsOf(count), { concurrency: 8, maxCredits, journal: fileJournal(path) }),
      );
      return [results.filter(({ status }) => status === "succeeded").length, paidJobs().length];
    }
    expect([await run(2), await run(9, 22), await run(9, 22), await run(9, 30)]).toEqual([
      [2, 2],
      [4, 4],
      [4, 4],
      [6, 6],
    ]);
  });

  test("prices the pictures of an earlier run that knew no cost", async () => {
    const { client, paidJobs } = await shop();
    const journal = {
      open: () => [{ key: "a", state: "ordered", job: "1", job_type: "nanobanana_t2i", pictures: 4 }],
      append() {},
    };
    await collect(generateAll(client, itemsOf(3), { maxCredits: 26, journal }));
    expect(paidJobs()).toHaveLength(1);
  });

  test.each([
    ["the dearest of several cards", [{ cost_credits: "1" }, { cost_credits: "9" }], 2],
    ["a job's own cost, where the card is too low", [{ cost_credits: "1" }], 3],
  ])("goes by %s", async (_, fields, paid) => {
    const { backend, client, paidJobs } = await shop();
    backend.stub("credits.rateCards", cards(...fields));
    const results = await collect(generateAll(client, itemsOf(6), { maxCredits: 17, concurrency: 1 }));
    expect([paidJobs().length, results.at(-1).error.message]).toEqual([
      paid,
      expect.stringContaining("maxCredits is 17"),
    ]);
  });

  test.each([[[]], [[{ cost_credits: "1", rate_unit: "per_second" }]], [[{ cost_credits: "" }]]])(
    "refuses to start with the cards %j",
    async (fields) => {
      const { backend, client, paidJobs } = await shop();
      backend.stub("credits.rateCards", cards(...fields));
      await expect(collect(generateAll(client, itemsOf(2), { maxCredits: 100 }))).rejects.toThrow(
        "no price to go by",
      );
      expect(paidJobs()).toEqual([]);
    },
  );
});

describe.each([
  [{ key: "0", input: picture() }, 'the key "0" is repeated'],
  [{ key: "z", input: { job_type: "flux2_pro_t2l", prompt: "a" } }, "name its engine"],
  [{ input: picture() }, "a key must be"],
  [null, "a key must be"],
])("the bad item %j", (bad, message) => {
  test("at the end of an array is refused before any request", async () => {
    const { backend, client } = await shop();
    const error = await failure(collect(generateAll(client, [...itemsOf(20), bad])));
    expect([error.message, backend.requests]).toEqual([expect.stringMatching(`item 21: .*${message}`), []]);
  });

  test("from a generator fails alone", async () => {
    const { client, paidJobs } = await shop();
    const [first, second] = await collect(generateAll(client, [...itemsOf(1), bad].values()));
    expect([first.error.message, second.status, paidJobs().length]).toEqual([
      expect.stringContaining(message),
      "succeeded",
      1,
    ]);
  });
});

test.each([
  ["prompts", {}, "iterable"],
  [[], { concurrency: 0 }, "concurrency"],
  [[], { maxCredits: "500" }, "maxCredits"],
  [[], { maxCredit: 500 }, "no option maxCredit"],
  [[], AbortSignal.abort(), "must be an object"],
])("the items %j with %j are refused", async (items, options, message) => {
  await expect(collect(generateAll((await shop()).client, items, options))).rejects.toThrow(message);
});
