import type { InFlight } from "../call/in-flight.ts";

const pollsPerSecond = 10;
const burst = 30;
/** Up to this many waits cost too little to be held back. */
const fewWaits = 4;
const [mostAtOnce, mostBesideOtherCalls] = [8, 3];
/** A poll that takes longer than this no longer keeps others out. workerd never ends that of a finished request. */
const longestPollMs = 10_000;

/**
 * The polls that all of a client's waits may make between them. It holds only numbers, and each wait keeps its own
 * timer, because workerd lets no request wait for another's.
 */
export class PollBudget {
  waits = 0;

  readonly #calls: InFlight;
  readonly #polls = new Set<{ since: number }>();
  #tokens = burst;
  #refilledAt = Date.now();

  constructor(calls: InFlight) {
    this.#calls = calls;
  }

  /** How long a wait that was refused should pause before it asks again. */
  get retryMs(): number {
    return Math.min(1000, 20 + this.waits);
  }

  /**
   * Lets a poll begin, and gives the function to call at its end. A poll that finds an ending is free.
   * One that `isUrgent`, because it is likely to, needs only a place.
   */
  begin(isUrgent: boolean): ((hasEnded: boolean) => void) | undefined {
    const now = Date.now();
    this.#tokens = Math.min(
      burst,
      this.#tokens + (Math.max(0, now - this.#refilledAt) * pollsPerSecond) / 1000,
    );
    this.#refilledAt = now;
    for (const poll of this.#polls) if (Math.abs(now - poll.since) > longestPollMs) this.#polls.delete(poll);

    // Few polls at once means few ahead of a new call, in a rate limit's queue or in the pool's.
    const places = this.#calls.count > this.#polls.size ? mostBesideOtherCalls : mostAtOnce;
    const isMany = this.waits > fewWaits;
    const cost = isMany && !isUrgent ? 1 : 0;
    if (isMany && (this.#polls.size >= places || this.#tokens < cost)) return undefined;
    const poll = { since: now };
    this.#tokens -= cost;
    this.#polls.add(poll);
    return (hasEnded) => {
      this.#polls.delete(poll);
      if (hasEnded) this.#tokens += cost;
    };
  }
}
