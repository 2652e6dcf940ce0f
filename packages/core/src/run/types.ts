import type { InoueClient } from "../client.ts";
import type { ProgressReport } from "../generated/schemas.ts";

/** The part of a {@link JobContext} that a handler can ask for, and a test of one must build. */
export interface HandlerContext {
  /** Fires when the job is cancelled, the claim is taken away, or `timeoutMs` or the grace of `stop` runs out. */
  signal: AbortSignal;
  /** Reports progress without waiting. Of the reports made while one is on its way, the last is sent. */
  progress(progress: ProgressReport): void;
  /** The trace id of all the worker's calls for this job. */
  traceId: string;
  attempt?: number;
  client?: InoueClient;
}

/** What a handler gets beside the job. */
export interface JobContext extends HandlerContext {
  /** Counts from 1, up to the run's `attempts`. */
  attempt: number;
  /** The worker's client, with the job's trace id. One from `createClient` has only the resources that it was given. */
  client: InoueClient;
}

/** Does the work. What it returns completes the job, and what it throws fails it. */
export type Handler<Task, Result> = (task: Task, context: JobContext) => Result | Promise<Result>;

/** Options of `runJob`, `runDownload` and `runTranscription`. */
export interface RunOptions {
  /** The trace to continue, such as one that came with the queue's message. */
  traceId?: string | undefined;
  /** How often the handler may run, with backoff, while the claim is kept. Default: 1. */
  attempts?: number | undefined;
  /** Says which of the handler's errors earn another attempt. Default: all but a `NonRetryableError`. */
  retryIf?: ((error: unknown) => boolean) | undefined;
  /**
   * Fails the job, with the code `worker_crashed`, once this many workers have died in it. The count is kept
   * as `inoue_starts` in the job's progress. Default: no limit, and no count.
   */
  maxCrashes?: number | undefined;
  /**
   * Fires the handler's signal, and fails the job with the code `job_timeout`, after this long. It covers all
   * attempts and the waits between them, but not the time that a step waits for the Backend. Default: no limit.
   */
  timeoutMs?: number | undefined;
  /** If the job is released and no other worker has taken it, takes it back and carries on. Default: false. */
  reclaim?: boolean | undefined;
  /**
   * For a queue's consumer. Resolves as `held`, so that the message can go to another worker, when this one cannot
   * start the job now, or the Backend has not confirmed its claim for four heartbeats. A handler that is at work
   * goes on, and a later delivery of the id joins its run. Default: false.
   */
  handBack?: boolean | undefined;
  /**
   * With `handBack`, for a consumer that stops taking messages while it is full. A job is handed back at once if this
   * many runs are in progress, counting those whose message has gone back.
   */
  concurrency?: number | undefined;
  /**
   * Told how the run ended, unless it was skipped. It hears of a run that was handed back too. It may be async: the
   * run does not wait for it, but `stop` does, within the grace. If it fails, the worker's `onError` is told.
   */
  onEnd?: ((result: RunResult<unknown>) => unknown) | undefined;
}

/**
 * How a run ended. `done` is true only when the Backend shows the job as ended: acknowledge the queue's message
 * then, and put it back otherwise. If the handler returned, `result` has its value, even where the Backend has not.
 */
export type RunResult<Result> = { traceId: string } & (
  | { outcome: "succeeded"; done: true; reason?: undefined; result: Result; error?: undefined }
  | { outcome: "failed"; done: true; reason?: undefined; result?: Result | undefined; error: unknown }
  | {
      outcome: "skipped" | "lost";
      done: boolean;
      reason: RunReason;
      /** Set when `handBack` gave the message up for this worker's own sake, so that another should have it. */
      isHandedBack?: true;
      result?: Result | undefined;
      error?: undefined;
    }
);

/**
 * Why a run was `skipped`: the job is `finished`, or `held` by a worker, perhaps a dead one. Or why it was `lost`:
 * the job was `canceled`, `finished` by another worker or `taken` away, or the grace ran out and it was `stopped`.
 */
export type RunReason = "finished" | "held" | "canceled" | "taken" | "stopped";
