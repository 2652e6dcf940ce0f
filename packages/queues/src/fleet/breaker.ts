/** This many failures in a row open the breaker. */
const mostFailures = 3;
const firstIntervalMs = 2000;
const longestIntervalMs = 4 * 60_000;
const slowGrowthMs = 500;

/**
 * A circuit breaker on a worker's jobs. While it is open, the worker takes one trial job after each interval.
 *
 * The worker cannot tell its own fault from a run of bad jobs, but its fleet can: bad jobs soon open every breaker.
 * So the interval doubles while another worker is ready, and otherwise grows slowly.
 */
export class Breaker {
  #failures = 0;
  #firstFailureAt = 0;
  #failedTrials = 0;
  /** When the breaker opened, or a trial last began or failed. */
  #waitingSince: number | undefined;
  #openedAt = 0;
  /** By the job's id, on the clock of `performance.now`. */
  readonly #startedAt = new Map<string, number>();

  get isOpen(): boolean {
    return this.#waitingSince !== undefined;
  }

  /** How long until the next trial. */
  waitMs(isAnotherReady: boolean): number {
    const trials = this.#failedTrials;
    const intervalMs = isAnotherReady
      ? firstIntervalMs * 2 ** trials
      : firstIntervalMs + slowGrowthMs * trials;
    return (this.#waitingSince ?? -Infinity) + Math.min(intervalMs, longestIntervalMs) - performance.now();
  }

  /** A job's handler has been called. */
  noteStart(jobId: string): void {
    if (this.#startedAt.has(jobId)) return;
    this.#startedAt.set(jobId, performance.now());
    if (this.isOpen) this.#waitingSince = performance.now();
  }

  /** A job whose handler was never called, such as one that had crashed too often, says nothing of this worker. */
  noteEnd(jobId: string, outcome: string): void {
    const startedAt = this.#startedAt.get(jobId);
    this.#startedAt.delete(jobId);
    if (startedAt === undefined) return;
    if (outcome === "failed") this.#noteFailure(startedAt);
    // One that began before the failures may have got past the fault.
    else if (outcome === "succeeded" && startedAt >= this.#firstFailureAt) this.#close();
  }

  #noteFailure(startedAt: number): void {
    const now = performance.now();
    if (this.#failures++ === 0) this.#firstFailureAt = now;
    if (this.#failures < mostFailures) return;
    if (!this.isOpen) this.#openedAt = now;
    else if (startedAt >= this.#openedAt + firstIntervalMs) this.#failedTrials++;
    this.#waitingSince = now;
  }

  #close(): void {
    this.#failures = 0;
    this.#failedTrials = 0;
    this.#waitingSince = undefined;
  }
}
