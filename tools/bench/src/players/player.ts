/** One contender's work, in the process that it keeps for a whole contest. */
export interface Player {
  /** Gets a turn ready, off the clock. */
  beforeTurn?(): Promise<void>;
  /** Plays one turn against the clock, and gives the number of calls or jobs that it did. */
  play(): Promise<number>;
  /** Makes any last check, and gives figures of its own. */
  finish?(): Promise<Extras>;
}

/** What a turn did, and what it took. */
export type Turn = Record<"count" | "seconds" | "cpuUs", number>;

export type Extras = Record<string, number>;
