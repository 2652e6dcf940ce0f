import { redisStore } from "@inoue-ai/stores/redis";
import { storeConformance } from "@inoue-ai/testing";
import { Cluster, Redis } from "ioredis";
import ioredis5 from "ioredis5";
import { createClient, createCluster, RESP_TYPES } from "redis";
import redis5 from "redis5";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { freePort, startRedis, until } from "./servers.ts";

const dayMs = 24 * 60 * 60_000;
const servers = [];
let url;
let nodes;

beforeAll(async () => {
  const busPorts = [await freePort(), await freePort(), await freePort()];
  servers.push(await startRedis());
  for (const port of busPorts)
    servers.push(await startRedis({ "cluster-enabled": "yes", "cluster-port": port }));
  [{ url }, ...nodes] = servers;

  const admins = nodes.map((node) => new Redis(node.url));
  for (const [index, admin] of admins.entries()) {
    await admin.call("CLUSTER", "ADDSLOTSRANGE", index * 5462, Math.min(16383, index * 5462 + 5461));
    await admin.call("CLUSTER", "MEET", "127.0.0.1", nodes[0].port, busPorts[0]);
  }
  for (const admin of admins) {
    await until(async () => expect(await admin.call("CLUSTER", "INFO")).toContain("cluster_state:ok"));
    admin.disconnect();
  }
});
afterAll(() => Promise.all(servers.map(({ stop }) => stop())));

function ioredis(connection) {
  onTestFinished(() => connection.disconnect());
  return connection.on("error", () => {});
}

async function nodeRedis(connection) {
  await connection.connect();
  onTestFinished(() => connection.destroy());
  return connection;
}

const mapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.NUMBER]: String };

describe.each([
  ["ioredis", () => ioredis(new Redis(url))],
  [
    "ioredis with settings of its own",
    () => ioredis(new Redis(url, { keyPrefix: "app:", stringNumbers: true, enableAutoPipelining: true })),
  ],
  ["an ioredis Cluster", () => ioredis(new Cluster(nodes.map((node) => node.url)))],
  ["node-redis", () => nodeRedis(createClient({ url }))],
  ["node-redis on RESP2", () => nodeRedis(createClient({ url, RESP: 2 }))],
  [
    "node-redis with a cache and other types",
    async () =>
      (await nodeRedis(createClient({ url, RESP: 3, clientSideCache: { ttl: 0 } }))).withTypeMapping(mapping),
  ],
  ["a node-redis cluster", () => nodeRedis(createCluster({ rootNodes: nodes.map(({ url }) => ({ url })) }))],
  ["ioredis 5", () => ioredis(new ioredis5.Redis(url))],
  ["an ioredis 5 Cluster", () => ioredis(new ioredis5.Cluster(nodes.map((node) => node.url)))],
  ["node-redis 5", () => nodeRedis(redis5.createClient({ url }))],
  [
    "a node-redis 5 cluster",
    () => nodeRedis(redis5.createCluster({ rootNodes: nodes.map(({ url }) => ({ url })) })),
  ],
])("on %s", (_, connect) => {
  for (const { name, run } of storeConformance(async () => redisStore(await connect()), { shared: true }))
    test(name, run);
});

test("a pipeline or a transaction is told to be the client itself", async () => {
  const redis = ioredis(new Redis(url));
  for (const queued of [redis.pipeline(), redis.multi()]) {
    const store = redisStore(queued);
    await expect(store.get("queued")).rejects.toThrow("the client itself");
    await expect(store.swap("queued", undefined, "1")).rejects.toThrow("the client itself");
  }
});

test("both drivers see the same orders, and another prefix sees none", async () => {
  const redis = ioredis(new Redis(url));
  await redisStore(redis).swap("both", undefined, "1");

  expect(await redis.get("inoue:orders:both")).toBe("1");
  expect(await redisStore(await nodeRedis(createClient({ url }))).get("both")).toBe("1");
  expect(await redisStore(redis, { prefix: "shop:" }).get("both")).toBeUndefined();
});

test("an order is kept for 30 days from its last write, and a swap that fails adds no time", async () => {
  const redis = ioredis(new Redis(url));
  const daysLeft = async () => Math.round((await redis.pttl("inoue:orders:kept")) / dayMs);
  await redisStore(redis, { ttlMs: dayMs }).swap("kept", undefined, "1");
  await redisStore(redis).swap("kept", "0", "2");
  expect(await daysLeft()).toBe(1);
  await redisStore(redis).swap("kept", "1", "2");
  expect(await daysLeft()).toBe(30);
  await redisStore(redis, { ttlMs: Infinity }).swap("kept", "2", "3");
  expect(await daysLeft()).toBe(365_000);
});

test("an order that has expired is absent", async () => {
  const store = redisStore(ioredis(new Redis(url)), { ttlMs: 20.5 });
  expect(await store.swap("brief", undefined, "1")).toBe(true);
  await until(async () => expect(await store.get("brief")).toBeUndefined());

  expect(await store.swap("brief", "1", "2")).toBe(false);
  expect(await store.swap("brief", undefined, "2")).toBe(true);
});

test("each get and each swap is one write to the socket", async () => {
  const redis = ioredis(new Redis(url));
  await redis.script("FLUSH");
  const reads = async () => Number((await redis.info("stats")).match(/total_reads_processed:(\d+)/)[1]);
  const store = redisStore(redis);
  const before = await reads();
  await store.get("counted");
  await store.swap("counted", undefined, "1");
  await store.swap("counted", "1", "2");

  // The second INFO is counted too.
  expect((await reads()) - before).toBe(4);
});

test.each([
  ["yes", "1"],
  ["no", undefined],
])("after a crash with appendonly %s, an order reads as %s", async (appendonly, value) => {
  const server = await startRedis({ appendonly });
  onTestFinished(server.stop);
  const store = redisStore(ioredis(new Redis(server.url, { maxRetriesPerRequest: null })));
  await store.swap("a", undefined, "1");
  await server.crash();
  await server.boot();

  expect(await until(() => store.get("a"))).toBe(value);
});

test("a Redis that is full refuses a swap, and still gives its orders", async () => {
  const server = await startRedis();
  onTestFinished(server.stop);
  const redis = ioredis(new Redis(server.url));
  const store = redisStore(redis);
  await store.swap("a", undefined, "1");
  await redis.config("SET", "maxmemory", "1");

  await expect(store.swap("b", undefined, "1")).rejects.toThrow("OOM");
  expect(await store.get("a")).toBe("1");
});
