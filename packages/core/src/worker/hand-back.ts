import type { RunResult } from "../run/types.ts";
import type { Lease } from "../task/lease.ts";
import { pause } from "../time/waiting.ts";
import { whenOver } from "../time/when-over.ts";

/** A run in progress. */
export interface LeasedRun {
  lease: Lease;
  ended: Promise<RunResult<unknown>>;
}

/** For a consumer that cannot be paused. Without this wait, it would race through the whole queue, putting it back. */
const holdMs = 1000;

/** Lets a message go back to its queue when the lease of its run is over, while the run goes on. */
export class HandBack {
  /** The runs whose message has gone back. */
  readonly #withoutMessage = new Set<LeasedRun>();
  #held = 0;

  /**
   * The queue takes such a run's slot for free, and would overload the worker. So a new run starts only
   * if, for each of them, another message is being held in a slot.
   */
  get hasRoom(): boolean {
    return this.#withoutMessage.size <= this.#held;
  }

  has(run: LeasedRun): boolean {
    return this.#withoutMessage.has(run);
  }

  forget(run: LeasedRun): void {
    this.#withoutMessage.delete(run);
  }

  /** Keeps a message that cannot be run now for a moment. */
  async hold(draining: AbortSignal): Promise<void> {
    this.#held++;
    await pause(holdMs, draining);
    this.#held--;
  }

  /** Settles as the run does, or with nothing once its lease has run out. */
  awaitRun(run: LeasedRun): Promise<RunResult<unknown> | undefined> {
    this.#withoutMessage.delete(run);
    return new Promise((resolve, reject) => {
      const cancel = whenOver(
        () => run.lease.leftMs,
        () => {
          this.#withoutMessage.add(run);
          resolve(undefined);
        },
      );
      run.ended.then(resolve, reject).finally(cancel);
    });
  }
}
