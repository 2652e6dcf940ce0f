import type { Job } from "../generated/schemas.ts";
import { waitAtMost } from "../time/waiting.ts";
import type { Post } from "./post.ts";

export const longestDispatchMs = 5000;

/** The jobs that `onOrphan` has yet to take. */
export class Orphans {
  readonly #post: Post;
  readonly #owed = new Map<string, Job | undefined>();

  constructor(post: Post) {
    this.#post = post;
  }

  add(jobId: string, job: Job | undefined): void {
    this.#owed.set(jobId, job ?? this.#owed.get(jobId));
  }

  /**
   * Gives the ids that it has offered. A slow `onOrphan`, such as one that runs the job, must hold up
   * neither the others nor the next round for long.
   */
  async dispatch(): Promise<string[]> {
    if (this.#post.signal.aborted) return [];
    const owed = [...this.#owed];
    this.#owed.clear();
    const offered = new Set(owed.map(([jobId]) => jobId));
    const offers = owed.map(async ([jobId, job]) => (await this.#offer(jobId, job)) || offered.delete(jobId));
    await waitAtMost(longestDispatchMs, Promise.all(offers));
    return [...offered];
  }

  /** Gives false for another fleet's job, which that fleet's own recovery notices. */
  async #offer(jobId: string, known: Job | undefined): Promise<boolean> {
    const post = this.#post;
    const { jobTypes } = post.options;
    let job = known;
    try {
      if (jobTypes) job ??= await post.readJobIfShown(jobId);
      if (jobTypes && !jobTypes.includes(job?.job_type ?? "")) return false;
      post.log("info", "recovery.orphan", { jobId });
      // An `onOrphan` that has not asked for the job may have a second parameter of its own.
      if (!post.options.withJobs) await post.options.onOrphan(jobId);
      else await post.options.onOrphan(jobId, job ?? (await post.readJob(jobId).catch(() => undefined)));
    } catch (error) {
      this.add(jobId, job);
      post.report(error);
    }
    return true;
  }
}
