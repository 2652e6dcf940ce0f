import { join } from "node:path";
import { type FleetReading, type Telemetry, UsageError } from "@inoue-ai/core";
import {
  type EnqueueOptions,
  type FleetOptions,
  type FleetStatus,
  type FleetWorker,
  type JobEnding,
  type JobHandler,
  type NotReadyReason,
  startFleetWorker,
} from "@inoue-ai/queues/fleet";
import { expect, expectTypeOf, test } from "vitest";
import { connect, scratchFolder } from "./setup.js";

const handler: JobHandler = async (job, { signal }) => {
  signal.throwIfAborted();
  if (!job.input_json) throw new Error("the job has no input");
};

test("a fleet refuses an id, an unknown option and one that would break a promise", async () => {
  const { backend, client } = await connect();
  const endings: JobEnding[] = [];
  const options: FleetOptions<{ id: string }> = {
    adminToken: backend.adminToken,
    bootstrapSecret: backend.bootstrapSecret,
    connection: { path: join(scratchFolder(), "no-redis.sock") },
    queue: "pictures",
    jobTypes: ["flux2_pro_t2i"] as const,
    handler,
    concurrency: 2,
    name: "pictures-eu",
    heartbeatMs: 1000,
    lister: client,
    recovery: { livenessSeconds: 5, everyMs: 1000 },
    bullmq: { prefix: "shop", lockDuration: 5000, stalledInterval: 5000 },
    timeoutMs: 60_000,
    attempts: 2,
    retryIf: (error) => error instanceof TypeError,
    maxCrashes: Infinity,
    retryDelayMs: 1000,
    readMessage: ({ id }) => ({ job_id: id }),
    onEnd: (ending) => endings.push(ending),
    onError: (error, { jobId, willRetry }) => [error.message, jobId, willRetry],
  };
  const faults: [string, object][] = [
    ["id", { id: "worker-1" }],
    ["concurency", { concurency: 8 }],
    ["maxStalledCount", { bullmq: { maxStalledCount: 1 } }],
    ["adminToken", { adminToken: undefined }],
    ["jobTypes", { jobTypes: [] }],
  ];

  for (const [name, fault] of faults) {
    const error = await startFleetWorker(client, { ...options, ...fault }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(new RegExp(`\\b${name}\\b`));
  }
  expect([...backend.state.workers.values()].map(({ name }) => name)).not.toContain("pictures-eu");
});

test("a user's own tests can build the fleet's types", () => {
  const status: FleetStatus = { ready: false, reason: "redis_away", running: 0, lastHeartbeatAt: undefined };
  const fake: FleetWorker = {
    id: "worker",
    status,
    enqueue: async (_jobId: string, _options?: EnqueueOptions) => {},
    stop: async (_options?: { graceMs?: number | undefined }) => {},
    [Symbol.asyncDispose]: async () => {},
  };
  const fromEnvironment = {
    adminToken: process.env.INOUE_ADMIN_TOKEN,
    bootstrapSecret: process.env.INOUE_BOOTSTRAP_SECRET,
    connection: { url: process.env.REDIS_URL },
    queue: "{pictures}",
    jobTypes: "all",
    handler,
  } as const;
  type Ending = Parameters<NonNullable<FleetOptions["onEnd"]>>[0];
  type Reading = { queue: string; ready: boolean; slots: number; busySlots: number; heartbeatAgeMs: number };

  expectTypeOf(fake).toExtend<Awaited<ReturnType<typeof startFleetWorker>>>();
  expectTypeOf(fromEnvironment).toExtend<Parameters<typeof startFleetWorker>[1]>();
  expectTypeOf<{
    jobId: string;
    outcome: "succeeded";
    reason: undefined;
    traceId: string;
  }>().toExtend<Ending>();
  expectTypeOf<
    "backend_away" | "redis_away" | "failing" | "stopping" | "stopped"
  >().toExtend<NotReadyReason>();
  expectTypeOf<{ priority: number; delay: number; traceId: string }>().toExtend<EnqueueOptions>();
  expectTypeOf<Reading & { queueDepth: undefined; queueAgeMs: number }>().toExtend<FleetReading>();
  expectTypeOf<(read: () => FleetReading) => () => void>().toExtend<Telemetry["observeFleet"]>();
});
