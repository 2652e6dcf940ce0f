import type { Queue } from "bullmq";
import type { SharedKeys } from "./shared-keys.ts";

const everyMs = 5000;
/** A process that is busy, or a Redis that is, can be silent for a few seconds with nothing wrong on the way. */
const longSilenceMs = 3 * everyMs;
const keyLastsMs = 2 * everyMs + 1000;

/** What the monitor asks of its process, and tells it. */
export interface MonitorHost {
  /** Whether the process could take jobs, if Redis were there. */
  isWell(): boolean;
  /** The depth and the age cost several commands, so they are read only for telemetry. */
  wantsFigures: boolean;
  onChange(): void;
  onError(error: unknown): void;
  /** Called again and again while Redis has not answered for long. */
  onLongSilence(): void;
}

/** Asks Redis every few seconds. A frozen Redis raises no error, so only a time limit shows that it is away. */
export class QueueMonitor {
  /** Unknown until the first check has ended. */
  isConnected: boolean | undefined;
  /** Whether another process of the fleet has been ready in the last seconds. It is read while this one is not. */
  isAnotherReady = true;
  depth: number | undefined;
  ageMs: number | undefined;

  readonly #queue: Queue;
  readonly #keys: SharedKeys;
  readonly #host: MonitorHost;
  /** During a check it times Redis's silence, and otherwise the wait for the next check. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isStopped = false;

  constructor(queue: Queue, keys: SharedKeys, host: MonitorHost) {
    this.#queue = queue;
    this.#keys = keys;
    this.#host = host;
  }

  /** Resolves once Redis has answered. Only then is the next check planned, or checks would pile up in the driver. */
  async check(): Promise<void> {
    this.#after(everyMs, () => {
      this.#note(false);
      this.#watchSilence(longSilenceMs - everyMs);
    });
    try {
      await this.#ask();
      this.#note(true);
    } catch (error) {
      this.#host.onError(error);
      this.#note(false);
    }
    this.#after(everyMs, () => this.check());
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  async #ask(): Promise<void> {
    const isWell = this.#host.isWell();
    // Nobody reads the second key. A check must write something, since a replica or a full Redis still answers reads.
    await this.#keys.hold(isWell ? "ready" : "not-ready", keyLastsMs);
    // This process's own last write counts too: it may have replaced another's, and it soon expires.
    this.isAnotherReady = isWell || (await this.#keys.isHeld("ready"));
    if (!this.#host.wantsFigures) return;
    const [counts, [oldest]] = await Promise.all([
      this.#queue.getJobCounts("waiting", "delayed", "prioritized"),
      this.#queue.getWaiting(0, 0),
    ]);
    this.depth = Object.values(counts).reduce((sum, count) => sum + count, 0);
    this.ageMs = oldest ? Math.max(0, Date.now() - oldest.timestamp) : 0;
  }

  #watchSilence(forMs: number): void {
    this.#after(forMs, () => {
      this.#host.onLongSilence();
      this.#watchSilence(longSilenceMs);
    });
  }

  #after(delayMs: number, work: () => void): void {
    clearTimeout(this.#timer);
    if (!this.#isStopped) this.#timer = setTimeout(work, delayMs);
  }

  #note(isConnected: boolean): void {
    if (this.#isStopped) return;
    this.isConnected = isConnected;
    if (!isConnected) this.depth = this.ageMs = undefined;
    this.#host.onChange();
  }
}
