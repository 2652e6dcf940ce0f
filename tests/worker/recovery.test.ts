import { setTimeout as sleep } from "node:timers/promises";
import { startRecovery } from "@inoue-ai/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { clientFor, localBackend, requestsTo } from "../support/setup.ts";
import { watchTimers } from "../support/timers.ts";
import { working } from "./setup.ts";

const release = "internal.releaseDeadWorkerClaims";
const ago = (seconds) => new Date(Date.now() - seconds * 1000).toISOString();

function heldJob(backend, { workerSilent, jobSilent = workerSilent }) {
  const { id } = backend.seed.worker({ updated_at: ago(workerSilent) });
  return backend.seed.job({ status: "running", claimed_by_worker_id: id, last_heartbeat_at: ago(jobSilent) });
}

function recover(backend, options) {
  const [onOrphan, onError] = [vi.fn(), vi.fn()];
  const { adminToken } = backend;
  const recovery = startRecovery(clientFor(backend.url), {
    adminToken,
    everyMs: 10,
    onOrphan,
    onError,
    ...options,
  });
  onTestFinished(() => recovery.stop());
  return { recovery, onError, orphans: () => new Set(onOrphan.mock.calls.flat()) };
}

describe.each(["running", "queued"])("where a release leaves a job %s", (releaseTo) => {
  test.each([
    ["no fault", undefined],
    ["a lost answer", { operation: release, drop: true, stage: "after" }],
    ["a 504 after the release", { operation: release, status: 504, stage: "after" }],
    ["a list that fails", { operation: "internal.listStaleRunningJobs", status: 503, times: 6 }],
    ["a list that is refused", { operation: "internal.listStaleRunningJobs", status: 422, times: Infinity }],
  ])("with %s, each dead worker's job is dispatched, and no live one's", async (_, fault) => {
    const backend = await localBackend({ releaseTo });
    const dead = Array.from({ length: 120 }, () => heldJob(backend, { workerSilent: 125, jobSilent: 100 }));
    const live = heldJob(backend, { workerSilent: 5 });
    if (fault) backend.inject(fault);
    const { orphans, onError } = recover(backend);
    await vi.waitFor(() => expect(orphans()).toEqual(new Set(dead.map(({ id }) => id))), 10_000);
    expect(dead.filter((job) => job.status !== releaseTo || job.claimed_by_worker_id)).toEqual([]);
    expect([live.claimed_by_worker_id !== null, onError.mock.calls.length > 0]).toEqual([
      true,
      Boolean(fault),
    ]);
  });

  test("a job that another process released, and then died, is dispatched", async () => {
    const backend = await localBackend({ releaseTo });
    const job = heldJob(backend, { workerSilent: 90 });
    const { orphans } = recover(backend);
    await vi.waitFor(() => expect(requestsTo(backend, release)).not.toEqual([]));
    await clientFor(backend.url).internal.releaseDeadWorkerClaims({ worker_liveness_seconds: 60 }, backend);
    await vi.waitFor(() => expect(orphans()).toEqual(new Set([job.id])));
  });

  test("an onOrphan that throws gets the job again", async () => {
    const backend = await localBackend({ releaseTo });
    const job = heldJob(backend, { workerSilent: 125 });
    const onOrphan = vi.fn().mockRejectedValueOnce(new Error("Redis is away"));
    const { onError } = recover(backend, { onOrphan });
    await vi.waitFor(() => expect(onOrphan.mock.calls.slice(0, 2)).toEqual([[job.id], [job.id]]));
    expect(onError.mock.calls).toMatchObject([[{ message: "Redis is away" }]]);
  });
});

test("a long-silent job is dispatched though its worker's id is alive, as after a restart", async () => {
  const backend = await localBackend();
  const job = heldJob(backend, { workerSilent: 0, jobSilent: 300 });
  const { orphans } = recover(backend);
  await vi.waitFor(() => expect(orphans()).toEqual(new Set([job.id])));
});

test("stop lets the round dispatch what it released, and leaves no timer", async () => {
  const timers = watchTimers();
  const backend = await localBackend();
  const job = heldJob(backend, { workerSilent: 125 });
  const { recovery, orphans } = recover(backend, { everyMs: 30_000 });
  await recovery.stop();
  expect([orphans(), timers()]).toEqual([new Set([job.id]), 0]);
});

test.each([
  { adminToken: "" },
  { onOrphan: undefined },
  { everyMs: 0 },
  { livenessSeconds: 1.5 },
  { evryMs: 1 },
])("%o is refused", (options) => {
  const valid = { adminToken: "token", onOrphan() {} };
  expect(() => startRecovery(clientFor("https://example.com"), { ...valid, ...options })).toThrow(
    Object.keys(options)[0],
  );
});

