// The promises of docs/fleet-reference.md, with real processes on a real Redis. A worker is dead after 4 s here.
import { setTimeout as sleep } from "node:timers/promises";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import { describe, expect, test } from "vitest";
import { localBackend } from "../support/setup.ts";
import { startRedis, until } from "./redis.ts";
import { supervise } from "./supervisor.ts";

describe.each(["running", "queued"])("where a release leaves a job %s", (releaseTo) => {
  async function fleetOf(size, { listsJobs, ownBullOptions } = {}) {
    const [backend, redis] = await Promise.all([localBackend({ releaseTo }), startRedis()]);
    const fleet = supervise(size, backend, {
      connection: redis.connection,
      accessToken: listsJobs && (await backend.createToken()),
      graceMs: 10,
      bullOptions: { concurrency: 4, ...ownBullOptions },
      fleetFrom: ownBullOptions ? undefined : "@inoue-ai/queues/fleet",
    });
    await fleet.ready();
    async function queueJobs(count, input_json, fields) {
      const jobs = Array.from({ length: count }, () => backend.seed.job({ input_json, ...fields }));
      for (const { id } of jobs) await enqueueJob(redis.queue, id);
      return jobs;
    }
    const haveStarted = (count) => until(() => expect(fleet.printed("started").length).toBe(count));
    const allSucceed = (jobs) =>
      until(() => expect(jobs.map(({ status }) => status)).toEqual(jobs.map(() => "succeeded")));
    const holderOf = (job) => fleet.members.find(({ id }) => id === job.claimed_by_worker_id);
    return { backend, redis, fleet, queueJobs, haveStarted, allSucceed, holderOf };
  }

  test("three outages, each longer than the liveness, have no handler run twice", async () => {
    const { backend, fleet, queueJobs, haveStarted, allSucceed } = await fleetOf(3);
    // Some results are ready in mid-outage, and the other handlers outlast all three.
    const jobs = [...(await queueJobs(4, { takesMs: 4000 })), ...(await queueJobs(8, { takesMs: 28_000 }))];
    await haveStarted(12);
    for (const fault of [{ drop: true }, { status: 503 }, { delayMs: 60_000, drop: true }]) {
      const calm = backend.inject({ ...fault, times: Infinity });
      await sleep(6000);
      calm();
      await sleep(3000);
    }
    await allSucceed(jobs);
    expect([fleet.printed("started").length, fleet.printed("released"), fleet.printed("lost")]).toEqual([
      12,
      [],
      [],
    ]);
    expect(jobs.map(({ progress_json }) => progress_json.inoue_starts)).toEqual(Array(12).fill(1));
  });

  test.each([
    ["is cut off", { drop: true }, undefined],
    ["has its credentials refused", { status: 401 }, undefined],
    ["with a consumer of its own is cut off", { drop: true }, { maxStalledCount: 100 }],
    ["with a consumer of its own has its credentials refused", { status: 401 }, { maxStalledCount: 100 }],
  ])("while one worker %s, the others finish its jobs and the new ones", async (_, fault, ownBullOptions) => {
    const { backend, fleet, queueJobs, haveStarted, allSucceed, holderOf } = await fleetOf(2, {
      ownBullOptions,
    });
    const jobs = await queueJobs(3, { takesMs: 3000 });
    await haveStarted(3);
    const sick = holderOf(jobs[0]);
    // With its clock ahead, it is the first to find each delayed message due.
    sick.child.kill("SIGUSR2");
    backend.inject(({ headers }) =>
      headers["x-member"] === sick.tag && headers["x-admin-token"] === undefined ? fault : undefined,
    );
    jobs.push(...(await queueJobs(12, { takesMs: 100 })));
    await allSucceed(jobs);
    expect([sick.child.exitCode, jobs.filter((job) => holderOf(job) === sick)]).toEqual([null, []]);
    expect(fleet.printed("released")).toContain(jobs[0].id);
  });

  test("after a FLUSHALL, listQueued finds every job that was waiting", async () => {
    const { redis, fleet, queueJobs, allSucceed } = await fleetOf(2, { listsJobs: true });
    const jobs = await queueJobs(60, { takesMs: 500 });
    await redis.command("flushall");
    expect(jobs.filter(({ status }) => status === "queued").length).toBeGreaterThan(20);
    await allSucceed(jobs);
    expect(fleet.printed("started")).toHaveLength(60);
  });

  test("a step is paid for once, through two kills and a deploy", async () => {
    const { fleet, queueJobs, allSucceed, holderOf } = await fleetOf(2);
    const [job] = await queueJobs(1, { pays: true, takesMs: 4000 });
    for (const [blows, signal] of ["SIGKILL", "SIGKILL", "SIGTERM"].entries()) {
      await until(() => expect(fleet.printed("receipt")).toHaveLength(blows + 1));
      holderOf(job).child.kill(signal);
    }
    await allSucceed([job]);
    const receipts = fleet.printed("receipt");
    expect([fleet.printed("paid"), receipts.length, new Set(receipts).size]).toEqual([[job.id], 4, 1]);
  });

  test("short jobs do not wait behind one that has its last chance, while another worker is idle", async () => {
    const { queueJobs, haveStarted, allSucceed } = await fleetOf(2);
    const [suspect] = await queueJobs(1, { takesMs: 80_000 }, { progress_json: { inoue_starts: 2 } });
    await haveStarted(1);
    await allSucceed(await queueJobs(9, { takesMs: 100 }));
    expect(suspect.status).toBe("running");
  });

  test("with a consumer of your own, an orphan comes back though its new message was deduplicated against one that then failed", async () => {
    // The release comes while the dead worker's message is still locked, and BullMQ then gives up on that.
    const ownBullOptions = { maxStalledCount: 0, lockDuration: 8000 };
    const { redis, queueJobs, haveStarted, allSucceed, holderOf } = await fleetOf(2, { ownBullOptions });
    const [job] = await queueJobs(1, { takesMs: 2000 });
    await haveStarted(1);
    holderOf(job).child.kill("SIGKILL");
    await allSucceed([job]);
    expect(await redis.queue.getFailedCount()).toBe(1);
  });
});
