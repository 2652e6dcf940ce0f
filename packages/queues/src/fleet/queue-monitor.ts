import type { Queue } from "bullmq";
import type { SharedKeys } from "./shared-keys.ts";
import { resolvesWithin } from "./within.ts";

const everyMs = 5000;
const readyKey = "ready";

/** What the monitor asks of its process, and tells it. */
export interface MonitorHost {
  /** Whether the process could take jobs, if Redis were there. */
  isWell(): boolean;
  /** The depth and the age cost several commands, so they are read only for telemetry. */
  wantsFigures: boolean;
  onChange(): void;
}

/** Asks Redis every few seconds. A frozen Redis raises no error, so only a read with a limit shows that it is away. */
export class QueueMonitor {
  /** Unknown until the first read has ended. */
  isConnected: boolean | undefined;
  /** Whether another process of the fleet has been ready in the last seconds. It is read while this one is not. */
  isAnotherReady = true;
  depth: number | undefined;
  ageMs: number | undefined;

  readonly #queue: Queue;
  readonly #keys: SharedKeys;
  readonly #host: MonitorHost;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Ends the wait for a read that is out, whose timer would keep the process alive. */
  #giveUp: (() => void) | undefined;
  #isStopped = false;

  constructor(queue: Queue, keys: SharedKeys, host: MonitorHost) {
    this.#queue = queue;
    this.#keys = keys;
    this.#host = host;
  }

  /** Resolves once Redis has answered, or has had its time. */
  async check(): Promise<void> {
    const reading = this.#read().then(
      () => true,
      () => false,
    );
    // One read at a time, or they would pile up in the driver while Redis is away.
    void reading.then((isConnected) => {
      this.#note(isConnected);
      if (!this.#isStopped) this.#timer = setTimeout(() => this.check(), everyMs);
    });
    const limit = new Promise<void>((resolve) => {
      this.#giveUp = resolve;
    });
    if (!(await resolvesWithin(everyMs, Promise.race([reading, limit])))) this.#note(false);
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    this.#giveUp?.();
  }

  async #read(): Promise<void> {
    const isWell = this.#host.isWell();
    if (isWell) await this.#keys.hold(readyKey, 2 * everyMs + 1000);
    // This process's own last write counts too: it may have replaced another's, and it soon expires.
    this.isAnotherReady = isWell || (await this.#keys.isHeld(readyKey));
    if (!this.#host.wantsFigures) return;
    const [counts, [oldest]] = await Promise.all([
      this.#queue.getJobCounts("waiting", "delayed", "prioritized"),
      this.#queue.getWaiting(0, 0),
    ]);
    this.depth = Object.values(counts).reduce((sum, count) => sum + count, 0);
    this.ageMs = oldest ? Math.max(0, Date.now() - oldest.timestamp) : 0;
  }

  #note(isConnected: boolean): void {
    if (this.#isStopped) return;
    this.isConnected = isConnected;
    if (!isConnected) this.depth = this.ageMs = undefined;
    this.#host.onChange();
  }
}