test("an outage does not count as a worker's silence, but the time after it does", async () => {
  const backend = await localBackend();
  const job = heldJob(backend, { workerSilent: 0 });
  const calm = backend.inject({ status: 503, times: Infinity });
  const onRelease = vi.fn();
  recover(backend, { livenessSeconds: 2, onRelease });
  await sleep(2200);
  calm();
  await vi.waitFor(() => expect(requestsTo(backend, release)).not.toEqual([]));
  expect(requestsTo(backend, release)[0].body.worker_liveness_seconds).toBeGreaterThanOrEqual(5);
  const workerIds = [job.claimed_by_worker_id];
  await vi.waitFor(() => expect(onRelease.mock.calls).toEqual([[{ jobIds: [job.id], workerIds }]]), 10_000);
});

describe("beside a worker", () => {
  async function recoverBeside(options) {
    const { backend, client } = await working();
    const job = heldJob(backend, { workerSilent: 600 });
    const recovery = startRecovery(client, { adminToken: backend.adminToken, onOrphan() {}, ...options });
    onTestFinished(() => recovery.stop());
    return { backend, job, recovery };
  }

  test("it watches before its first release, unless it is told not to", async () => {
    const [watching, hasty] = [
      await recoverBeside({ everyMs: 10, watchFirst: true }),
      await recoverBeside({ watchFirst: false }),
    ];
    const looks = () => requestsTo(watching.backend, "internal.listStaleRunningJobs").length;
    await vi.waitFor(() => expect([looks() > 3, hasty.job.claimed_by_worker_id]).toEqual([true, null]), 5000);
    await watching.recovery.stop();
    expect(requestsTo(watching.backend, release)).toEqual([]);
  });

  test("it releases when the watch is over, without waiting for the next round", async () => {
    const { job } = await recoverBeside({ livenessSeconds: 2, everyMs: 3_600_000 });
    await vi.waitFor(() => expect(job.claimed_by_worker_id).toBeNull(), 5000);
  });

  test.each([0, 500])("a program that stops after %i ms still releases", async (livesMs) => {
    const { job, recovery } = await recoverBeside();
    if (livesMs) await sleep(livesMs);
    expect(job.claimed_by_worker_id).not.toBeNull();
    await recovery.stop();
    expect(job.claimed_by_worker_id).toBeNull();
  });

  test.each([
    [401, true],
    [503, false],
  ])("whose heartbeats get a %i, it goes on releasing: %s", async (status, releases) => {
    const { backend, client, onError } = await working({ heartbeatMs: 20 });
    backend.inject({ operation: "internal.setWorkerStatus", status, times: Infinity });
    await vi.waitFor(() => expect(onError).toHaveBeenCalled());
    await startRecovery(client, { adminToken: backend.adminToken, watchFirst: false, onOrphan() {} }).stop();
    expect(requestsTo(backend, release).length > 0).toBe(releases);
  });

  test("whose heartbeats get a 401, it releases nothing with onlyWhileHeard", async () => {
    const { backend, client, onError } = await working({ heartbeatMs: 20 });
    backend.inject({ operation: "internal.setWorkerStatus", status: 401, times: Infinity });
    await vi.waitFor(() => expect(onError).toHaveBeenCalled());
    const options = {
      adminToken: backend.adminToken,
      watchFirst: false,
      onlyWhileHeard: true,
      onOrphan() {},
    };
    await startRecovery(client, options).stop();
    expect([
      requestsTo(backend, "internal.listStaleRunningJobs").length,
      requestsTo(backend, release),
    ]).toEqual([1, []]);
  });
});

describe("listQueued", () => {
  test("is called sparingly, and has each job dispatched that has long been queued", async () => {
    const backend = await localBackend();
    const old = Array.from({ length: 25 }, () => backend.seed.job({ updated_at: ago(130) }));
    backend.seed.job();
    const admin = clientFor(backend.url, { accessToken: await backend.createToken() });
    const [onOrphan, listQueued] = [vi.fn(), vi.fn(() => admin.jobs.list({ status: "queued" }))];
    recover(backend, { onOrphan, listQueued });
    await vi.waitFor(() => expect(requestsTo(backend, release).length).toBeGreaterThan(20), 10_000);
    expect([listQueued.mock.calls.length, onOrphan.mock.calls]).toEqual([1, old.map((job) => [job.id, job])]);
  });

  test.each([
    [() => Promise.reject(new Error("forbidden")), [[{ message: "forbidden" }]]],
    [() => ({ items: [] }), [[{ message: expect.stringContaining("must give a list") }]]],
    [() => new Promise(() => {}), []],
  ])("holds no release up if it fails or hangs (%#)", async (listQueued, errors) => {
    const backend = await localBackend();
    const { onError } = recover(backend, { listQueued });
    await vi.waitFor(() => expect(requestsTo(backend, release).length).toBeGreaterThan(2), 5000);
    expect(onError.mock.calls).toMatchObject(errors);
  });
});

test("with withJobs, onOrphan gets the job too", async () => {
  const backend = await localBackend();
  const [{ id }, onOrphan] = [heldJob(backend, { workerSilent: 125 }), vi.fn()];
  recover(backend, { onOrphan, withJobs: true });
  await vi.waitFor(() =>
    expect(onOrphan.mock.calls[0]).toMatchObject([id, { id, job_type: "flux2_pro_t2i" }]),
  );
});
