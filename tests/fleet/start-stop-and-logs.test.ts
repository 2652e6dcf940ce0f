// What an operator sees of `startFleetWorker`, and how it starts and stops, on a real Redis.
import { setTimeout as sleep } from "node:timers/promises";
import { openTelemetry } from "@inoue-ai/core/otel";
import { Cluster, Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { memorySdk } from "../observability/otel-sdk.ts";
import { clientFor, closedPort, requestsTo } from "../support/setup.ts";
import { fleetModule, libraries } from "./libraries.ts";
import { startRedis, until } from "./redis.ts";
import { allSucceed, pictures, stageOn } from "./stage.ts";
import { supervise } from "./supervisor.ts";

const untilStopped = (_, { signal }) => sleep(600_000, undefined, { signal });

describe.each(libraries)("on %s", (library) => {
  // After 6 s, BullMQ starts to reset its blocking connection. After 30 s, a check for stalled messages is out.
  test.each([
    ["is killed", "busy", 1500],
    ["is frozen", "busy", 1500],
    ["is killed", "idle", 7000],
    ["is frozen", "idle", 7000],
    ["is frozen", "idle", 31_000],
    ["never came", "idle", 0],
  ])("the process exits on SIGTERM when Redis %s, and it is %s for %i ms", async (state, load, awayMs) => {
    const { backend, redis, queueJobs } = await stageOn(library);
    if (state === "never came") await redis.kill();
    const fleet = supervise(1, backend, {
      fleetFrom: fleetModule(library),
      connection: redis.connection,
      graceMs: 100,
      bullOptions: { stalledInterval: 30_000 },
    });
    const [member] = fleet.members;
    await fleet.ready();
    if (load === "busy") {
      await queueJobs(2, { input_json: { takesMs: 600_000 } });
      await until(() => expect(fleet.printed("started")).toHaveLength(2));
    }
    if (state !== "never came") {
      await until(async () => expect(await redis.command("client", "list")).toContain("bzpopmin"));
      redis.signal(state === "is frozen" ? "SIGSTOP" : "SIGKILL");
      await sleep(awayMs);
    }
    member.child.kill("SIGTERM");
    // Kubernetes would wait for 30 s.
    expect(await Promise.race([member.exited, sleep(20_000, "still running", { ref: false })])).toMatchObject(
      {
        code: 0,
        stderr: "",
      },
    );
    expect(backend.state.workers.get(member.id).status).toBe("disabled");
  });

  test("a stop finishes the jobs that it can, puts the others back, and leaves no message active", async () => {
    const { redis, startMember, queueJobs } = await stageOn(library);
    const { fleet } = await startMember({
      handler: ({ input_json }, { signal }) => sleep(input_json.takesMs, undefined, { signal }),
    });
    const jobs = [
      ...(await queueJobs(2, { input_json: { takesMs: 1000 } })),
      ...(await queueJobs(2, { input_json: { takesMs: 600_000 } })),
    ];
    await until(() => expect(fleet.status.running).toBe(4));
    const stopping = fleet.stop({ graceMs: 3000 });
    expect(fleet.status).toMatchObject({ ready: false, reason: "stopping" });
    await queueJobs(3);
    await stopping;
    expect(jobs.map(({ status }) => status)).toEqual(["succeeded", "succeeded", "running", "running"]);
    const { waiting, delayed, ...rest } = await redis.queue.getJobCounts(
      "waiting",
      "delayed",
      "active",
      "completed",
      "failed",
    );
    expect([waiting + delayed, rest]).toMatchObject([5, { active: 0, completed: 2, failed: 0 }]);
  });

  test("the gauges show the slots, the heartbeat's age, and the queue's depth and age", async () => {
    const { redis, startMember, queueJobs } = await stageOn(library);
    const sdk = memorySdk();
    await queueJobs(10);
    await sleep(1000);
    const member = await startMember({
      handler: untilStopped,
      concurrency: 3,
      clientOptions: { telemetry: openTelemetry(sdk) },
    });
    async function gauges() {
      const all = Object.entries(await sdk.metrics()).filter(([name]) => name.startsWith("inoue.fleet."));
      for (const [, { dataPoints }] of all)
        expect(dataPoints[0].attributes).toEqual({ "messaging.destination.name": "jobs" });
      return Object.fromEntries(all.map(([name, { dataPoints }]) => [name.slice(12), dataPoints[0].value]));
    }
    await until(async () =>
      expect(await gauges()).toMatchObject({ ready: 1, slots: 3, busy_slots: 3, "queue.depth": 7 }),
    );
    expect((await gauges())["queue.age"]).toBeGreaterThanOrEqual(1);
    member.inject({ drop: true });
    await until(async () => expect((await gauges())["heartbeat.age"]).toBeGreaterThan(1.5));
    expect((await gauges()).ready).toBe(0);
    expect(await redis.queue.getFailedCount()).toBe(0);
  });

  test.each([
    ["name", { queue: "{pictures}" }],
    ["prefix", { bullmq: { prefix: "{bull}" } }],
  ])("on Redis Cluster, a queue whose %s is in braces works", async (_, names) => {
    const { backend, startMember } = await stageOn(library);
    const node = await startRedis(undefined, [
      "--cluster-enabled",
      "yes",
      "--cluster-announce-ip",
      "127.0.0.1",
      "--cluster-port",
      new URL(await closedPort()).port,
    ]);
    await node.command("cluster", "addslotsrange", 0, 16383);
    await until(async () => expect(await node.command("cluster", "info")).toContain("cluster_state:ok"));
    const connection = new Cluster([node.connection]);
    onTestFinished(() => connection.disconnect());
    const lister = clientFor(backend.url, { accessToken: await backend.createToken() });
    const forgotten = backend.seed.job({ job_type: pictures, updated_at: "2020-01-01T00:00:00Z" });
    const { fleet } = await startMember({ connection, lister, ...names });
    const job = backend.seed.job();
    await fleet.enqueue(job.id);
    await allSucceed([job, forgotten]);
  });

  test("it takes a prefix, and leaves a connection of your own open", async () => {
    const { backend, redis, startMember } = await stageOn(library);
    const connection = new Redis({ ...redis.connection, maxRetriesPerRequest: null });
    onTestFinished(() => connection.disconnect());
    const { fleet } = await startMember({ connection, bullmq: { prefix: "mine" } });
    const job = backend.seed.job();
    await fleet.enqueue(job.id);
    await allSucceed([job]);
    await fleet.stop();
    expect(await connection.zcard("mine:jobs:completed")).toBe(1);
  });
});

test("an outage of the Backend is two lines in the log, and so is one of Redis", async () => {
  const { redis, startMember, queueJobs } = await stageOn("bullmq", { tokenTtlSeconds: 3 });
  const { fleet, logger, inject } = await startMember({ handler: () => sleep(2000) });
  const eventsSince = (count) =>
    logger.lines
      .slice(count)
      .filter(({ level, event }) => level !== "debug" && !/^(job\.succeeded|token\.renewed)$/.test(event))
      .map(({ event }) => event);
  const jobs = await queueJobs(8);
  await until(() => expect(logger.lines.filter(({ event }) => event === "job.claimed")).toHaveLength(4));
  let before = logger.lines.length;
  const calm = inject({ status: 503 });
  await sleep(8000);
  expect(fleet.status).toMatchObject({ ready: false, reason: "backend_away" });
  calm();
  await allSucceed(jobs);
  expect(eventsSince(before)).toEqual(["fleet.backend_away", "fleet.backend_back"]);
  // It counts from the last heartbeat that was taken, which was before the outage began.
  expect(logger.lines.find(({ event }) => event === "fleet.backend_back").afterMs).toBeGreaterThan(7900);

  before = logger.lines.length;
  await redis.kill();
  await until(() => expect(fleet.status).toMatchObject({ ready: false, reason: "redis_away" }));
  await redis.boot();
  await until(() => expect(fleet.status.ready).toBe(true));
  expect(eventsSince(before)).toEqual(["fleet.redis_away", "fleet.redis_back"]);
});

test("heartbeats do not rise while every request gets a 429", async () => {
  const { backend, startMember } = await stageOn("bullmq");
  const { inject } = await startMember({ heartbeatMs: 1000 });
  const [before, startedAt] = [requestsTo(backend, "internal.setWorkerStatus").length, performance.now()];
  inject({ status: 429, headers: { "retry-after": "20" } });
  await until(() =>
    expect(requestsTo(backend, "internal.setWorkerStatus").length).toBeGreaterThanOrEqual(before + 4),
  );
  expect(performance.now() - startedAt).toBeGreaterThan(2500);
});

test("a liveness under the Backend's own gets a warning, and the default gets none", async () => {
  const { startMember } = await stageOn("bullmq");
  const members = [await startMember(), await startMember({ timings: {} })];
  expect(members.map(({ logged }) => logged("recovery.short_liveness"))).toMatchObject([
    [{ level: "warn", livenessSeconds: 4 }],
    [],
  ]);
});

test.each([
  [{ heartbeatMS: 1000 }, "no option heartbeatMS"],
  [{ heartbeatMs: 300_000 }, "heartbeatMs must be 30000 or less"],
  [{ recovery: { livenessSeconds: 5 } }, "heartbeatMs must be 1250 or less"],
  [{ recovery: { everyMS: 5 } }, "no option recovery.everyMS"],
  [{ jobTypes: undefined }, "jobTypes must list"],
  [{ id: crypto.randomUUID() }, "takes no id"],
  [{ connection: { url: undefined } }, "connection.url is missing"],
  [{ bullmq: { maxStartedAttempts: 5 } }, "bullmq.maxStartedAttempts cannot be set"],
])("it refuses %j before it sends anything", async (options, message) => {
  const { backend, startMember } = await stageOn("bullmq");
  await expect(startMember({ timings: {}, ...options })).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringContaining(message),
  });
  expect(backend.requests).toEqual([]);
});
