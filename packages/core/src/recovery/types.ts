import type { AsyncClosable } from "../disposable.ts";
import type { Job } from "../generated/schemas.ts";

/** The settings of `startRecovery`. Write `RecoveryOptions<Job>` if your `onOrphan` takes the job. */
export interface RecoveryOptions<Orphan = never> {
  adminToken: string;
  /**
   * Dispatches a job again. It can be called more than once for a job, and is called again if it throws.
   * With `listQueued` or `withJobs`, it gets the job too, where that is known.
   */
  onOrphan(jobId: string, job?: Orphan): unknown;
  /**
   * Dispatches only jobs of these types. A release frees the jobs of every dead worker on the Backend, so set it if
   * another fleet runs there too. The client must have a started worker, whose token reads a job's type. Default: all.
   */
  jobTypes?: readonly string[] | undefined;
  /** Passes the job to `onOrphan`. Default: true with `listQueued`. */
  withJobs?: boolean | undefined;
  /** The time between rounds. The first is at once. Default: 30,000. */
  everyMs?: number | undefined;
  /** A worker that has been silent for this long is dead. Keep it at four heartbeats or more. Default: 120. */
  livenessSeconds?: number | undefined;
  /**
   * Watches for three eighths of the liveness before the first release, in case an outage has only just ended.
   * By default it watches if the client has a started worker, but releases at a `stop` that comes before then.
   */
  watchFirst?: boolean | undefined;
  /**
   * Releases nothing while the client's own worker is refused, since it could not notice an outage of the heartbeats
   * then. Set it if every process runs recovery. Default: false.
   */
  onlyWhileHeard?: boolean | undefined;
  /**
   * Lists the queued jobs, so that one whose message the queue has lost is dispatched again. A worker's token may
   * not list jobs: pass, say, `() => admin.jobs.list({ status: "queued", page_size: 100 })`.
   */
  listQueued?: ListQueued | undefined;
  /** Told of each release that freed a job. */
  onRelease?: ((release: { jobIds: string[]; workerIds: string[] }) => unknown) | undefined;
  /** Told of each failure. Recovery outlasts them all. */
  onError?: ((error: Error) => unknown) | undefined;
}

/** Gives jobs as a list of the client does, or as an array. */
export type ListQueued = () =>
  | AsyncIterable<Job>
  | Iterable<Job>
  | Promise<AsyncIterable<Job> | Iterable<Job>>;

/** A running recovery. */
export interface Recovery extends AsyncClosable {
  /** Starts no further round. One that is under way gets five seconds to dispatch what it has released. */
  stop(): Promise<void>;
}
