/** How the Backend has taken the worker's own heartbeats. Times are on the clock of `performance.now`. */
export interface HeartbeatRecord {
  /** When the last beat that it took was sent. */
  readonly heardAt: number | undefined;
  /** When a beat last failed. */
  readonly missedAt: number;
}

/** Whether the Backend has heard the worker within a lease. If not, whatever it claimed would be released again. */
export function passesForAlive({ heardAt }: HeartbeatRecord, leaseMs: number): boolean {
  return heardAt === undefined || heardAt + leaseMs > performance.now();
}

/**
 * For how long a claim is certain. The Backend releases a task only once its worker has been silent for a lease.
 * So if an answer shows the task as ours, it stays ours for a lease after the last beat before that request.
 */
export class Lease {
  readonly #heartbeats: HeartbeatRecord;
  readonly #lengthMs: number;
  #endsAt: number;

  constructor(heartbeats: HeartbeatRecord, lengthMs: number) {
    this.#heartbeats = heartbeats;
    this.#lengthMs = lengthMs;
    this.#endsAt = this.#latestEnd();
  }

  get hasRunOut(): boolean {
    return this.leftMs <= 0;
  }

  get leftMs(): number {
    return this.#endsAt - performance.now();
  }

  get canBeRenewed(): boolean {
    return passesForAlive(this.#heartbeats, this.#lengthMs);
  }

  /** Whether this worker's beats have all been taken for a whole lease. Only then is another's silence no outage. */
  get couldHaveHeardOthers(): boolean {
    return performance.now() - this.#heartbeats.missedAt > this.#lengthMs;
  }

  /** Call it before a request, and call its result if the answer shows the task as ours. */
  renewal(): () => void {
    const endsAt = this.#latestEnd();
    return () => {
      this.#endsAt = Math.max(this.#endsAt, endsAt);
    };
  }

  #latestEnd(): number {
    return (this.#heartbeats.heardAt ?? performance.now()) + this.#lengthMs;
  }
}
