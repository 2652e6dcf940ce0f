import type { AsyncClosable, ClientWith } from "@inoue-ai/core";
import type { ConnectionOptions, JobsOptions, WorkerOptions } from "bullmq";
import type { ConsumerOptions } from "../consumer.ts";
import type { JobHandler } from "../kinds.ts";

/** The options of BullMQ's `Worker` that the fleet sets itself, since its promises need them. */
export type ReservedBullOption =
  | "autorun"
  | "concurrency"
  | "connection"
  | "maxStalledCount"
  | "maxStartedAttempts"
  | "skipLockRenewal"
  | "skipStalledCheck";

/** The settings of `startFleetWorker`. A secret may be given straight from the environment: a missing one is refused. */
export interface FleetOptions<Data = unknown> extends ConsumerOptions<Data> {
  /** Registers the worker, and releases the jobs of dead ones. */
  adminToken: string | undefined;
  /** Mints the worker's tokens. */
  bootstrapSecret: string | undefined;
  /** BullMQ's, such as `{ url }`. A connection of your own stays yours to close. */
  connection: ConnectionOptions | { url: string | undefined };
  /** The queue's name. On Redis Cluster, put it in braces: `{pictures}`. */
  queue: string;
  /** The jobs that this fleet's recovery may put into its queue. `all` is for the only fleet on a Backend. */
  jobTypes: readonly string[] | "all";
  handler: JobHandler;
  /** How many jobs this process runs at a time. Default: 4. */
  concurrency?: number | undefined;
  /** The time between heartbeats: 30,000, which is the default, or less. */
  heartbeatMs?: number | undefined;
  /** Shown to the Backend's operators. Default: the queue's name. */
  name?: string | undefined;
  /** A user's client that sees the fleet's jobs. With it, a job whose message Redis has lost is queued again. */
  lister?: ClientWith<"jobs"> | undefined;
  recovery?:
    | {
        /** The time between rounds. Default: 30,000. */
        everyMs?: number | undefined;
        /** A worker that is silent for this long is dead, in every fleet on the Backend. Default: 120. */
        livenessSeconds?: number | undefined;
      }
    | undefined;
  /** Further options for BullMQ's `Worker`. Its `Queue` gets `prefix` and `telemetry` too. */
  bullmq?: Partial<Omit<WorkerOptions, ReservedBullOption>> | undefined;
}

/** Why a worker takes no jobs. `failing` means that its last jobs have all failed, and not with a `NonRetryableError`. */
export type NotReadyReason = "backend_away" | "redis_away" | "failing" | "stopping" | "stopped";

/** How a fleet's worker stands, for a readiness probe. One whose slots are all busy is ready. */
export type FleetStatus = {
  /** The jobs in progress. */
  running: number;
  /** When the Backend last took the worker's heartbeat. */
  lastHeartbeatAt: Date | undefined;
} & ({ ready: true; reason?: undefined } | { ready: false; reason: NotReadyReason });

/** Options of `fleet.enqueue`. All but `traceId` go to BullMQ's `add`. */
export type EnqueueOptions = Omit<JobsOptions, "jobId" | "deduplication"> & { traceId?: string | undefined };

/** One running process of a fleet. */
export interface FleetWorker extends AsyncClosable {
  /** The worker's id on the Backend, which is new at each start. */
  readonly id: string;
  /** Reading it sends nothing. */
  readonly status: FleetStatus;
  /** Adds a message for a job, unless it has one. It is safe to repeat, and rejects if Redis is silent for 10 s. */
  enqueue(jobId: string, options?: EnqueueOptions): Promise<void>;
  /**
   * Takes no new job, gives running ones `graceMs` to finish, and closes its connections, even if Redis is away.
   * Default: 25,000.
   */
  stop(options?: { graceMs?: number | undefined }): Promise<void>;
}
