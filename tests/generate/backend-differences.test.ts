import { generate } from "@inoue-ai/core";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, test } from "vitest";
import { failure, requestsTo } from "../support/setup.ts";
import { lostAnswer, lostRequest, picture, showJobs } from "./setup.ts";
import { itemsOf, minutes, runBatch, sleep, tableJournal, tally, virtualBackend } from "./virtual-time.ts";

const nilId = "00000000-0000-0000-0000-000000000000";
const keepers = [
  ["no key", () => ({})],
  ["a store", () => ({ key: "a", store: memoryStore() })],
];

describe.each([
  ["wraps the input", (input) => ({ provider: "bfl", request: { params: input } })],
  ["fills in defaults", (input) => ({ ...input, seed: 42, output_format: "png", num_images: 1 })],
  [
    "turns ids into URLs",
    ({ reference_asset_ids, ...input }) => ({
      ...input,
      image_urls: reference_asset_ids.map((_, index) => `https://cdn.example.com/${index}.png`),
    }),
  ],
])("a Backend that %s", (_, change) => {
  async function setUp() {
    const world = await virtualBackend();
    const reference_asset_ids = [world.backend.seed.file("a face").id];
    showJobs(world.backend, (job) => ({ ...job, input_json: change(job.input_json) }));
    return {
      ...world,
      inputOf: (prompt) => ({ ...picture(prompt), job_type: "flux2_pro_i2i", reference_asset_ids }),
    };
  }

  test.each(keepers)("has a lost order adopted, with %s", async (_, keep) => {
    const { backend, client, jobs, inputOf } = await setUp();
    backend.inject(lostAnswer);
    expect([(await generate(client, inputOf(), keep())).id]).toEqual(jobs().map(({ id }) => id));
  });

  test("has no job adopted whose prompt is another", async () => {
    const { backend, client, replica, inputOf } = await setUp();
    await generate(client, inputOf("earlier"));
    backend.inject(lostRequest);
    const ordering = generate(client, inputOf("ours"));
    await sleep(1000);
    const theirs = await replica().vision.flux(inputOf("theirs"));
    const { id } = await ordering;
    expect([id === theirs.id, backend.state.jobs.get(id).input_json.prompt]).toEqual([false, "ours"]);
  });
});

/** Each middleware changes what the Backend takes a query's `start` and `end` to mean. */
const withTimes = (change) => (request, next) => {
  const url = new URL(request.url);
  for (const name of ["start", "end"]) {
    const time = url.searchParams.get(name);
    if (time) url.searchParams.set(name, new Date(change(Date.parse(time))).toISOString());
  }
  return next({ ...request, url: url.href });
};
const hours = (count) => minutes(60 * count);
const listsAfter =
  (delayMs) =>
  (request, next, { operation }) =>
    operation === "jobs.list"
      ? withTimes((time) => Math.min(time, Date.now() - delayMs))(request, next)
      : next(request);

const oddities = {
  "renames the job type": (backend) => {
    backend.stub("vision.flux", async ({ original }) => {
      const job = backend.state.jobs.get((await original()).id);
      return { ...Object.assign(job, { job_type: "image_generation" }) };
    });
  },
  "sets prompt_run_id on every job": (backend) =>
    showJobs(backend, (job) => ({ ...job, prompt_run_id: job.id })),
  "sets a nil UUID on every job": (backend) =>
    showJobs(backend, (job) => ({ ...job, prompt_run_id: nilId, workflow_run_step_id: nilId })),
  "gives the nil UUID as the user": (backend) =>
    showJobs(backend, (job) => ({ ...job, requested_by_user_id: nilId })),
  "shifts start and end": () => withTimes((time) => time - hours(9)),
  "truncates start and end to the day": () => withTimes((time) => time - (time % hours(24))),
  "omits the zone": () => async (request, next) => {
    const response = await next(request);
    const local = (_, time) =>
      `"created_at":"${new Date(Date.parse(time) - hours(8)).toISOString().slice(0, -1)}"`;
    return { ...response, body: response.body.replace(/"created_at":"([^"]+)"/g, local) };
  },
  "lists a new job late": () => listsAfter(minutes(2)),
  "never lists a job": () => listsAfter(hours(1000)),
};

