import type { Job } from "@inoue-ai/core";
import { duration, type Progress } from "../terminal/progress.ts";
import { amount, counted } from "../terminal/text.ts";
import type { Result } from "./results.ts";

/** The time left goes by this many of the latest rows, since videos come after pictures and take longer. */
const recentRows = 40;

/** Counts a run's rows and credits, for its progress bar. */
export class Meter {
  /** What the jobs that this run ordered have cost. */
  credits = 0;

  readonly #total: number;
  readonly #earlierJobs: Set<string | undefined>;
  readonly #costs = new Map<string, number>();
  readonly #endTimes = [Date.now()];
  #ended: number;
  #failed = 0;

  /** `results` are the rows as they stand before the run. */
  constructor(results: Result[]) {
    this.#total = results.length;
    this.#ended = results.filter(({ status }) => status === "succeeded").length;
    this.#earlierJobs = new Set(results.map(({ jobId }) => jobId));
  }

  /** A job's cost may show only at its end, so each sight of it replaces the one before. */
  noteJob({ id, cost_credits }: Job): void {
    if (this.#earlierJobs.has(id)) return;
    const cost = Number(cost_credits) || 0;
    this.credits += cost - (this.#costs.get(id) ?? 0);
    this.#costs.set(id, cost);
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
