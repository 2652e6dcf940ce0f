import type { Job } from "@inoue-ai/core";
import { costOf, endingOf } from "@inoue-ai/core/internal";
import { duration, type Progress } from "../terminal/progress.ts";
import { amount, counted } from "../terminal/text.ts";
import type { Result } from "./results.ts";
import type { Takes } from "./takes.ts";

/** The time left goes by this many of the latest rows, since videos come after pictures and take longer. */
const recentRows = 40;

/** Counts a run's rows and credits, for its progress bar. */
export class Meter {
  /** What the jobs that this run ordered have cost. */
  credits = 0;

  readonly #total: number;
  readonly #earlierJobs: Set<string>;
  readonly #costs: Map<string, number | undefined>;
  readonly #endTimes = [Date.now()];
  #ended: number;
  #failed = 0;

  /** `results` are the rows as they stand before the run, and `costs` are those of the folder's jobs so far. */
  constructor(results: Result[], costs: Map<string, number | undefined>) {
    const covered = results.filter(({ isSkipped }) => !isSkipped);
    this.#total = covered.length;
    this.#ended = covered.filter(({ status }) => status === "succeeded").length;
    this.#earlierJobs = new Set(costs.keys());
    this.#costs = new Map(costs);
  }

  /** What the folder has cost over all runs, with the takes and the rows that have been replaced. */
  totalOf({ jobs }: Takes): number {
    return [...jobs].reduce((sum, [id, credits]) => sum + (this.#costs.get(id) ?? credits ?? 0), 0);
  }

  /** A job's cost may show only at its end, so each sight of it replaces the one before. */
  noteJob(job: Job): void {
    const before = this.#costs.get(job.id);
    const cost = chargeFor(job) ?? before;
    if (!this.#earlierJobs.has(job.id)) this.credits += (cost ?? 0) - (before ?? 0);
    this.#costs.set(job.id, cost);
  }

  noteEnd({ status }: Result): void {
    this.#ended++;
    if (status !== "succeeded") this.#failed++;
    if (this.#endTimes.push(Date.now()) > recentRows) this.#endTimes.shift();
  }

  read(isWaiting: boolean): Progress {
    const [first = 0, ...later] = this.#endTimes;
    const msLeft = (((later.at(-1) ?? 0) - first) / later.length) * (this.#total - this.#ended);
    const parts = [
      `${amount(this.#ended)}/${amount(this.#total)}`,
      this.#failed > 0 && `${amount(this.#failed)} not done`,
      `${counted(this.credits, "credit")} spent`,
      isWaiting ? "waiting for the Backend" : later.length > 0 && `${duration(msLeft)} left`,
    ];
    return { text: parts.filter(Boolean).join(" · "), fraction: this.#ended / this.#total };
  }
}

/** A job that was cancelled still shows its price, though that has been refunded. */
export function chargeFor(job: Job): number | undefined {
  return endingOf(job) === "canceled" ? 0 : costOf(job);
}
