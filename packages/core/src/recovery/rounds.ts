import type { SdkError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import type { ResponseInfo } from "../options.ts";
import { backendTime, silenceMs } from "../task/backend-time.ts";
import { mayPass } from "../task/failure-kinds.ts";
import type { Orphans } from "./orphans.ts";
import type { Post } from "./post.ts";
import type { Vigil } from "./vigil.ts";

const releaseLimit = 50;
/** A Backend that keeps reporting a full release must not keep a round going for ever. */
const mostReleasesPerRound = 100;

/** The list of stale jobs: those that are held, by id, and the time on the Backend's clock. */
interface Look {
  held: Map<string, Job>;
  time: number;
}

/**
 * Releases dead workers' jobs. The answer to a release can be lost, so it is not the only witness. A released job
 * that stays `running` shows in the list of stale jobs with no holder, and one that is queued again is missed from it.
 */
export class Rounds {
  readonly #post: Post;
  readonly #vigil: Vigil;
  readonly #orphans: Orphans;
  /** Held jobs that a release may free without our hearing of it. */
  readonly #watched = new Map<string, Job>();

  constructor(post: Post, vigil: Vigil, orphans: Orphans) {
    this.#post = post;
    this.#vigil = vigil;
    this.#orphans = orphans;
  }

  /** Gives the time on the Backend's clock, or nothing if the Backend is away. */
  async run(): Promise<number | undefined> {
    // Without the list, a lost answer could strand a job. But a list that is refused for good must not stop releases.
    const look = await this.#look().catch((error: unknown): Look | undefined =>
      this.#failed(error) ? undefined : { held: new Map(), time: Date.now() },
    );
    if (!look) return undefined;
    if (this.#post.caller.credentials.worker?.suspectsOutage) {
      this.#vigil.missed();
      return look.time;
    }
    this.#vigil.saw();
    const { blindMs } = this.#vigil;
    if (blindMs < Infinity) await this.#free(look, this.#post.livenessMs + blindMs);
    return look.time;
  }

  /** Notes the orphans that the list gives away. */
  async #look(): Promise<Look> {
    const { internal, options, livenessMs, signal } = this.#post;
    let response: ResponseInfo | undefined;
    const onResponse = (last: ResponseInfo): void => {
      response = last;
    };
    // A job's last beat can be later than its worker's, so the list reaches back only half as far as a release.
    const query = { older_than_minutes: Math.floor(livenessMs / 2 / 60_000) };
    const { adminToken } = options;
    const jobs = (await internal.listStaleRunningJobs(query, { adminToken, signal, onResponse })) ?? [];
    const time = backendTime(response);
    const held = new Map(jobs.filter((job) => job.claimed_by_worker_id).map((job) => [job.id, job]));

    for (const job of [...this.#watched.values(), ...jobs]) {
      if (!held.has(job.id)) this.#orphaned(job.id, job);
      else if (silenceMs(job, time) >= livenessMs / 2) this.#watched.set(job.id, job);
    }
    return { held, time };
  }

  /** `deadMs` is the silence that proves a death. */
  async #free({ held, time }: Look, deadMs: number): Promise<void> {
    // No release frees the job of a worker that has restarted under its old id. That worker needs to be handed it.
    for (const job of held.values()) {
      if (silenceMs(job, time) >= deadMs + this.#post.livenessMs) this.#orphans.add(job.id, job);
    }
    try {
      await this.#release(held, deadMs);
    } catch (error) {
      this.#failed(error);
      if (!(error as Partial<SdkError>).mayHaveSucceeded) return;
      for (const job of held.values()) this.#watched.set(job.id, job);
      await this.#look().catch((again: unknown) => this.#failed(again));
    }
  }

  async #release(held: Look["held"], deadMs: number): Promise<void> {
    const { internal, options, signal, log } = this.#post;
    const { adminToken, onRelease } = options;
    const params = { worker_liveness_seconds: Math.ceil(deadMs / 1000), limit: releaseLimit };
    for (let releases = 0; releases < mostReleasesPerRound; releases++) {
      const answer = await internal.releaseDeadWorkerClaims(params, { adminToken, signal });
      const release = { jobIds: answer?.released_job_ids ?? [], workerIds: answer?.dead_worker_ids ?? [] };
      for (const id of release.jobIds) this.#orphaned(id, held.get(id));
      if (release.jobIds.length > 0) {
        log("warn", "recovery.released", release);
        notify(() => onRelease?.(release));
      }
      if (release.jobIds.length < releaseLimit) return;
    }
  }

  #orphaned(jobId: string, job: Job | undefined): void {
    this.#orphans.add(jobId, job);
    this.#watched.delete(jobId);
  }

  /** Says whether the failure looks like an outage. */
  #failed(error: unknown): boolean {
    this.#post.report(error);
    if (mayPass(error)) this.#vigil.missed();
    return mayPass(error);
  }
}
