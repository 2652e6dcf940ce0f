import {
  type ClientOptions,
  type ClientWith,
  type FleetReading,
  InoueWorker,
  type LogFields,
  type LogLevel,
  type Recovery,
  startRecovery,
  TransportError,
  UsageError,
} from "@inoue-ai/core";
import { Queue, type QueueOptions } from "bullmq";
import { enqueueJob } from "../enqueue.ts";
import { FleetLog } from "./fleet-log.ts";
import { Intake } from "./intake.ts";
import { listInTurn } from "./lister.ts";
import { QueueMonitor } from "./queue-monitor.ts";
import { Readiness } from "./readiness.ts";
import type { FleetSettings } from "./settings.ts";
import { SharedKeys } from "./shared-keys.ts";
import type { EnqueueOptions, FleetStatus } from "./types.ts";
import { resolvesWithin } from "./within.ts";

const enqueueLimitMs = 10_000;
/** For each of the last calls to Redis, and for the first. */
const briefMs = 1000;

/** Core's own way to a client's settings. The packages share a version, so it is there. */
type WithSettings = { "~caller"(): { settings: Pick<ClientOptions, "logger" | "logContext" | "telemetry"> } };

/** Joins the parts of one process, and starts and stops them in order. */
export class FleetProcess {
  readonly id: string = crypto.randomUUID();

  readonly #settings: FleetSettings;
  readonly #client: ClientWith<"internal">;
  readonly #telemetry: ClientOptions["telemetry"];
  readonly #log: (level: LogLevel, event: string, fields?: LogFields) => void;
  readonly #worker: InoueWorker;
  readonly #readiness: Readiness;
  #queue!: Queue<unknown>;
  #monitor!: QueueMonitor;
  #intake: Intake | undefined;
  #recovery: Recovery | undefined;
  #unobserve: (() => void) | undefined;
  #stopping: Promise<void> | undefined;
  #isStopped = false;

