import { readFileSync } from "node:fs";
import { startBackend } from "@inoue-ai/testing";
import { expect, test } from "vitest";
import { collect, failure } from "../support/setup.ts";
import {
  balanceOf,
  idOf,
  newCharacter,
  newPromptRun,
  newWorkflow,
  picture,
  strictBackend,
} from "./strict-setup.ts";

const vocabulary = JSON.parse(
  readFileSync(new URL("../../contract/vocabulary.json", import.meta.url), "utf8"),
);

test("each known job type has one rate card, unless it is retired", async () => {
  const { client } = await strictBackend();
  const { JobType } = vocabulary.strings;
  const known = [...JobType.includes.flatMap((type) => vocabulary.strings[type].values), ...JobType.values];
  const cards = await client.credits.rateCards();
  expect(cards.map(({ job_type }) => job_type)).toEqual(
    known.filter((type) => !/sora|face_swap|crop/.test(type)),
  );
  expect(cards.filter((card) => !(card.cost_credits > 0 && card.rate_unit === "credits"))).toEqual([]);
});

test("a job takes its card's price from its own user, as it is queued", async () => {
  const { client, join } = await strictBackend({ credits: 100 });
  const other = await join();
  const jobs = [
    await client.vision.flux(picture),
    await client.vision.wan({ ...picture, job_type: "wan_2_6_t2v" }),
  ];
  const cards = await client.credits.rateCards();
  for (const { job_type, cost_credits } of jobs) {
    expect(cost_credits).toBe(cards.find((card) => card.job_type === job_type).cost_credits);
  }
  expect([await balanceOf(client), await balanceOf(other)]).toEqual([45, 100]);
  expect((await client.credits.usage()).items).toMatchObject([
    { job_id: jobs[1].id, cost_credits: "50.00", user_id: await idOf(client) },
    { job_id: jobs[0].id, cost_credits: "5.00" },
  ]);
  expect((await client.credits.usage({ engine_type: "wan" })).total).toBe(1);
  expect((await other.credits.usage()).items).toEqual([]);
  const days = await client.credits.usageSeries();
  expect(days.reduce((sum, { total }) => sum + Number(total), 0)).toBe(55);
  expect(days[0].date).toBe(jobs[0].created_at.slice(0, 10));
});

test("the usage can be walked by cursor", async () => {
  const { client } = await strictBackend();
  const ids = [];
  for (let count = 0; count < 5; count++) ids.unshift((await client.vision.flux(picture)).id);
  expect((await collect(client.credits.usageByCursor({ page_size: 2 }))).map(({ job_id }) => job_id)).toEqual(
    ids,
  );
  await expect(client.credits.usageByCursor({ cursor: "lost" })).rejects.toMatchObject({ status: 422 });
});

test("too few credits is a 402 that makes no job, until the test tops the wallet up", async () => {
  const { backend, client } = await strictBackend({ credits: 9 });
  await client.vision.flux(picture);
  expect(await failure(client.vision.flux(picture))).toMatchObject({
    status: 402,
    message: "this costs 5.00 credits, and the wallet has 4.00",
  });
  expect(backend.state.jobs.size).toBe(1);
  backend.balances.set(await idOf(client), 5);
  await client.vision.flux(picture);
  expect(await balanceOf(client)).toBe(0);
});

test("a request for several jobs buys all of them or none", async () => {
  const { backend, client } = await strictBackend({ credits: 14 });
  const { id } = await client.workflows.create(newWorkflow("flux2_pro_t2i"));
  const calls = [
    client.workflows.batchRun(id, { input_matrix: [[], [], []] }),
    client.models.createCharacterCreation(newCharacter({ jobs_count: 3 })),
  ];
  for (const error of await Promise.all(calls.map(failure))) expect(error.status).toBe(402);
  expect([backend.state.jobs.size, await balanceOf(client)]).toEqual([0, 14]);
  expect((await client.workflows.listRuns(id)).items).toEqual([]);
});

test("a cancel refunds once, and a retry or a prompt run pays again", async () => {
  const { client } = await strictBackend({ credits: 100 });
  const { id: job_id } = await client.vision.flux(picture);
  await client.jobs.cancel({ job_id });
  await client.jobs.cancel({ job_id });
  expect([await balanceOf(client), (await client.credits.usage()).total]).toEqual([100, 0]);
  await client.jobs.retry({ job_id });
  await client.prompts.run(await newPromptRun(client));
  expect(await balanceOf(client)).toBe(90);
});

test("a job that has failed is not refunded, even by a cancel", async () => {
  const { backend, client } = await strictBackend({ credits: 100, autoRun: true });
  backend.steer({ status: "failed" });
  const { id } = await client.vision.flux(picture);
  await failure(client.jobs.wait(id, { intervalMs: 50 }));
  await client.jobs.cancel({ job_id: id });
  expect(await balanceOf(client)).toBe(95);
});

test.each([
  [{ strict: "yes" }, "strict must be true or false"],
  [{ strict: true, credits: -1 }, "credits must be a number, 0 or more"],
  [{ strict: true, credits: "5" }, "credits must be a number, 0 or more"],
  [{ credits: 5 }, "credits needs strict"],
])("%j is refused", async (options, message) => {
  await expect(startBackend(options)).rejects.toThrow(message);
});
