import { longestTimerMs } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import { notify } from "../observability/callback.ts";
import type { Cancellation } from "../transport.ts";
import { watchSignal } from "./signal-watch.ts";

/** The time that a call, or one attempt, has left. Every wait goes through one, so none outlives it. */
export class Deadline implements Cancellation {
  /** When the time is up, on the clock of `Date.now`. */
  readonly at: number;
  /** Why it was cut short, once it has been. */
  reason: TransportError | undefined;

  readonly #listeners: ((reason: Error) => void)[] = [];
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #unwatch: (() => void) | undefined;
  #controller: AbortController | undefined;

  constructor(timeoutMs: number, signal?: AbortSignal) {
    this.at = Date.now() + timeoutMs;
    if (timeoutMs < Infinity) {
      const expire = (): void =>
        this.abort(new TransportError({ code: "timeout", message: `timed out after ${timeoutMs} ms` }));
      this.#timer = setTimeout(expire, Math.min(timeoutMs, longestTimerMs));
    }
    if (!signal) return;
    this.#unwatch = watchSignal(signal, () =>
      this.abort(
        new TransportError({ code: "aborted", message: "the call was aborted", cause: signal.reason }),
      ),
    );
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = new AbortController();
      this.#controller = controller;
      this.onAbort((reason) => controller.abort(reason));
    }
    return this.#controller.signal;
  }

  onAbort(listener: (reason: Error) => void): void {
    if (this.reason) listener(this.reason);
    else this.#listeners.push(listener);
  }

  abort(reason: TransportError): void {
    this.reason ??= reason;
    for (const listener of this.#listeners.splice(0)) notify(() => listener(reason));
  }

  /** A shorter deadline that also ends with this one. */
  within(timeoutMs: number): Deadline {
    const inner = new Deadline(timeoutMs);
    this.onAbort((reason) => inner.abort(reason as TransportError));
    return inner;
  }

  /** Settles as `work` does, or rejects on cancellation, even if `work` takes no notice. */
  race<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.onAbort(reject);
      work.then(resolve, reject);
    });
  }

  sleep(delayMs: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, Math.min(delayMs, longestTimerMs));
      this.onAbort((reason) => {
        clearTimeout(timer);
        reject(reason);
      });
    });
  }

  /** Lets go of the timer, the caller's signal and the listeners. */
  end(): void {
    clearTimeout(this.#timer);
    this.#unwatch?.();
    this.#listeners.length = 0;
  }
}

/** Races `work` against a deadline of its own, which ends with it. */
export function withDeadline<Result>(
  work: Promise<Result>,
  timeoutMs: number,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const deadline = new Deadline(timeoutMs, signal);
  return deadline.race(work).finally(() => deadline.end());
}