describe.each(Object.keys(oddities))("a Backend that %s", (name) => {
  test.each([
    ["the first order of a process", false],
    ["a later order", true],
  ])("is paid once for %s whose answer is lost", async (_, isLater) => {
    const { backend, replica, jobs } = await virtualBackend();
    const middleware = [oddities[name](backend)].filter(Boolean);
    const [client, options] = [replica(...middleware), { key: "a", journal: tableJournal() }];
    if (isLater) await generate(client, picture("earlier"));
    backend.inject(lostAnswer);
    const outcomeOn = (each) =>
      generate(each, picture(), options).then(
        ({ id }) => id,
        ({ code, candidates }) => [code, ...candidates.map(({ id }) => id)].join(),
      );
    for (const outcome of [await outcomeOn(client), await outcomeOn(replica(...middleware))]) {
      expect(outcome).toMatch(new RegExp(`^(order_in_doubt,)?${jobs().at(-1).id}$`));
    }
    expect(jobs()).toHaveLength(isLater ? 2 : 1);
  });
});

test("a list that lacks a known job proves nothing, even with no usage list to ask", async () => {
  const { backend, replica, jobs } = await virtualBackend();
  const client = replica(listsAfter(hours(1000)));
  backend.stub("credits.usage", ({ refuse }) => refuse(403));
  const known = await generate(client, picture("earlier"));
  backend.inject(lostAnswer);
  const { code, message } = await failure(generate(client, picture()));
  expect([code, message, jobs().length]).toEqual([
    "order_in_doubt",
    expect.stringContaining(`lacks the job ${known.id}`),
    2,
  ]);
});

describe("maxCredits: 50", () => {
  test("holds if a job shows a cost of 0 until it ends", async () => {
    const { backend, client, jobs } = await virtualBackend();
    showJobs(backend, (job) => (job.finished_at ? job : { ...job, cost_credits: "0" }));
    const results = await runBatch(client, itemsOf(30), { maxCredits: 50, concurrency: 30 });
    expect([tally(results), jobs().length]).toEqual([{ succeeded: 10, not_started: 20 }, 10]);
  });

  test("holds, over two runs, if the Backend charges more than its card and shows no cost", async () => {
    const { backend, client, replica, userId } = await virtualBackend({ credits: 1000 });
    showJobs(backend, ({ cost_credits: _, ...job }) => job);
    backend.stub("credits.rateCards", async ({ original }) =>
      (await original()).map((card) => ({ ...card, cost_credits: "1" })),
    );
    const options = { maxCredits: 50, journal: tableJournal() };
    for (const each of [client, replica()]) {
      expect(tally(await runBatch(each, itemsOf(30), options))).toEqual({ succeeded: 10, not_started: 20 });
    }
    expect(backend.balances.get(userId)).toBe(950);
  });
});

describe("outputs", () => {
  async function listOutputsAfter(delayMs) {
    const world = await virtualBackend();
    const isLate = () => Date.now() < Date.parse(world.jobs()[0].finished_at) + delayMs;
    world.backend.stub("jobs.outputs", ({ original }) => (isLate() ? [] : original()));
    return world;
  }

  test("that are listed a second after the job has succeeded are waited for", async () => {
    const { client, events } = await listOutputsAfter(1000);
    expect((await generate(client, picture(), { intervalMs: 50 })).outputs).toHaveLength(1);
    expect(events()).not.toContain("order.no_outputs");
  });

  test("that are never listed get a warning after a few seconds", async () => {
    const { client, events } = await listOutputsAfter(Infinity);
    const start = Date.now();
    expect((await generate(client, picture())).outputs).toEqual([]);
    expect(events()).toContain("order.no_outputs");
    expect(Date.now() - start).toBeLessThan(10_000);
  });
});

test("a job that is never dispatched gets one warning that it is still queued", async () => {
  const { client, jobs, logger } = await virtualBackend({ autoRun: false });
  await expect(generate(client, picture(), { timeoutMs: minutes(4) })).rejects.toMatchObject({
    code: "timeout",
  });
  expect(logger.lines.filter(({ event }) => event === "order.still_queued")).toMatchObject([
    { level: "warn", jobId: jobs()[0].id },
  ]);
});

test("an upload that is pending for a second is waited for, and not made again", async () => {
  const { backend, client, jobs } = await virtualBackend();
  let readyAt = 0;
  backend.stub("vision.flux", ({ original, refuse }) => {
    readyAt ||= Date.now() + 1000;
    return Date.now() < readyAt ? refuse(409, { message: "the asset is pending" }) : original();
  });
  const reference_asset_ids = [new File(["a face"], "face.png")];
  await generate(client, { ...picture(), job_type: "flux2_pro_i2i", reference_asset_ids });
  expect([jobs().length, requestsTo(backend, "storage.put").length]).toEqual([1, 1]);
});
