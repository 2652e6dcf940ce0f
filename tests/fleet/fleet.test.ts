import { setTimeout as sleep } from "node:timers/promises";
import { enqueueJob } from "@inoue-ai/queues/bullmq";
import fc from "fast-check";
import { expect, test } from "vitest";
import { localBackend } from "../support/setup.ts";
import { fleetModule } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";
import { supervise } from "./supervisor.ts";

const faults = [
  { drop: true },
  { drop: true, stage: "after" },
  { cutBody: true },
  { status: 503 },
  { status: 502, stage: "after" },
  { status: 429 },
];

function faultAFifth(backend) {
  const dice = fc.sample(fc.nat(faults.length * 5 - 1), { seed: 2000, numRuns: 10_007, unbiased: true });
  const tally = { requests: 0, faulted: 0 };
  backend.inject(() => {
    backend.requests.length = 0;
    const fault = faults[dice[tally.requests++ % dice.length]];
    if (fault) tally.faulted++;
    return fault;
  });
  return tally;
}

const unfinished = (jobs) => jobs.filter(({ finished_at }) => !finished_at);
const repeats = (ids) => ids.length - new Set(ids).size;

test.each([
  ["running", "bullmq", "startFleetWorker"],
  ["queued", "bullmq5", "startFleetWorker"],
  ["queued", "bullmq", "a consumer of your own"],
])(
  "2,000 jobs end through faults, kills, deploys and a restart of Redis (a release leaves them %s; %s; %s)",
  { timeout: 600_000 },
  async (releaseTo, library, recipe) => {
    const backend = await localBackend({ releaseTo, tokenTtlSeconds: 10 });
    const redis = await startRedis((await import(library)).Queue);
    const jobs = Array.from({ length: 2000 }, (_, index) =>
      backend.seed.job({
        input_json: { takesMs: 100 + (index % 5) * 50, fails: index % 100 === 7, kills: index === 500 },
      }),
    );
    await Promise.all(jobs.map(({ id }) => enqueueJob(redis.queue, id)));
    const tally = faultAFifth(backend);
    const fleet = supervise(4, backend, {
      library,
      connection: redis.connection,
      ...(recipe === "startFleetWorker"
        ? { fleetFrom: fleetModule(library) }
        : { bullOptions: { maxStalledCount: 100 } }),
    });

    const isInMidJob = ({ id, child, output }) =>
      !child.killed &&
      child.signalCode === null &&
      unfinished(jobs).some(
        (job) => job.claimed_by_worker_id === id && output.stdout.includes(`started ${job.id}`),
      );
    const deployed = [];
    for (let blow = 1; blow <= 20; blow++) {
      await until(() => expect(jobs.length - unfinished(jobs).length).toBeGreaterThan(blow * 70), 120_000);
      const turn = [...fleet.members.slice(blow % 4), ...fleet.members.slice(0, blow % 4)].map((each) =>
        fleet.members.indexOf(each),
      );
      const victim = await until(
        () => turn.map((slot) => fleet.members[slot]).find(isInMidJob) ?? expect.fail("nobody is in mid-job"),
      );
      victim.child.kill(blow % 2 ? "SIGKILL" : "SIGTERM");
      if (blow % 2 === 0) deployed.push(victim);
      if (blow === 11)
        await redis
          .kill()
          .then(() => sleep(1000))
          .then(redis.boot);
    }

    await until(() => expect(unfinished(jobs).length).toBe(0), 240_000);
    await until(async () => {
      const counts = await redis.queue.getJobCounts("waiting", "active", "delayed", "failed");
      expect(counts).toMatchObject({ waiting: 0, active: 0, delayed: 0, failed: 0 });
    });
    fleet.stop();

    const expected = ({ input_json }) => (input_json.fails || input_json.kills ? "failed" : "succeeded");
    expect(jobs.filter((job) => job.status !== expected(job))).toEqual([]);
    expect(jobs[500].error_json).toMatchObject({ code: "worker_crashed" });
    expect(fleet.printed("started").filter((id) => id === jobs[500].id).length).toBeLessThanOrEqual(3);
    // The Backend would refuse a second completion anyway, so the workers' own word is checked too.
    const outputs = [...backend.state.assets.values()].map(({ storage_key }) => storage_key);
    expect([outputs.length, repeats(outputs), repeats(fleet.printed("succeeded"))]).toEqual([1979, 0, 0]);
    // The job that kills its worker can do so during a deploy's grace.
    const exits = await Promise.all(deployed.map(({ exited }) => exited));
    const exitCodes = exits.map(({ code, stdout }) => (stdout.includes("crashes ") ? 0 : code));
    expect(exitCodes).toEqual(Array(10).fill(0));
    expect(repeats(fleet.printed("started"))).toBeGreaterThan(10);
    expect(tally.faulted / tally.requests).toBeCloseTo(0.2, 1);
    console.log({
      ...tally,
      processes: fleet.history.length,
      startedAgain: repeats(fleet.printed("started")),
    });
  },
);

test.each(["running", "queued"])(
  "though BullMQ gives up on its message, a job is failed at its third crash, and its neighbours are not (%s)",
  async (releaseTo) => {
    const backend = await localBackend({ releaseTo });
    const redis = await startRedis();
    const killer = backend.seed.job({ input_json: { takesMs: 200, kills: true } });
    const neighbours = [1, 2].map(() => backend.seed.job({ input_json: { takesMs: 1000 } }));
    for (const { id } of [killer, ...neighbours]) await enqueueJob(redis.queue, id);
    const fleet = supervise(1, backend, {
      connection: redis.connection,
      bullOptions: { lockDuration: 1000 },
    });

    await until(() => expect(unfinished([killer, ...neighbours])).toEqual([]), 80_000);
    expect(killer.error_json.message).toContain("killed its worker 3 times");
    expect(fleet.printed("started").filter((id) => id === killer.id)).toHaveLength(3);
    expect(neighbours.map(({ status }) => status)).toEqual(["succeeded", "succeeded"]);
    expect((await redis.queue.getFailed()).map(({ failedReason }) => failedReason)).toContain(
      "job stalled more than allowable limit",
    );
  },
);
