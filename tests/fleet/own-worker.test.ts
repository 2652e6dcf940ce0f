// Promise 3 for a `Worker` of your own with `jobProcessor`, on a real Redis.
import { setTimeout as sleep } from "node:timers/promises";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { describe, expect, test } from "vitest";
import { localBackend } from "../support/setup.ts";
import { libraries } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, delayed } from "./stage.ts";
import { supervise } from "./supervisor.ts";

describe.each(libraries)("on %s", (library) => {
  async function setUp() {
    const [backend, redis] = await Promise.all([localBackend(), startRedis((await import(library)).Queue)]);
    async function startMember(settings) {
      const bullOptions = { maxStalledCount: 100, concurrency: 8, lockDuration: 15_000 };
      const fleet = supervise(1, backend, {
        library,
        connection: redis.connection,
        bullOptions,
        ...settings,
      });
      await fleet.ready();
      return fleet.members[0];
    }
    async function queueJobs(count, takesMs) {
      const jobs = Array.from({ length: count }, () => backend.seed.job({ input_json: { takesMs } }));
      for (const { id } of jobs) await enqueueJob(redis.queue, id);
      return jobs;
    }
    const cutOff = ({ tag }) =>
      backend.inject(({ headers }) => (headers["x-member"] === tag ? { drop: true } : undefined));
    const events = async () =>
      (await redis.command("xrange", "bull:jobs:events", "-", "+")).map(([, [, name]]) => name);
    return { redis, startMember, queueJobs, cutOff, events };
  }

  test("a cut-off worker whose clock is 100 ms ahead, and that is nearer to Redis, keeps no job", async () => {
    const { redis, startMember, queueJobs, cutOff, events } = await setUp();
    const sick = await startMember({ clockAheadMs: 100 });
    const healthy = await startMember({ connection: await delayed(redis.connection, 5) });
    sick.child.kill("SIGUSR2");
    cutOff(sick);
    // A lone message is the hard case: the cut-off worker always has a slot for it.
    const jobs = await queueJobs(9, 100);
    await allSucceed(jobs);
    for (const _ of [1, 2, 3]) await allSucceed(await queueJobs(1, 100));
    expect(new Set(jobs.map((job) => job.claimed_by_worker_id))).toEqual(new Set([healthy.id]));
    expect(await events()).not.toContain("stalled");
  });

  test("a lone worker runs its jobs after an outage, having passed them round slowly and lost no lock", async () => {
    const { startMember, queueJobs, cutOff, events } = await setUp();
    const member = await startMember({ bullOptions: { concurrency: 4, lockDuration: 8000 } });
    const reconnect = cutOff(member);
    await sleep(1500);
    // It outlasts a lock, so a lock that is no longer renewed would make it stall.
    const jobs = await queueJobs(1, 11_000);
    await until(async () =>
      expect((await events()).filter((name) => name === "active").length).toBeGreaterThan(6),
    );
    reconnect();
    await allSucceed(jobs);
    expect(await events()).not.toContain("stalled");
    expect((await events()).filter((name) => name === "active").length).toBeLessThan(40);
  });
});
