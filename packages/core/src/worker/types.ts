/** The settings of a worker. */
export interface WorkerOptions {
  /** A UUID that no other running process uses. */
  id: string;
  /** Shown to operators. */
  name?: string | undefined;
  /** With it, the worker registers itself. Without it, someone else must have, or the start fails with a 404. */
  adminToken?: string | undefined;
  /** Mints the worker's tokens. */
  bootstrapSecret: string;
  /** The time between heartbeats, of the worker and of each job. Default: 30,000. */
  heartbeatMs?: number | undefined;
  /** Told of failures that the worker outlasts, such as a missed heartbeat. */
  onError?: ((error: Error, context: WorkerErrorContext) => unknown) | undefined;
}

/** What the worker was doing when it met an error. */
export interface WorkerErrorContext {
  /** A failure of `onEnd` has the stage `fail` for a job that failed, and otherwise `complete`. */
  stage: "heartbeat" | "claim" | "read" | "progress" | "complete" | "fail" | "stop";
  /** The job, download or transcription, if the error concerns one. */
  id?: string;
  traceId: string;
}

/** Options of `worker.stop`. */
export interface StopOptions {
  /** How long running jobs may take to finish. Default: 25,000. */
  graceMs?: number | undefined;
  /** Does not report `disabled`, for an id that other invocations of a serverless function are using. */
  keepActive?: boolean | undefined;
}

/** What a worker is doing, for liveness and readiness probes. */
export interface WorkerStatusReport {
  state: "new" | "active" | "stopping" | "stopped";
  /** The runs in progress. */
  running: number;
  /** When the Backend last took the worker's heartbeat. */
  lastHeartbeatAt: Date | undefined;
}
