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
  stage: "heartbeat" | "claim" | "read" | "progress" | "complete" | "fail" | "stop";
  /** The job, download or transcription, if the error concerns one. */
  id?: string;
  traceId: string;
}

/** What a handler gets beside the job. */
export interface HandlerContext {
  /** Fires when the job is cancelled, the claim is taken away, or the grace of `stop` runs out. */
  signal: AbortSignal;
  /** Reports progress without waiting. Of the reports made while one is on its way, the last is sent. */
  progress(progress: Record<string, unknown>): void;
  /** The trace id of all the worker's calls for this job. */
  traceId: string;
}

/** Does the work. What it returns completes the job, and what it throws fails it. */
export type Handler<Task, Result> = (task: Task, context: HandlerContext) => Result | Promise<Result>;

/** Options of `runJob`, `runDownload` and `runTranscription`. */
export interface RunOptions {
  /** The trace to continue, such as one that came with the queue's message. */
  traceId?: string | undefined;
}

/**
 * How a run ended. `skipped`: someone else has the job, or it is over. `lost`: the claim was taken away, or
 * left behind at `stop`. If the handler returned, `result` has its value, even where the Backend has not.
 */
export type RunResult<Result> = { traceId: string } & (
  | { outcome: "succeeded"; result: Result; error?: undefined }
  | { outcome: "failed"; result?: Result | undefined; error: unknown }
  | { outcome: "skipped" | "lost"; result?: Result | undefined; error?: undefined }
);

/** Options of `worker.stop`. */
export interface StopOptions {
  /** How long running jobs may take to finish. Default: 25,000. */
  graceMs?: number | undefined;
}
