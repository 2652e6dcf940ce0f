import type { SdkError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import type { ResponseInfo } from "../options.ts";
import { backendTime, silenceMs } from "../task/backend-time.ts";
import { mayPass } from "../task/task-failures.ts";
import type { Orphans } from "./orphans.ts";
import type { OutageGaps } from "./outage-gaps.ts";
import type { RecoveryContext } from "./recovery-context.ts";

const releaseLimit = 50;
/** A Backend that keeps reporting a full release must not keep a round going for ever. */
const mostReleasesPerRound = 100;

/** The list of stale jobs: those that are held, by id, and the time on the Backend's clock. */
interface StaleList {
  held: Map<string, Job>;
  time: number;
}

/**
 * Releases dead workers' jobs. The answer to a release can be lost, so the list of stale jobs is read too. A released job
 * that stays `running` shows in the list of stale jobs with no holder, and one that is queued again is missed from it.
 */
export class Rounds {
  readonly #context: RecoveryContext;
  readonly #outages: OutageGaps;
  readonly #orphans: Orphans;
  /** Held jobs that a release may free without our hearing of it. */
  readonly #watched = new Map<string, Job>();

  constructor(context: RecoveryContext, outages: OutageGaps, orphans: Orphans) {
    this.#context = context;
    this.#outages = outages;
    this.#orphans = orphans;
  }

  /** Gives the time on the Backend's clock, or nothing if the Backend is away. */
  async run(): Promise<number | undefined> {
    // Without the list, a lost answer could strand a job. But a list that is refused for good must not stop releases.
    const stale = await this.#listStale().catch((error: unknown): StaleList | undefined =>
      this.#failed(error) ? undefined : { held: new Map(), time: Date.now() },
    );
    if (!stale) return undefined;
    const { caller, options } = this.#context;
    if (caller.credentials.worker?.[options.onlyWhileHeard ? "isUnheard" : "suspectsOutage"]) {
      this.#outages.noteFailure();
      return stale.time;
    }
    this.#outages.noteAnswer();
    const { excludedMs } = this.#outages;
    if (excludedMs < Infinity) await this.#free(stale, this.#context.livenessMs + excludedMs);
    return stale.time;
  }

  /** Reads the list of stale jobs, and notes those that have lost their holder. */
  async #listStale(): Promise<StaleList> {
    const { internal, options, livenessMs, signal } = this.#context;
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
  async #free({ held, time }: StaleList, deadMs: number): Promise<void> {
    // No release frees the job of a worker that has restarted under its old id. That worker needs to be handed it.
    for (const job of held.values()) {
      if (silenceMs(job, time) >= deadMs + this.#context.livenessMs) this.#orphans.add(job.id, job);
    }
    try {
      await this.#release(held, deadMs);
    } catch (error) {
      this.#failed(error);
      if (!(error as Partial<SdkError>).mayHaveSucceeded) return;
      for (const job of held.values()) this.#watched.set(job.id, job);
      await this.#listStale().catch((again: unknown) => this.#failed(again));
    }
  }

  async #release(held: StaleList["held"], deadMs: number): Promise<void> {
    const { internal, options, signal, log } = this.#context;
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
    this.#context.report(error);
    if (mayPass(error)) this.#outages.noteFailure();
    return mayPass(error);
  }
}
