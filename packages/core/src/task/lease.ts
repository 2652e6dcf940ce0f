/** How the Backend has taken the worker's own heartbeats. Times are on the clock of `performance.now`. */
export interface Presence {
  /** When the last beat that it took was sent. */
  readonly heardAt: number | undefined;
  /** When a beat last failed. */
  readonly missedAt: number;
}

/**
 * For how long a claim is certain. The Backend releases a task only once its worker has been silent for a lease.
 * So an answer that shows the task as ours vouches for a lease from the worker's last beat before that request.
 */
export class Lease {
  readonly #presence: Presence;
  readonly #lengthMs: number;
  #endsAt: number;

  constructor(presence: Presence, lengthMs: number) {
    this.#presence = presence;
    this.#lengthMs = lengthMs;
    this.#endsAt = this.#latestEnd();
  }

  get hasRunOut(): boolean {
    return this.leftMs <= 0;
  }

  get leftMs(): number {
    return this.#endsAt - performance.now();
  }

  /** If not, the worker passes for dead, and whatever it claimed would be released again. */
  get canBeRenewed(): boolean {
    return this.#latestEnd() > performance.now();
  }

  /** Whether the worker has missed no beat for a whole lease, so that another's silence means something. */
  get couldHaveHeardOthers(): boolean {
    return performance.now() - this.#presence.missedAt > this.#lengthMs;
  }

  /** Call it before a request, and call its result if the answer shows the task as ours. */
  renewal(): () => void {
    const endsAt = this.#latestEnd();
    return () => {
      this.#endsAt = Math.max(this.#endsAt, endsAt);
    };
  }

  #latestEnd(): number {
    return (this.#presence.heardAt ?? performance.now()) + this.#lengthMs;
  }
}
