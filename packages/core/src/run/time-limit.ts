import { watchSignal } from "../time/signal-watch.ts";
import { whenOver } from "../time/when-over.ts";

/** A run's `timeoutMs`. Its clock stands still while the handler waits for the Backend, so no outage uses it up. */
export class TimeLimit {
  readonly #limitMs: number;
  readonly #controller = new AbortController();
  readonly #unwatch: () => void;
  #endsAt: number;
  #disarm: (() => void) | undefined;
  #waits = 0;
  #waitingSince = 0;
  #hasEnded = false;

  constructor(limitMs: number, lost: AbortSignal) {
    this.#limitMs = limitMs;
    this.#endsAt = performance.now() + limitMs;
    this.#unwatch = watchSignal(lost, () => this.#controller.abort(lost.reason));
    this.#arm();
  }

  /** Fires when the time is up, or the task is lost. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  async except(wait: Promise<void>): Promise<void> {
    if (this.#waits++ === 0) this.#waitingSince = performance.now();
    this.#disarm?.();
    try {
      await wait;
    } finally {
      if (--this.#waits === 0) {
        this.#endsAt += performance.now() - this.#waitingSince;
        this.#arm();
      }
    }
  }

  end(): void {
    this.#hasEnded = true;
    this.#disarm?.();
    this.#unwatch();
  }

  #arm(): void {
    if (this.#hasEnded) return;
    const message = `the job did not end within its timeoutMs of ${this.#limitMs}`;
    this.#disarm = whenOver(
      () => this.#endsAt - performance.now(),
      () => this.#controller.abort(Object.assign(new Error(message), { code: "job_timeout" })),
    );
  }
}
