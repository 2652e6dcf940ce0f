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
} from "@inoue-ai/core";
import { ensure, ensureClient, settingsOf } from "@inoue-ai/core/internal";
import { Queue, type QueueOptions } from "bullmq";
import { enqueueJob } from "../enqueue.ts";
import { isClient } from "./connection-checks.ts";
import { Failover } from "./failover.ts";
import { FleetLog } from "./fleet-log.ts";
import { Intake } from "./intake.ts";
import { QueueMonitor } from "./queue-monitor.ts";
import { Readiness } from "./readiness.ts";
import { recoveryOptions } from "./recovery-options.ts";
import { clientOf } from "./redis-clients.ts";
import type { FleetSettings } from "./settings.ts";
import { SharedKeys } from "./shared-keys.ts";
import type { EnqueueOptions, FleetStatus } from "./types.ts";
import { resolvesWithin } from "./waiting.ts";

const enqueueLimitMs = 10_000;
/** How long the start waits for Redis, and how long each step of the stop does. */
const briefMs = 1000;

/** Joins the parts of one process, and starts and stops them in order. */
export class FleetProcess {
  readonly id: string = crypto.randomUUID();

  readonly #settings: FleetSettings;
  readonly #client: ClientWith<"internal">;
  readonly #telemetry: ClientOptions["telemetry"];
  readonly #log: (level: LogLevel, event: string, fields?: LogFields) => void;
  readonly #worker: InoueWorker;
  readonly #readiness: Readiness;
  readonly #failover: Failover;
  #queue!: Queue<unknown>;
  #monitor!: QueueMonitor;
  #intake: Intake | undefined;
  #recovery: Recovery | undefined;
  #unobserve: (() => void) | undefined;
  #stopping: Promise<void> | undefined;
  #isStopped = false;

  constructor(client: ClientWith<"internal">, settings: FleetSettings) {
    ensureClient(client, "internal");
    const { adminToken, bootstrapSecret, name, heartbeatMs, queue } = settings;
    const { logger, logContext, telemetry } = settingsOf(client);
    const log = new FleetLog(logger);
    this.#settings = settings;
    this.#telemetry = telemetry;
    this.#failover = new Failover(isClient(settings.connection));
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
    ensure(!this.#isStopped, "the fleet's worker has been stopped: start a new one");
    if (await resolvesWithin(enqueueLimitMs, enqueueJob(this.#queue, jobId, options))) return;
    const message = `Redis did not take the message for the job ${jobId} within ${enqueueLimitMs} ms. It is safe to enqueue it again`;
    throw new TransportError({ code: "timeout", message, mayHaveSucceeded: true });
  }

  async stop(options?: { graceMs?: number | undefined }): Promise<void> {
    // A signal's name, as `process.once("SIGTERM", fleet.stop)` passes it, has no `graceMs`.
    const graceMs = options?.graceMs;
    const isValid = graceMs === undefined || (typeof graceMs === "number" && graceMs >= 0);
    ensure(typeof options !== "number" && isValid, "stop takes an object, such as { graceMs: 5000 }");
    this.#stopping ??= this.#stop(graceMs);
    await this.#stopping;
  }

  #connect(): void {
    const { queue: name, connection, bullmq } = this.#settings;
    const { prefix, telemetry } = bullmq;
    const [readiness, failover] = [this.#readiness, this.#failover];
    const onRedisError = (error: unknown): void => {
      readiness.noteCause("redis_away", error);
      failover.noteError(error);
    };
    const options: QueueOptions = { connection, ...(prefix && { prefix }), ...(telemetry && { telemetry }) };
    const queue = new Queue<unknown>(name, options);
    queue.on("error", onRedisError);
    failover.watch(clientOf(queue));
    const keys = new SharedKeys(queue, this.id);
    this.#queue = queue;
    this.#monitor = new QueueMonitor(queue, keys, {
      isWell: () => !readiness.has("backend_away") && !readiness.has("failing"),
      wantsFigures: this.#telemetry?.observeFleet !== undefined,
      onChange: () => {
        // An error from before this answer is not the cause of a later silence.
        if (this.#monitor.isConnected) readiness.noteCause("redis_away", undefined);
        this.#intake?.update();
      },
      onError: onRedisError,
      onLongSilence: () => failover.noteSilence(),
    });
    this.#intake = new Intake(this.#settings, {
      ...{ queue, readiness, failover, onRedisError },
      worker: this.#worker,
      monitor: this.#monitor,
      log: this.#log,
    });
    this.#recovery = startRecovery(this.#client, {
      ...recoveryOptions(this.#settings, queue, keys),
      onError: (error) => this.#report(error),
    });
    this.#unobserve = this.#telemetry?.observeFleet?.(() => this.#reading());
  }

  /** Tells `onError` of a failure that the process outlasts. During an outage it does not, since the log has told of that. */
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
  async #stop(graceMs: number | undefined): Promise<void> {
    const briefly = (work: Promise<unknown> | undefined): Promise<boolean> =>
      resolvesWithin(briefMs, work ?? Promise.resolve()).catch(() => false);
    this.#intake?.stopTaking();
    this.#monitor?.stop();
    this.#failover.stop();
    await Promise.all([this.#worker.stop({ graceMs }), this.#recovery?.stop()]);
    await briefly(this.#intake?.settled());
    await briefly(this.#intake?.close());
    // `close` returns at once for a connection of the user's own, which `disconnect` would drop.
    if (!(await briefly(this.#queue?.close()))) this.#queue.disconnect().catch(() => {});
    this.#unobserve?.();
    this.#isStopped = true;
  }
}
