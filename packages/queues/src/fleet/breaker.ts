/** This many failures in a row open the breaker. */
const mostFailures = 3;
const firstIntervalMs = 2000;
const longestIntervalMs = 4 * 60_000;
const fastGrowth = 4;
const slowGrowthMs = 500;

/**
 * A circuit breaker on a worker's jobs. While it is open, the worker takes one trial job after each interval.
 *
 * The worker cannot tell its own fault from a run of bad jobs, but its fleet can: bad jobs soon open every breaker.
 * So the interval grows fast while another worker is ready, and otherwise slowly.
 */
export class Breaker {
  readonly #isAnotherReady: () => boolean;
  /** By the job's id. Times are on the clock of `performance.now`. */
  readonly #startedAt = new Map<string, number>();
  #failures = 0;
  #firstFailureAt = 0;
  #trials = 0;
  #trialsBesideReady = 0;
  /** When the breaker opened, or the last trial began. */
  #waitingSince = 0;

  constructor(isAnotherReady: () => boolean) {
    this.#isAnotherReady = isAnotherReady;
  }

  get isOpen(): boolean {
    return this.#failures >= mostFailures;
  }

  get isTrialDue(): boolean {
    const intervalMs = this.#isAnotherReady()
      ? firstIntervalMs * fastGrowth ** this.#trialsBesideReady
      : firstIntervalMs + slowGrowthMs * this.#trials;
    return performance.now() - this.#waitingSince >= Math.min(intervalMs, longestIntervalMs);
  }

  /** A job's handler has been called. */
  noteStart(jobId: string): void {
    if (this.#startedAt.has(jobId)) return;
    this.#startedAt.set(jobId, performance.now());
    if (!this.isOpen) return;
    this.#waitingSince = performance.now();
    this.#trials++;
    if (this.#isAnotherReady()) this.#trialsBesideReady++;
  }

  /** A job whose handler was never called, such as one that had crashed too often, says nothing of this worker. */
  noteEnd(jobId: string, outcome: string): void {
    const startedAt = this.#startedAt.get(jobId);
    this.#startedAt.delete(jobId);
    if (startedAt === undefined) return;
    if (outcome === "failed") this.#noteFailure();
    // A job that began before the failures may have got past the fault, so it cannot close the breaker.
    else if (outcome === "succeeded" && (!this.isOpen || startedAt >= this.#firstFailureAt)) this.#reset();
  }

  #noteFailure(): void {
    this.#failures++;
    if (this.#failures === 1) this.#firstFailureAt = performance.now();
    if (this.#failures === mostFailures) this.#waitingSince = performance.now();
  }

  #reset(): void {
    this.#failures = 0;
    this.#trials = 0;
    this.#trialsBesideReady = 0;
  }
}
