// A failover as a managed Redis makes it: the address moves to a promoted replica, and the old connections stay open.
import { once } from "node:events";
import net from "node:net";
import { redisStore } from "@inoue-ai/stores/redis";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { describe, expect, onTestFinished, test } from "vitest";
import { libraries } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, pictures, stageOn } from "./stage.ts";

/** Gives `primary` a replica, and an address that leads each new connection to whichever is the primary then. */
async function withReplica(primary) {
  await primary.command("config", "set", "repl-diskless-sync-delay", "0");
  const replica = await startRedis();
  await replica.command("replicaof", "127.0.0.1", primary.connection.port);
  let target = primary;
  const sockets = [];
  const server = net.createServer((near) => {
    const far = net.connect(target.connection);
    sockets.push(near, far);
    for (const socket of [near, far]) socket.on("error", () => {});
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  async function failOver(oldPrimary = "becomes a replica") {
    await primary.command("set", "caught-up", "yes");
    await until(async () => expect(await replica.command("get", "caught-up")).toBe("yes"));
    await replica.command("replicaof", "no", "one");
    target = replica;
    if (oldPrimary === "falls silent") primary.signal("SIGSTOP");
    else await primary.command("replicaof", "127.0.0.1", replica.connection.port);
  }
  return { address: { host: "127.0.0.1", port: server.address().port }, replica, failOver };
}

function ioredis(options) {
  const redis = new Redis({ maxRetriesPerRequest: null, ...options }).on("error", () => {});
  onTestFinished(() => redis.disconnect());
  return redis;
}

async function nodeRedis(socket) {
  const redis = createClient({ socket }).on("error", () => {});
  onTestFinished(() => redis.isOpen && redis.destroy());
  return redis.connect();
}

const connections = { "its own connections": (address) => address, ioredis, "node-redis": nodeRedis };

test.for([
  ...libraries.flatMap((library) => [
    [library, "its own connections", "becomes a replica"],
    [library, "its own connections", "falls silent"],
    [library, "ioredis", "becomes a replica"],
  ]),
  ["bullmq", "node-redis", "becomes a replica"],
])("on %s with %s, a fleet goes on when the old primary %s", async ([library, driver, oldPrimary]) => {
  const { backend, redis, startMember } = await stageOn(library);
  const { address, replica, failOver } = await withReplica(redis);
  const gate = {};
  gate.promise = new Promise((resolve) => Object.assign(gate, { resolve }));
  const { fleet } = await startMember({
    connection: await connections[driver](address),
    concurrency: 2,
    handler: () => gate.promise,
  });
  const seed = () => backend.seed.job({ job_type: pictures });
  // Two are running at the failover, and three are waiting.
  const jobs = Array.from({ length: 5 }, seed);
  for (const { id } of jobs) await fleet.enqueue(id);
  await until(() => expect(fleet.status.running).toBe(2));

  await failOver(oldPrimary);
  gate.resolve();
  await allSucceed(jobs);
  await until(() => expect(fleet.status.ready).toBe(true));
  const later = seed();
  await until(() => fleet.enqueue(later.id));
  await allSucceed([later]);
  // No message is left behind. One whose acknowledgement the old primary refused counts as failed in BullMQ.
  await until(async () => expect(await replica.queue.getJobCountByTypes("completed", "failed")).toBe(6));
});

test.each(libraries)("on %s, an idle fleet notices a failover by itself", async (library) => {
  const { backend, redis, startMember } = await stageOn(library);
  const { address, replica, failOver } = await withReplica(redis);
  const { fleet } = await startMember({ connection: address });
  await failOver();
  await replica.command("del", "bull:jobs:inoue-ready");
  await until(async () => expect(await replica.command("get", "bull:jobs:inoue-ready")).toBe(fleet.id));
  const job = backend.seed.job({ job_type: pictures });
  await fleet.enqueue(job.id);
  await allSucceed([job]);
});

describe("redisStore", () => {
  test.each([
    ["ioredis", ioredis, /READONLY.*failover.*reconnectOnError/],
    ["node-redis", nodeRedis, /READONLY.*failover.*destroy\(\).*connect\(\)/],
  ])("on %s says what to do", async (_, connect, advice) => {
    const { address, failOver } = await withReplica(await startRedis());
    const store = redisStore(await connect(address));
    await store.swap("order", undefined, "before");
    await failOver();
    await expect(store.swap("order", "before", "after")).rejects.toThrow(advice);
  });

  test("goes on with the reconnectOnError that its error names", async () => {
    const { address, failOver } = await withReplica(await startRedis());
    const reconnectOnError = (error) => error.message.includes("READONLY") && 2;
    const store = redisStore(ioredis({ ...address, reconnectOnError }));
    await store.swap("order", undefined, "before");
    await failOver();
    expect(await store.swap("order", "before", "after")).toBe(true);
  });

  test("goes on once a client of node-redis has connected again", async () => {
    const { address, failOver } = await withReplica(await startRedis());
    const redis = await nodeRedis(address);
    const store = redisStore(redis);
    await store.swap("order", undefined, "before");
    await failOver();
    redis.destroy();
    await redis.connect();
    expect(await store.swap("order", "before", "after")).toBe(true);
  });
});
