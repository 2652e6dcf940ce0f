// Promises 3, 6 and 7 on a real Redis: neither a sick worker, a broken one nor another fleet does harm.
import { setTimeout as sleep } from "node:timers/promises";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { describe, expect, test, vi } from "vitest";
import { clientFor, localBackend } from "../support/setup.ts";
import { fleetModule, libraries, releasedModule } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, delayed, pictures, stageOn, videos } from "./stage.ts";
import { supervise } from "./supervisor.ts";

const untilStopped = (_, { signal }) => sleep(600_000, undefined, { signal });

describe.each(libraries)("on %s", (library) => {
  test("a broken worker fails at most 10 of 200 jobs, says why, and works again once it is mended", async () => {
    const { startMember, queueJobs } = await stageOn(library);
    const work = () => sleep(100);
    let isDiskFull = true;
    const handler = () => (isDiskFull ? Promise.reject(new Error("no space left on device")) : work());
    const { fleet, logged } = await startMember({ handler });
    for (const _ of [1, 2]) await startMember({ handler: work });

    const jobs = await queueJobs(200);
    await until(() => expect(jobs.filter(({ finished_at }) => !finished_at)).toEqual([]));
    const failed = jobs.filter(({ status }) => status === "failed");
    expect(failed.length).toBeLessThanOrEqual(10);
    expect(fleet.status).toMatchObject({ ready: false, reason: "failing" });
    expect(logged("fleet.paused")).toMatchObject([{ cause: "no space left on device" }]);
    expect(logged("job.failed")[0]).toMatchObject({ cause: "no space left on device" });

    isDiskFull = false;
    await until(async () => {
      await allSucceed(await queueJobs(12));
      expect(fleet.status.ready).toBe(true);
    });
    expect([logged("fleet.resumed").length, logged("job.succeeded").length > 0]).toEqual([1, true]);
    console.log(`${library}: a broken worker failed ${failed.length} of 200 jobs`);
  });

  test("a run of bad jobs does not stop a healthy fleet", async () => {
    const { startMember, queueJobs } = await stageOn(library);
    const handler = ({ input_json }) => (input_json.isBad ? Promise.reject(new Error("bad")) : undefined);
    const members = [await startMember({ handler }), await startMember({ handler })];
    await queueJobs(12, { input_json: { isBad: true } });
    await allSucceed(await queueJobs(20, { input_json: {} }));
    expect(members.flatMap(({ logged }) => logged("fleet.paused")).length).toBeGreaterThan(0);
  });

  test.each(["running", "queued"])(
    "two fleets keep to their own jobs through a deploy (a release leaves them %s)",
    async (releaseTo) => {
      const { backend, redis, startMember } = await stageOn(library, { releaseTo });
      const lister = clientFor(backend.url, { accessToken: await backend.createToken() });
      const paint = vi.fn();
      const painter = await startMember({ handler: paint, lister });
      const filming = { queue: "videos", jobTypes: [videos], lister };
      const old = await startMember({ ...filming, handler: untilStopped });
      const jobs = [1, 2, 3, 4].map(() => backend.seed.job({ job_type: videos }));
      for (const { id } of jobs) await old.fleet.enqueue(id);
      await until(() =>
        expect(old.logger.lines.filter(({ event }) => event === "job.claimed")).toHaveLength(4),
      );
      await old.fleet.stop({ graceMs: 10 });

      // The picture fleet's recovery is the only one there is, so it makes the release.
      await until(() =>
        expect(painter.logged("recovery.released").flatMap(({ jobIds }) => jobIds)).toHaveLength(4),
      );
      const picture = backend.seed.job({ job_type: pictures, updated_at: "2020-01-01T00:00:00Z" });
      await allSucceed([picture]);
      const { fleet } = await startMember(filming);
      await allSucceed(jobs);
      expect(jobs.map((job) => job.claimed_by_worker_id)).toEqual(Array(4).fill(fleet.id));
      expect(paint.mock.calls.map(([{ id }]) => id)).toEqual([picture.id]);
      expect(await redis.queue.getJobs()).toMatchObject([{ data: { job_id: picture.id } }]);
    },
  );

  test("a cut-off worker that is nearer to Redis does not win its messages back, and none stalls", async () => {
    const { redis, startMember, queueJobs } = await stageOn(library);
    const sick = await startMember({ handler: untilStopped });
    const jobs = await queueJobs(3);
    await until(() => expect(jobs.map(({ status }) => status)).toEqual(Array(3).fill("running")));
    const healthy = await startMember({ connection: await delayed(redis.connection, 5), name: "far" });
    sick.inject({ drop: true });
    jobs.push(...(await queueJobs(3)));

    await allSucceed(jobs);
    expect(jobs.map((job) => job.claimed_by_worker_id)).toEqual(Array(6).fill(healthy.fleet.id));
    expect(sick.fleet.status).toMatchObject({ ready: false, reason: "backend_away" });
    const events = (await redis.command("xrange", "bull:jobs:events", "-", "+")).map(([, [, name]]) => name);
    expect([events.includes("delayed"), events.includes("stalled")]).toEqual([true, false]);
  });

  test("a worker of f64bd34 and a new one share a queue, and each finishes a job that the other paid for", async () => {
    const [backend, redis] = await Promise.all([localBackend(), startRedis((await import(library)).Queue)]);
    const accessToken = await backend.createToken();
    const settings = {
      library,
      connection: redis.connection,
      accessToken,
      bullOptions: { maxStalledCount: 100 },
    };
    const start = {
      released: () => supervise(1, backend, { ...settings, piecesFrom: releasedModule() }),
      fleet: () => supervise(1, backend, { ...settings, bullOptions: {}, fleetFrom: fleetModule(library) }),
    };
    async function queueJobs(count, input_json) {
      const jobs = Array.from({ length: count }, () => backend.seed.job({ input_json }));
      for (const { id } of jobs) await enqueueJob(redis.queue, id);
      return jobs;
    }
    const [released, fleet] = [start.released(), start.fleet()];
    await Promise.all([released.ready(), fleet.ready()]);
    await allSucceed(await queueJobs(60, { takesMs: 100 }));
    const started = [released, fleet].map(({ printed }) => printed("started").length);
    expect([started[0] + started[1], Math.min(...started) > 0]).toEqual([60, true]);

    async function takeOver(dying, living) {
      const paid = () => dying.printed("paid").length + living.printed("paid").length;
      const paidBefore = paid();
      // These fill the slots of both.
      const jobs = await queueJobs(16, { pays: true, takesMs: 3000 });
      await until(() => expect(jobs.filter((job) => job.progress_json?.inoue_steps?.pay)).toHaveLength(16));
      dying.stop();
      await allSucceed(jobs);
      expect(paid() - paidBefore).toBe(16);
      expect(jobs.filter((job) => living.printed("started").includes(job.id))).toHaveLength(16);
    }
    await takeOver(released, fleet);
    const another = start.released();
    await another.ready();
    await takeOver(fleet, another);
    expect(await redis.queue.getFailedCount()).toBe(0);
  });
});
