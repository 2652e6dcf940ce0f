import { findOrder, type OrderStore, StoreError, submit, UsageError } from "@inoue-ai/core";
import { type D1Binding, type D1StoreOptions, d1Store } from "@inoue-ai/stores/d1";
import { type PostgresConnection, type PostgresStoreOptions, postgresStore } from "@inoue-ai/stores/postgres";
import {
  type IoredisConnection,
  type NodeRedisConnection,
  type RedisStoreOptions,
  redisStore,
} from "@inoue-ai/stores/redis";
import { describe, expect, test } from "vitest";
import { recordedInputs } from "./recorded-inputs.js";
import { read, restoreBackend } from "./setup.js";

/** The fakes run no Lua or SQL. They hand over a statement with its parameters, and pass on the value that it finds. */
type Lookup = (statement: string, parameters: unknown[]) => string | undefined;
type Options = RedisStoreOptions & PostgresStoreOptions & D1StoreOptions;

const rowsOf = (value: string | undefined) => (value === undefined ? [] : [{ value }]);

function onIoredis(lookUp: Lookup, options?: Options): OrderStore {
  const redis: IoredisConnection = {
    defineCommand() {},
    eval: async (script, keyCount, ...rest) => lookUp(script, rest.slice(0, keyCount)) ?? null,
  };
  return redisStore(redis, options);
}

function onNodeRedis(lookUp: Lookup, options?: Options): OrderStore {
  const redis: NodeRedisConnection = {
    evalSha() {},
    eval: async (script, { keys }) => lookUp(script, keys) ?? null,
  };
  return redisStore(redis, options);
}

function onPostgres(lookUp: Lookup, options?: Options): OrderStore {
  const pool: PostgresConnection = {
    query: async (text, values = []) => ({ rows: rowsOf(lookUp(text, values)) }),
  };
  return postgresStore(pool, options);
}

function onD1(lookUp: Lookup, options?: Options): OrderStore {
  const database: D1Binding<Parameters<Lookup>> = {
    prepare: (query) => ({ bind: (...values) => [query, values] }),
    batch: async (statements) => statements.map((statement) => ({ results: rowsOf(lookUp(...statement)) })),
  };
  return d1Store(database, options);
}

const inRedis = { usual: { prefix: "inoue:orders:", table: "" }, own: { prefix: "shop:" } };
const inTable = { usual: { prefix: "", table: "inoue_orders" }, own: { table: "shop_orders" } };

describe.each([
  { driver: "ioredis", open: onIoredis, ...inRedis },
  { driver: "node-redis", open: onNodeRedis, ...inRedis },
  { driver: "pg", open: onPostgres, ...inTable },
  { driver: "D1", open: onD1, ...inTable },
])("a store on $driver", ({ open, usual, own }) => {
  test("finds the release's records where it left them", async () => {
    const { client, jobs, ordered } = await restoreBackend("store-backend.json");
    const records = Object.entries<string>(JSON.parse(read("store.json")));
    for (const options of [undefined, { ...own, ttlMs: Infinity }]) {
      const { prefix, table } = { ...usual, ...options };
      const lookUp: Lookup = (statement, parameters) =>
        records.find(([name]) => statement.includes(table) && parameters.includes(prefix + name))?.[1];
      const store = open(lookUp, options);

      expect(await submit(client, recordedInputs.plain, { key: "plain", store })).toMatchObject({
        id: jobs[0]?.id,
      });
      expect(await findOrder(client, { key: "another", store })).toMatchObject({ state: "none" });
    }
    expect(ordered()).toEqual([]);
  });

  test("gives the driver's error as the cause of a StoreError", async () => {
    const { client, ordered } = await restoreBackend("store-backend.json");
    const cause = new Error("the connection is closed");
    const store = open(() => {
      throw cause;
    });
    const error = await submit(client, recordedInputs.plain, { key: 1, store, retry: false }).catch(
      (thrown) => thrown,
    );

    expect(error).toBeInstanceOf(StoreError);
    expect(error.cause).toBe(cause);
    expect(ordered()).toEqual([]);
  });

  test("refuses a time to live that has passed", () => {
    expect(() => open(() => undefined, { ttlMs: -1 })).toThrow(UsageError);
  });
});
