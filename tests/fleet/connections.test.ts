// The connections on which a fleet works, and those that it refuses.
import { Cluster } from "ioredis";
import { createClient } from "redis";
import { describe, expect, onTestFinished, test } from "vitest";
import { startNode } from "../support/processes.ts";
import { saveModule } from "../support/recipes.ts";
import { clientFor } from "../support/setup.ts";
import { fleetModule, libraries } from "./libraries.ts";
import { until } from "./redis.ts";
import { allSucceed, pictures, stageOn } from "./stage.ts";

test("on node-redis the shared keys expire, also one that an earlier release left without an expiry", async () => {
  const { backend, redis, startMember } = await stageOn("bullmq");
  const connection = await createClient({ url: redis.url })
    .on("error", () => {})
    .connect();
  onTestFinished(() => connection.isOpen && connection.destroy());
  const keys = [`bull:jobs:inoue-lister-${pictures}`, "bull:jobs:inoue-ready"];
  for (const key of keys) await redis.command("set", key, "an earlier worker");
  const lister = clientFor(backend.url, { accessToken: await backend.createToken() });
  const forgotten = backend.seed.job({ job_type: pictures, updated_at: "2020-01-01T00:00:00Z" });
  await startMember({ connection, lister });
  await allSucceed([forgotten]);
  for (const key of keys)
    await until(async () => expect(await redis.command("pttl", key)).toBeGreaterThan(0));
});

describe.each(libraries)("on %s", (library) => {
  test("a Cluster is refused if the queue's name has no braces", async () => {
    const { backend, redis, startMember } = await stageOn(library);
    const connection = new Cluster([redis.connection], { lazyConnect: true }).on("error", () => {});
    onTestFinished(() => connection.disconnect());
    await expect(startMember({ connection, queue: "pictures" })).rejects.toThrow('"{pictures}"');
    expect(backend.requests).toEqual([]);
  });

  test("a full Redis is logged with its own error", async () => {
    const { redis, startMember } = await stageOn(library);
    const { fleet, logged } = await startMember();
    await redis.command("config", "set", "maxmemory", "1");
    await until(() => expect(fleet.status.reason).toBe("redis_away"));
    expect(logged("fleet.redis_away")).toMatchObject([{ cause: expect.stringContaining("OOM") }]);
    await redis.command("config", "set", "maxmemory", "0");
    await until(() => expect(fleet.status.ready).toBe(true));
  });

  test.each([
    ["{ connection: own = new Redis(address) }", "maxRetriesPerRequest"],
    ["{ connection: own = new Redis({ ...address, maxRetriesPerRequest: null, keyPrefix: 'a' }) }", "prefix"],
    ["{ connection: address, bullmq: { stalledInterval: 0 } }", "stalledInterval"],
    ["{ connection: address, bullmq: { drainDelay: undefined } }", "drainDelay"],
  ])("a process that catches the refusal of %s exits", async (options, cause) => {
    const { backend, redis } = await stageOn(library);
    const { url: baseUrl, adminToken, bootstrapSecret } = backend;
    const program = saveModule(`
      import { InoueClient } from "@inoue-ai/core";
      import { nodeTransport } from "@inoue-ai/node-adapter";
      import { Redis } from "ioredis";
      import { startFleetWorker } from ${JSON.stringify(fleetModule(library))};
      const { baseUrl, address, ...secrets } = JSON.parse(process.argv[2]);
      const client = new InoueClient({ baseUrl, transport: nodeTransport() });
      let own;
      const options = { ...secrets, queue: "jobs", jobTypes: "all", handler() {}, ...${options} };
      await startFleetWorker(client, options).catch((error) => console.log(error.message));
      own?.disconnect();`);
    const settings = JSON.stringify({ baseUrl, adminToken, bootstrapSecret, address: redis.connection });
    expect(await startNode([program, settings]).exited).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(cause),
    });
  });
});

test("a url is refused on a BullMQ that would ignore it", async () => {
  const { redis, Queue, startMember } = await stageOn("bullmq5");
  // BullMQ 5.12 has neither `url` nor this method.
  const method = Object.getOwnPropertyDescriptor(Queue.prototype, "upsertJobScheduler");
  delete Queue.prototype.upsertJobScheduler;
  onTestFinished(() => void Object.defineProperty(Queue.prototype, "upsertJobScheduler", method));
  await expect(startMember({ connection: { url: redis.url } })).rejects.toThrow("too old for connection.url");
});
