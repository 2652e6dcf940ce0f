export const longestPauseMs = 8000;
const shortestDoubtMs = 2000;

/** The first pause between looks, which is a second by default. The lists also rest for this long after each request. */
export const stepMsOf = (settleMs: number): number => Math.min(Math.max(settleMs / 30, 50), 1000);

/**
 * How long a lost order's job has been given to show. The time is counted in the pauses between answered readings,
 * so that neither an outage nor a clock that is set can shorten it.
 */
export class Settling {
  /** The jobs that could have been the lost one when the time was over. */
  suspects: Set<string> | undefined;

  readonly #settleMs: number;
  #watchedMs: number | undefined;

  constructor(settleMs: number) {
    this.#settleMs = settleMs;
  }

  get hasBegun(): boolean {
    return this.#watchedMs !== undefined;
  }

  /** For how long the settling time has been over. It is negative until then. */
  get overMs(): number {
    return (this.#watchedMs ?? -1) - this.#settleMs;
  }

  /** The suspects have had as long again to be claimed by other orders. */
  get isOverdue(): boolean {
    return this.overMs >= Math.max(this.#settleMs, shortestDoubtMs);
  }

  /** The pauses double, and are short again once the settling time is over. */
  get pauseMs(): number {
    const { overMs } = this;
    const passedMs = overMs < 0 ? (this.#watchedMs ?? 0) : overMs;
    const pauseMs = Math.min(passedMs + stepMsOf(this.#settleMs), longestPauseMs);
    return Math.ceil(overMs < 0 ? Math.min(pauseMs, -overMs) : pauseMs);
  }

  begin(hasHadItsTime: boolean): void {
    this.#watchedMs = hasHadItsTime ? this.#settleMs : 0;
  }

  notePause(pauseMs: number): void {
    if (this.#watchedMs !== undefined) this.#watchedMs += pauseMs;
  }

  /** It begins again with the next reading. */
  reset(): void {
    this.#watchedMs = undefined;
    this.suspects = undefined;
  }
}
