// `reclaim` and `handBack`. With these heartbeats, a lease lasts two seconds.
import { runStep } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { requestsTo } from "../support/setup.ts";
import { blockingHandler, transcript, working } from "./setup.ts";

const held = { outcome: "skipped", reason: "held", done: false };
const longAgo = new Date(Date.now() - 600_000).toISOString();

describe.each(["running", "queued"])("with reclaim, a job that a release leaves %s", (status) => {
  const release = (job, changes) => Object.assign(job, { status, claimed_by_worker_id: null }, changes);

  test("is taken back at the next heartbeat, with the steps that another worker saved meanwhile", async () => {
    const { backend, worker } = await working({ heartbeatMs: 20 });
    const [job, work] = [backend.seed.job(), vi.fn()];
    const handler = vi.fn(async (_, context) => {
      release(job, { progress_json: { inoue_steps: { theirs: '"paid"' } } });
      await vi.waitFor(() => expect(job.claimed_by_worker_id).toBe(worker.id), 5000);
      return { provider_output_raw: { step: await runStep(context, "theirs", work) } };
    });
    const { result } = await worker.runJob(job.id, handler, { reclaim: true });
    expect([job.status, result.provider_output_raw, handler.mock.calls.length]).toEqual([
      "succeeded",
      { step: "paid" },
      1,
    ]);
  });

  test("is taken back for a result that is ready, though the Backend takes no claim for a while", async () => {
    const { backend, worker } = await working();
    backend.inject(({ operation }) =>
      /claimJob/.test(operation) && requestsTo(backend, "internal.getJob").length % 7 > 0
        ? { status: 503 }
        : undefined,
    );
    const job = backend.seed.job();
    expect((await worker.runJob(job.id, () => void release(job), { reclaim: true })).outcome).toBe(
      "succeeded",
    );
  });
});

test.each([
  [{ claimed_by_worker_id: crypto.randomUUID() }, "taken"],
  [{ status: "canceled" }, "canceled"],
])("with reclaim, a job is still lost after %j", async (change, reason) => {
  const { backend, worker } = await working({ heartbeatMs: 20 });
  const job = backend.seed.job();
  const handler = () => new Promise(() => Object.assign(job, change));
  expect(await worker.runJob(job.id, handler, { reclaim: true })).toMatchObject({ outcome: "lost", reason });
});

describe("with handBack", () => {
  async function inOutage() {
    const context = await working({ heartbeatMs: 100 });
    const { backend, worker } = context;
    const [job, first, onEnd] = [backend.seed.job(), blockingHandler(), vi.fn()];
    const deliver = (id = job.id, handler = first.handler) =>
      worker.runJob(id, handler, { handBack: true, onEnd });
    const delivery = deliver();
    const { signal } = await first.started;
    const calm = backend.inject({ drop: true, times: Infinity });
    expect(await delivery).toMatchObject(held);
    return { ...context, job, first, signal, onEnd, deliver, calm };
  }

  test("a message goes back when its lease runs out, and the handler's result still arrives", async () => {
    const { worker, job, first, signal, onEnd, deliver, calm } = await inOutage();
    first.finish({ provider_output_raw: { kept: true } });
    expect([await deliver(), signal.aborted, worker.status.running]).toMatchObject([held, false, 1]);
    calm();
    await worker.settled();
    expect([job.status, onEnd.mock.calls]).toMatchObject(["succeeded", [[{ outcome: "succeeded" }]]]);
  });

  test("no step begins while the job may be another's, and one that was saved there is not paid for", async () => {
    const { job, first, calm } = await inOutage();
    const work = vi.fn();
    const step = runStep(await first.started, "submit", work).catch(({ message }) => message);
    Object.assign(job, {
      claimed_by_worker_id: crypto.randomUUID(),
      progress_json: { inoue_steps: { submit: "1" } },
    });
    calm();
    expect([await step, work.mock.calls]).toEqual([expect.stringContaining("taken away"), []]);
  });

  test("a worker that is not heard claims nothing", async () => {
    const { backend, deliver } = await inOutage();
    expect(await Promise.all([1, 2].map(() => deliver(backend.seed.job().id)))).toMatchObject([held, held]);
    expect(requestsTo(backend, "internal.claimJob")).toHaveLength(1);
  });

  test("a run without its message still takes a slot, until a delivery joins it", async () => {
    const { backend, worker, first, deliver, calm } = await inOutage();
    const heardAt = worker.status.lastHeartbeatAt;
    calm();
    await vi.waitFor(() => expect(worker.status.lastHeartbeatAt).not.toBe(heardAt), 5000);
    const runAnother = () => deliver(backend.seed.job().id, () => {});
    expect(await runAnother()).toMatchObject(held);
    const joined = deliver();
    expect(await runAnother()).toMatchObject({ outcome: "succeeded" });
    first.finish();
    expect(await joined).toMatchObject({ outcome: "succeeded", done: true });
  });

  test("a job is not claimed while another has its last chance", async () => {
    const { backend, worker } = await working();
    const [suspect, other] = [backend.seed.job({ progress_json: { inoue_starts: 2 } }), backend.seed.job()];
    const [first, options] = [blockingHandler(), { handBack: true, maxCrashes: 3 }];
    void worker.runJob(suspect.id, first.handler, options);
    await first.started;
    expect([await worker.runJob(other.id, () => {}, options), other.status]).toMatchObject([held, "queued"]);
  });
});

describe.each([
  ["download", "Download", {}],
  ["transcription", "Transcription", transcript],
])("a %s whose holder has long been silent", (kind, name, result) => {
  const silent = { status: "running", claimed_by_worker_id: crypto.randomUUID(), last_heartbeat_at: longAgo };

  test.each([
    [true, "succeeded"],
    [false, "running"],
  ])("is reclaimed if the Backend allows it (%s)", async (isAllowed, status) => {
    const { backend, worker, onError } = await working();
    const task = backend.seed[kind](silent);
    backend.inject(({ operation }) => {
      if (isAllowed && operation === `internal.reclaim${name}`) task.claimed_by_worker_id = null;
    });
    await worker[`run${name}`](task.id, () => result);
    expect([task.status, requestsTo(backend, `internal.reclaim${name}`).length, onError.mock.calls]).toEqual([
      status,
      1,
      [],
    ]);
  });

  test("is left alone by a worker that has just missed heartbeats itself", async () => {
    const { backend, worker, onError } = await working({ heartbeatMs: 1000 });
    backend.inject({ operation: "internal.setWorkerStatus", status: 503 });
    await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 5000);
    expect(await worker[`run${name}`](backend.seed[kind](silent).id, () => result)).toMatchObject(held);
    expect(requestsTo(backend, `internal.reclaim${name}`)).toEqual([]);
  });
});

test("a job whose holder is silent is left for a release", async () => {
  const { backend, worker } = await working();
  const job = backend.seed.job({
    status: "running",
    claimed_by_worker_id: crypto.randomUUID(),
    last_heartbeat_at: longAgo,
  });
  expect([await worker.runJob(job.id, () => {}), requestsTo(backend, "internal.reclaimJob")]).toMatchObject([
    held,
    [],
  ]);
});