  constructor(client: ClientWith<"internal">, settings: FleetSettings) {
    if (!("~caller" in Object(client) && client.internal)) {
      throw new UsageError("the first argument must be an InoueClient, or have the internal resource");
    }
    const { adminToken, bootstrapSecret, name, heartbeatMs, queue } = settings;
    const { logger, logContext, telemetry } = (client as unknown as WithSettings)["~caller"]().settings;
    const log = new FleetLog(logger);
    this.#settings = settings;
    this.#telemetry = telemetry;
    this.#log = (level, event, fields) =>
      log.write(level, { ...logContext, event, queue, workerId: this.id, ...fields });
    this.#readiness = new Readiness({
      isAnotherReady: () => this.#monitor.isAnotherReady,
      heartbeatMs,
      log: this.#log,
      onHeartbeat: (wasAway) => log.release(wasAway),
    });
    this.#client = client.with({ accessToken: undefined, logger: log.logger });
    this.#worker = new InoueWorker(this.#client, {
      ...{ id: this.id, name, adminToken, bootstrapSecret, heartbeatMs },
      onError: (error, { stage, id }) => {
        if (stage === "heartbeat" && id === undefined)
          this.#readiness.noteMissedHeartbeat(this.#worker.status, error);
        this.#intake?.update();
        return this.#report(error, id);
      },
    });
  }

  get status(): FleetStatus {
    this.#intake?.update();
    const { running, lastHeartbeatAt } = this.#worker.status;
    const ending = this.#isStopped ? "stopped" : this.#stopping && "stopping";
    const reason = ending ?? this.#readiness.reason ?? (this.#monitor.isConnected ? undefined : "redis_away");
    return reason
      ? { ready: false, reason, running, lastHeartbeatAt }
      : { ready: true, running, lastHeartbeatAt };
  }

  async start(): Promise<void> {
    await this.#worker.start();
    try {
      this.#connect();
    } catch (error) {
      await this.stop({ graceMs: 0 });
      throw error;
    }
    await resolvesWithin(briefMs, this.#monitor.check());
  }

  async enqueue(jobId: string, options?: EnqueueOptions): Promise<void> {
    if (this.#isStopped) throw new UsageError("the fleet's worker has been stopped: start a new one");
    if (await resolvesWithin(enqueueLimitMs, enqueueJob(this.#queue, jobId, options))) return;
    const message = `Redis did not take the message for the job ${jobId} within ${enqueueLimitMs} ms. It is safe to enqueue it again`;
    throw new TransportError({ code: "timeout", message, mayHaveSucceeded: true });
  }

  async stop(options?: { graceMs?: number | undefined }): Promise<void> {
    // A signal's name, as `process.once("SIGTERM", fleet.stop)` passes it, has no `graceMs`.
    const { graceMs = 25_000 } = Object(options);
    if (typeof options === "number" || !(typeof graceMs === "number" && graceMs >= 0)) {
      throw new UsageError("stop takes an object, such as { graceMs: 5000 }");
    }
    this.#stopping ??= this.#stop(graceMs);
    await this.#stopping;
  }

  #connect(): void {
    const {
      queue: name,
      connection,
      bullmq,
      adminToken,
      jobTypes,
      lister,
      everyMs,
      livenessSeconds,
    } = this.#settings;
    const { prefix, telemetry } = bullmq;
    const readiness = this.#readiness;
    const options: QueueOptions = { connection, ...(prefix && { prefix }), ...(telemetry && { telemetry }) };
    const queue = new Queue<unknown>(name, options);
    queue.on("error", (error) => readiness.noteCause("redis_away", error));
    const keys = new SharedKeys(queue, this.id);
    this.#queue = queue;
    this.#monitor = new QueueMonitor(queue, keys, {
      isWell: () => !readiness.has("backend_away") && !readiness.has("failing"),
      wantsFigures: this.#telemetry?.observeFleet !== undefined,
      onChange: () => this.#intake?.update(),
    });
    this.#intake = new Intake(this.#settings, {
      worker: this.#worker,
      readiness,
      monitor: this.#monitor,
      log: this.#log,
    });
    this.#recovery = startRecovery(this.#client, {
      ...{ adminToken, jobTypes, everyMs, livenessSeconds, watchFirst: true, onlyWhileHeard: true },
      onOrphan: (jobId) => enqueueJob(queue, jobId),
      listQueued: lister && (() => listInTurn(lister, jobTypes, keys, 2000 * livenessSeconds)),
      onError: (error) => this.#report(error),
    });
    this.#unobserve = this.#telemetry?.observeFleet?.(() => this.#reading());
  }

  /** Hands `onError` a failure that the process outlasts. An outage has its own line in the log. */
  #report(error: Error, jobId?: string): unknown {
    if (this.#readiness.has("backend_away")) return undefined;
    return this.#settings.consumer.onError?.(error, { jobId, willRetry: true });
  }

  #reading(): FleetReading {
    const { ready, running } = this.status;
    const { queue, concurrency } = this.#settings;
    const { depth, ageMs } = this.#monitor;
    const { heartbeatAgeMs } = this.#readiness;
    return {
      queue,
      ready,
      slots: concurrency,
      busySlots: running,
      heartbeatAgeMs,
      queueDepth: depth,
      queueAgeMs: ageMs,
    };
  }

  /** BullMQ's polite `close` waits for Redis with no limit, and cannot be hurried afterwards. So it is not used. */
  async #stop(graceMs: number): Promise<void> {
    const briefly = (work: Promise<unknown> | undefined): Promise<boolean> =>
      resolvesWithin(briefMs, work ?? Promise.resolve()).catch(() => false);
    this.#intake?.stopTaking();
    this.#monitor?.stop();
    await Promise.all([this.#worker.stop({ graceMs }), this.#recovery?.stop()]);
    await briefly(this.#intake?.settled());
    await briefly(this.#intake?.close());
    // `close` returns at once for a connection of the user's own, which `disconnect` would drop.
    if (!(await briefly(this.#queue?.close()))) this.#queue.disconnect().catch(() => {});
    this.#unobserve?.();
    this.#isStopped = true;
  }
}
