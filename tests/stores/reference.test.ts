// The samples of docs/stores.md, and what that page says that a store's losses cost.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findOrder, OrderError, submit } from "@inoue-ai/core";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { redisStore } from "@inoue-ai/stores/redis";
import { Redis } from "ioredis";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { root, startNode } from "../support/processes.ts";
import { recipe, saveModule } from "../support/recipes.ts";
import { clientFor, failure, localBackend } from "../support/setup.ts";
import { startPostgres, startRedis } from "./servers.ts";

const input = { job_type: "flux2_pro_t2i", prompt: "a pier", aspect_ratio: "1:1", resolution: "1K" };

async function setUp(settings) {
  const server = await startRedis();
  onTestFinished(server.stop);
  const redis = new Redis(server.url);
  onTestFinished(() => redis.disconnect());
  const backend = await localBackend({ strict: true });
  const accessToken = await backend.createToken();
  const client = clientFor(backend.url, { accessToken });
  return { backend, client, redis, store: redisStore(redis, settings) };
}

test("the page's SQL makes the table that the store makes", async () => {
  const server = await startPostgres();
  onTestFinished(server.stop);
  const pool = new pg.Pool({ connectionString: server.url });
  onTestFinished(() => pool.end());
  const shape = async () => [
    (
      await pool.query(
        "SELECT column_name, data_type, is_nullable, collation_name FROM information_schema.columns WHERE table_name = 'inoue_orders' ORDER BY 1",
      )
    ).rows,
    (await pool.query("SELECT indexdef FROM pg_indexes WHERE tablename = 'inoue_orders' ORDER BY 1")).rows,
  ];
  await postgresStore(pool).get("a");
  const made = await shape();
  await pool.query("DROP TABLE inoue_orders");
  await pool.query(readFileSync(join(root, "docs/stores.md"), "utf8").match(/^```sql\n(.*?)^```/ms)[1]);

  expect(made.map(({ length }) => length)).toEqual([3, 2]);
  expect(await shape()).toEqual(made);
});

test("a Redis user with the three commands can order, in four calls to the store", async () => {
  const { client, redis } = await setUp();
  await redis.acl("SETUSER", "default", "-@all", "+eval", "+get", "+set");
  const calls = vi.spyOn(redis, "eval");

  expect(await submit(client, input, { key: "a", store: redisStore(redis) })).toMatchObject({
    status: "queued",
  });
  expect(calls).toHaveBeenCalledTimes(4);
});

test("a key whose order has expired is paid for again", async () => {
  const { backend, client, store } = await setUp({ ttlMs: 1000 });
  await submit(client, input, { key: "a", store });
  await vi.waitUntil(async () => (await findOrder(client, { key: "a", store })).state === "none", 30_000);
  await submit(client, input, { key: "a", store });

  expect(backend.state.jobs.size).toBe(2);
});

test("a job whose owner is not in the store can be taken by a lost order", async () => {
  const { backend, client, store } = await setUp();
  // As another replica would have left it. This process remembers its own jobs.
  const { user } = await client.auth.me();
  const { id } = backend.seed.job({
    job_type: input.job_type,
    input_json: input,
    requested_by_user_id: user.id,
  });
  backend.inject({ operation: "vision.flux", drop: true });

  expect(await submit(client, input, { key: "b", store, settleMs: 200 })).toMatchObject({ id });
});

test("the sample settles a doubt with one of its candidates", async () => {
  const { backend, client, store } = await setUp();
  backend.inject({ operation: "vision.flux", drop: true, stage: "after" });
  const error = await failure(submit(client, input, { key: "a", store, settleMs: 100, adopt: false }));
  expect(error).toBeInstanceOf(OrderError);
  const [{ id: jobId }] = error.candidates;
  const [imports, ...body] = recipe("docs/stores.md", "resolveOrder").split("\n");
  const sample = `${imports}\nexport default async (client, key, store, jobId) => {${body.join("\n")}};`;
  await (await import(saveModule(sample))).default(client, "a", store, jobId);

  expect(await findOrder(client, { key: "a", store })).toEqual({ state: "ordered", jobId });
});

test("the sample of the conformance suite runs", async () => {
  const path = saveModule(recipe("docs/stores.md", "storeConformance"));

  expect(await startNode([path]).exited).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/pass [1-9]/),
  });
});
