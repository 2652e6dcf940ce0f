import type { SdkError } from "../errors.ts";
import type { CallOptions } from "../options.ts";
import type { InternalResource } from "../resources/internal.ts";
import type { HeartbeatRecord } from "../task/lease.ts";
import { hasStatus, mayPass } from "../task/task-failures.ts";
import { Heartbeat } from "../time/heartbeat.ts";
import type { Reporter } from "./reporter.ts";
import type { WorkerSettings } from "./settings.ts";

/** With the default grace, this keeps `stop` inside the 30 s that Kubernetes allows by default. */
const lastReportTimeoutMs = 3500;

/** The worker as the Backend knows it: its registration, its tokens and its status. */
export class Registration implements HeartbeatRecord {
  /** When the Backend last took a report of `active`. */
  lastHeartbeatAt: Date | undefined;
  heardAt: number | undefined;
  missedAt = -Infinity;
  isUnheard = false;
  suspectsOutage = false;

  readonly #internal: InternalResource;
  readonly #settings: WorkerSettings;
  readonly #reporter: Reporter;
  #heartbeat: Heartbeat | undefined;

  constructor(internal: InternalResource, settings: WorkerSettings, reporter: Reporter) {
    this.#internal = internal;
    this.#settings = settings;
    this.#reporter = reporter;
  }

  mintToken(options: CallOptions): Promise<string> {
    const { id, bootstrapSecret } = this.#settings;
    return this.#registered(options, () => this.#internal.workerToken(id, { ...options, bootstrapSecret }));
  }

  async enter(options: CallOptions): Promise<void> {
    await this.#register(options);
    await this.#reportActive(options);
    this.#heartbeat = new Heartbeat(this.#settings.heartbeatMs, (signal) => this.#beat(signal));
  }

  async stopBeating(): Promise<void> {
    await this.#heartbeat?.stop();
  }

  async reportDisabled(traceId: string, clientTimeoutMs: number): Promise<void> {
    if (!this.#heartbeat) return;
    await this.#internal
      .setWorkerStatus("disabled", { traceId, timeoutMs: Math.min(clientTimeoutMs, lastReportTimeoutMs) })
      .catch((error: unknown) => this.#reporter.error(error, { stage: "stop", traceId }));
  }

  /** After an outage, a worker must be heard before a recovery has watched for long enough to release it. */
  async #beat(signal: AbortSignal): Promise<"on time" | "soon"> {
    const traceId = this.#reporter.traceId();
    // The next beat is the retry.
    const options = { traceId, signal, timeoutMs: this.#settings.beatTimeoutMs, retry: false } as const;
    try {
      await this.#registered(options, () => this.#reportActive(options));
      return "on time";
    } catch (error) {
      this.isUnheard = true;
      this.suspectsOutage = mayPass(error) && !hasStatus(error, 401, 403);
      this.missedAt = performance.now();
      this.#reporter.error(error, { stage: "heartbeat", traceId });
      // A Backend that asks for fewer requests must not get more.
      return hasStatus(error, 429) || (error as SdkError).retryAfterMs ? "on time" : "soon";
    }
  }

  async #reportActive(options: CallOptions): Promise<void> {
    const sentAt = performance.now();
    await this.#internal.setWorkerStatus("active", options);
    this.isUnheard = false;
    this.suspectsOutage = false;
    this.heardAt = sentAt;
    this.lastHeartbeatAt = new Date();
  }

  /** A Backend can come back from an outage without knowing this worker. */
  async #registered<Result>(options: CallOptions, call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      if (!this.#settings.adminToken || !hasStatus(error, 404)) throw error;
      await this.#register(options);
      return call();
    }
  }

  async #register(options: CallOptions): Promise<void> {
    const { id, name, adminToken } = this.#settings;
    if (adminToken) await this.#internal.registerWorker({ id, name }, { ...options, adminToken });
  }
}
