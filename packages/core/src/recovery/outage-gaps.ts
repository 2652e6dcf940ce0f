/** The liveness is four heartbeats, so this is one and a half. Every live worker sends one within that time. */
const firstWatchShare = 0.375;

/**
 * Silence proves a death only if the worker could have been heard. So this keeps the gaps in which
 * recovery did not see the Backend at work, and a worker's silence in those does not count.
 */
export class OutageGaps {
  readonly #livenessMs: number;
  readonly #longestGapMs: number;
  /** Newest first, on the clock of `performance.now`. */
  #gaps: { from: number; to: number }[] = [];
  #seenAt = performance.now();
  #hasMissed = false;

  /** Two answers that are further apart than `longestGapMs`, as after a pause, have a gap between them. */
  constructor(livenessMs: number, longestGapMs: number) {
    this.#livenessMs = livenessMs;
    this.#longestGapMs = longestGapMs;
  }

  /** How much longer than the liveness a worker must have been silent. `Infinity` during the first watch. */
  get excludedMs(): number {
    const windowFrom = performance.now() - this.#livenessMs;
    let excludedMs = 0;
    this.#gaps = this.#gaps.filter(({ from, to }) => {
      const isInWindow = to > windowFrom - excludedMs;
      if (isInWindow) excludedMs += to - from;
      return isInWindow;
    });
    return excludedMs;
  }

  /** Assumes that an outage of any length has only just ended. Gives the length of the watch. */
  watchFirst(): number {
    const watchMs = this.#livenessMs * firstWatchShare;
    this.#gaps.push({ from: -Infinity, to: this.#seenAt - this.#livenessMs + watchMs });
    return watchMs;
  }

  /** Says whether it was still going on. */
  endFirstWatch(): boolean {
    return this.#gaps.at(-1)?.from === -Infinity && Boolean(this.#gaps.pop());
  }

  noteAnswer(): void {
    const now = performance.now();
    if (this.#hasMissed || now - this.#seenAt > this.#longestGapMs)
      this.#gaps.unshift({ from: this.#seenAt, to: now });
    this.#seenAt = now;
    this.#hasMissed = false;
  }

  noteFailure(): void {
    this.#hasMissed = true;
  }
}
