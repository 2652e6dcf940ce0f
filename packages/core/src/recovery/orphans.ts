import type { Job } from "../generated/schemas.ts";
import { waitAtMost } from "../time/waiting.ts";
import type { RecoveryContext } from "./recovery-context.ts";

export const longestDispatchMs = 5000;

/** The jobs that `onOrphan` has yet to take. */
export class Orphans {
  readonly #context: RecoveryContext;
  readonly #pending = new Map<string, Job | undefined>();

  constructor(context: RecoveryContext) {
    this.#context = context;
  }

  add(jobId: string, job: Job | undefined): void {
    this.#pending.set(jobId, job ?? this.#pending.get(jobId));
  }

  /**
   * Gives the ids that it has offered. A slow `onOrphan`, such as one that runs the job, must hold up
   * neither the others nor the next round for long.
   */
  async dispatch(): Promise<string[]> {
    if (this.#context.signal.aborted) return [];
    const pending = [...this.#pending];
    this.#pending.clear();
    const offered = new Set(pending.map(([jobId]) => jobId));
    const offers = pending.map(
      async ([jobId, job]) => (await this.#offer(jobId, job)) || offered.delete(jobId),
    );
    await waitAtMost(longestDispatchMs, Promise.all(offers));
    return [...offered];
  }

  /** Gives false for another fleet's job, which that fleet's own recovery notices. */
  async #offer(jobId: string, known: Job | undefined): Promise<boolean> {
    const context = this.#context;
    const { jobTypes } = context.options;
    let job = known;
    try {
      if (jobTypes) job ??= await context.readJobIfShown(jobId);
      if (jobTypes && !jobTypes.includes(job?.job_type ?? "")) return false;
      context.log("info", "recovery.orphan", { jobId });
      // An `onOrphan` that has not asked for the job may have a second parameter of its own.
      if (!context.options.withJobs) await context.options.onOrphan(jobId);
      else
        await context.options.onOrphan(jobId, job ?? (await context.readJob(jobId).catch(() => undefined)));
    } catch (error) {
      this.add(jobId, job);
      context.report(error);
    }
    return true;
  }
}
