import type { Job } from "../generated/schemas.ts";
import { timeOf } from "../task/backend-time.ts";

const remembered = 20;
/** On average, an ending is heard half of this share of the job's time late. */
const pollShare = 0.07;
const [shortestDelayMs, longestDelayMs, longestQuietMs] = [250, 5000, 60_000];

/** Learns from a batch's own jobs how long each type takes, so that a job is polled when it can be ready. */
export class Durations {
  /** By job type, the latest last. */
  readonly #durationsMs = new Map<string, number[]>();

  /** A job may have ended long before it was polled, so the Backend's own times count where it gives them. */
  note(type: string, heardAfterMs: number, { created_at, finished_at }: Job): void {
    const shownMs = timeOf(created_at) && timeOf(finished_at) - timeOf(created_at);
    const durationMs = shownMs > 0 ? Math.min(shownMs, heardAfterMs) : heardAfterMs * (1 - pollShare);
    this.#durationsMs.set(type, [...(this.#durationsMs.get(type) ?? []), durationMs].slice(-remembered));
  }

  /** For how long a job of this age is unlikely to end. */
  quietMs(type: string, ageMs: number): number {
    return Math.min(this.#quantileMs(type, 0.1) - ageMs, longestQuietMs);
  }

  /** The pause before the next poll of a job of this age, or nothing if no job of its type has ended yet. */
  delayMs(type: string, ageMs: number): number | undefined {
    if (!this.#durationsMs.has(type)) return undefined;
    const steadyMs = Math.min(pollShare * Math.max(this.#quantileMs(type, 0.5), ageMs), longestDelayMs);
    return Math.max(this.quietMs(type, ageMs), steadyMs, shortestDelayMs);
  }

  #quantileMs(type: string, share: number): number {
    const sorted = [...(this.#durationsMs.get(type) ?? [])].sort((left, right) => left - right);
    return sorted[Math.floor(sorted.length * share)] ?? 0;
  }
}
