import { failureKind } from "../../retry/failure-kind.ts";
import type { Deadline } from "../../time/deadline.ts";
import { Turns } from "../../time/turns.ts";

const [shortestGapMs, longestGapMs] = [20, 4000];

/**
 * Lost orders are settled together, and would all be sent again in the same moment. So they go one after another.
 * A 429 doubles the gap between them, and any other outcome narrows it. A first request never waits here.
 */
export class Pace {
  readonly #turns = new Turns();
  #gapMs = shortestGapMs;

  turn(deadline: Deadline): Promise<void> {
    return this.#turns.take("", () => deadline.sleep(this.#gapMs), deadline);
  }

  noteOutcome(error: unknown): void {
    const factor = failureKind(error) === "rate_limited" ? 2 : 0.8;
    this.#gapMs = Math.min(Math.max(this.#gapMs * factor, shortestGapMs), longestGapMs);
  }
}
