import {
  beatsPerLease,
  defaultHeartbeatMs,
  ensure,
  isRecord,
  usualLivenessSeconds,
} from "@inoue-ai/core/internal";
import type { ConnectionOptions } from "bullmq";
import { type ConsumerOptions, checkCounts, readOptions } from "../consumer.ts";
import { checkConnection } from "./connection-checks.ts";
import type { FleetOptions, ReservedBullOption } from "./types.ts";

/** A fleet's options, checked and with their defaults filled in. */
export interface FleetSettings extends Pick<FleetOptions, "queue" | "handler" | "lister"> {
  adminToken: string;
  bootstrapSecret: string;
  name: string;
  connection: ConnectionOptions;
  /** `undefined` is all. */
  jobTypes: string[] | undefined;
  concurrency: number;
  heartbeatMs: number;
  everyMs: number | undefined;
  livenessSeconds: number;
  bullmq: NonNullable<FleetOptions["bullmq"]>;
  consumer: ConsumerOptions & { retryDelayMs: number };
}

/** Another fleet's recovery may take a worker for dead after 120 s of silence, whatever this fleet's liveness is. */
const longestHeartbeatMs = defaultHeartbeatMs;
/** If a message came back sooner, the end of its last delivery could make BullMQ stop renewing its new lock. */
const shortestRetryDelayMs = 100;

const reserved: Record<ReservedBullOption, string> = {
  autorun: "the fleet starts and pauses it",
  concurrency: "pass it to startFleetWorker itself",
  connection: "pass it to startFleetWorker itself",
  maxStalledCount: "it would fail a healthy job's message. Use maxCrashes",
  maxStartedAttempts: "it would fail a message that has only been put back. Use maxCrashes",
  skipLockRenewal: "a long job's message would stall",
  skipStalledCheck: "a dead worker's messages would never come back",
};

const isObject = (value: unknown): value is object => isRecord(value);
const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

export function fleetSettings(options: FleetOptions): FleetSettings {
  ensure(
    isObject(options),
    "the options must be an object, such as { connection, queue, jobTypes, handler }",
  );
  const {
    adminToken,
    bootstrapSecret,
    connection,
    queue,
    jobTypes,
    handler,
    concurrency = 4,
    heartbeatMs = longestHeartbeatMs,
    name = queue,
    lister,
    recovery = {},
    bullmq = {},
    ...rest
  } = options;
  ensure(!("id" in rest), "a fleet's worker takes no id: under a fixed one, a restart would strand its jobs");
  const consumer = readOptions(rest);
  ensure(isText(adminToken), "adminToken is missing");
  ensure(isText(bootstrapSecret), "bootstrapSecret is missing");
  ensure(isObject(connection), 'connection must be BullMQ\'s, such as { url: "redis://127.0.0.1:6379" }');
  ensure(isText(queue) && !queue.includes(":"), 'queue must be a name without a colon, such as "pictures"');
  ensure(
    jobTypes === "all" || (Array.isArray(jobTypes) && jobTypes.length > 0 && jobTypes.every(isText)),
    'jobTypes must list this fleet\'s job types, such as ["flux2_pro_t2i"], or be "all" if no other fleet shares the Backend',
  );
  ensure(typeof handler === "function", "the handler must be a function");
  ensure(
    lister === undefined || typeof lister?.jobs?.list === "function",
    "lister must be a client that may list jobs",
  );
  ensure(
    consumer.retryDelayMs >= shortestRetryDelayMs,
    `retryDelayMs must be ${shortestRetryDelayMs} or more`,
  );

  ensure(isObject(recovery) && isObject(bullmq), "recovery and bullmq must be objects of options");
  const { everyMs, livenessSeconds = usualLivenessSeconds, ...unknown } = recovery;
  const [misspelt] = Object.keys(unknown);
  ensure(!misspelt, `there is no option recovery.${misspelt}: check its spelling`);
  const counts = {
    concurrency,
    heartbeatMs,
    ...(everyMs !== undefined && { "recovery.everyMs": everyMs }),
    "recovery.livenessSeconds": livenessSeconds,
  };
  checkCounts(counts);
  ensure(Object.values(counts).every(Number.isFinite), `${Object.keys(counts).join(", ")} must be finite`);
  const mostHeartbeatMs = Math.min(longestHeartbeatMs, (livenessSeconds * 1000) / beatsPerLease);
  ensure(
    heartbeatMs <= mostHeartbeatMs,
    `heartbeatMs must be ${mostHeartbeatMs} or less, or a recovery could take this worker for dead between two beats`,
  );
  for (const [option, why] of Object.entries(reserved)) {
    ensure(Reflect.get(bullmq, option) === undefined, `bullmq.${option} cannot be set: ${why}`);
  }
  checkConnection(connection, queue, bullmq);

  return {
    ...{ adminToken, bootstrapSecret, name, queue, handler, lister, bullmq, consumer },
    ...{ concurrency, heartbeatMs, everyMs, livenessSeconds },
    connection: connection as ConnectionOptions,
    jobTypes: jobTypes === "all" ? undefined : [...new Set(jobTypes)].sort(),
  };
}
