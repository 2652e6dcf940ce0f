/** This many failures in a row open the breaker. */
const mostFailures = 3;
/** With four slots, a broken worker has failed this many jobs by the time that the last of them has ended. */
const mostFailuresInFourSlots = 6;
/** A worker has a mixed load if a job has failed between any of its last so many successes. */
const mixedLoadSuccesses = 20;
const firstIntervalMs = 2000;
const longestIntervalMs = 4 * 60_000;
const fastGrowth = 4;
const slowGrowthMs = 500;

/** A job whose handler is at work. */
interface Start {
  /** On the clock of `performance.now`. */
  at: number;
  /** Set if the job is a trial. */
  trial: { isBesideReady: boolean } | undefined;
}

/**
 * A circuit breaker on a worker's jobs. While it is open, the worker takes one trial job after each interval.
 *
 * Two things tell a run of bad jobs from a broken worker. A trial from the far end of the queue succeeds on a healthy
 * worker. And bad jobs soon open every breaker of a fleet, so the interval grows fast only while another worker is ready.
 */
export class Breaker {
  readonly #isAnotherReady: () => boolean;
  /** By the job's id. */
  readonly #running = new Map<string, Start>();
  #failures = 0;
  #firstFailureAt = 0;
  /** Since the last failure that was followed by a success. */
  #successes = Infinity;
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

  /** Under a mixed load, three failures in a row happen by chance, so it takes more to call the worker failing. */
  get isFailing(): boolean {
    const isLoadMixed = this.#successes <= mixedLoadSuccesses;
    return this.#failures >= (isLoadMixed ? mostFailuresInFourSlots : mostFailures);
  }

  get isTrialDue(): boolean {
    return performance.now() - this.#waitingSince >= Math.min(this.#intervalMs, longestIntervalMs);
  }

  /** Every other trial comes from the front, or bad jobs at the far end would hold up the good ones before them. */
  get isTrialFromFarEnd(): boolean {
    return this.#trials % 2 === 0;
  }

  /** A job's handler has been called. */
  noteStart(jobId: string): void {
    if (this.#running.has(jobId)) return;
    const trial = this.isOpen ? { isBesideReady: this.#isAnotherReady() } : undefined;
    this.#running.set(jobId, { at: performance.now(), trial });
    if (!trial) return;
    this.#waitingSince = performance.now();
    this.#trials++;
    if (trial.isBesideReady) this.#trialsBesideReady++;
  }

  /**
   * The outcome `refused` means that the handler blamed the job. That says nothing of this worker. Nor does a job whose
   * handler was never called, such as one that had crashed too often.
   */
  noteEnd(jobId: string, outcome: string): void {
    const start = this.#running.get(jobId);
    this.#running.delete(jobId);
    if (!start) return;
    if (outcome === "failed") this.#noteFailure();
    else if (outcome === "refused") this.#takeBack(start);
    // A job that began before the failures may have got past the fault, so it cannot close the breaker.
    else if (outcome === "succeeded" && (!this.isOpen || start.at >= this.#firstFailureAt)) this.#close();
  }

  get #intervalMs(): number {
    if (!this.#isAnotherReady()) return firstIntervalMs + slowGrowthMs * this.#trials;
    // The long intervals are there to limit the failures, so they wait until enough jobs have failed or still may.
    const excess = this.#failures + this.#running.size - mostFailuresInFourSlots;
    return firstIntervalMs * fastGrowth ** Math.min(this.#trialsBesideReady, Math.max(1, excess));
  }

  #noteFailure(): void {
    this.#failures++;
    if (this.#failures === 1) this.#firstFailureAt = performance.now();
    if (this.#failures === mostFailures) this.#waitingSince = performance.now();
  }

  /** A trial that has shown nothing is repeated at once. */
  #takeBack({ trial }: Start): void {
    if (!trial) return;
    this.#waitingSince = -Infinity;
    this.#trials--;
    if (trial.isBesideReady) this.#trialsBesideReady--;
  }

  #close(): void {
    this.#successes = this.#failures > 0 ? 1 : this.#successes + 1;
    this.#failures = 0;
    this.#trials = 0;
    this.#trialsBesideReady = 0;
    for (const start of this.#running.values()) start.trial = undefined;
  }
}
