import { longestTimerMs } from "../checks/values.ts";
import type { RunResult } from "../run/types.ts";
import type { Lease } from "../task/lease.ts";
import { pause } from "../time/waiting.ts";

/** A run in progress. */
export interface LeasedRun {
  lease: Lease;
  ended: Promise<RunResult<unknown>>;
}

/** Without this wait, a worker that can start nothing would race through the whole queue, putting it back. */
const lingerMs = 1000;

/** Lets a message go back to its queue when the lease of its run is over, while the run goes on. */
export class HandBack {
  /** The runs whose message has gone back. */
  readonly #unattended = new Set<LeasedRun>();
  #lingering = 0;

  /**
   * The queue takes such a run's slot for free, and would overload the worker. So a new run starts only
   * if, for each of them, another message is lingering in a slot.
   */
  get hasRoom(): boolean {
    return this.#unattended.size <= this.#lingering;
  }

  has(run: LeasedRun): boolean {
    return this.#unattended.has(run);
  }

  forget(run: LeasedRun): void {
    this.#unattended.delete(run);
  }

  /** Keeps a message that cannot be run now for a moment. */
  async linger(draining: AbortSignal): Promise<void> {
    this.#lingering++;
    await pause(lingerMs, draining);
    this.#lingering--;
  }

  /** Settles as the run does, or with nothing once its lease has run out. */
  attend(run: LeasedRun): Promise<RunResult<unknown> | undefined> {
    this.#unattended.delete(run);
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const check = (): void => {
        const { leftMs } = run.lease;
        if (leftMs > 0) {
          timer = setTimeout(check, Math.min(leftMs, longestTimerMs));
          return;
        }
        this.#unattended.add(run);
        resolve(undefined);
      };
      check();
      run.ended.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}
