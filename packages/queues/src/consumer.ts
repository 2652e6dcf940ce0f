import {
  type InoueClient,
  type Job,
  type RunOptions,
  type RunReason,
  type RunResult,
  SdkError,
  UsageError,
} from "@inoue-ai/core";
import { ensure } from "@inoue-ai/core/internal";
import { checkMessage, type JobMessage } from "./message.ts";

/** The settings that every kind of queue takes. */
export interface ConsumerOptions<Data = unknown>
  extends Pick<RunOptions, "attempts" | "retryIf" | "timeoutMs"> {
  /** How long a message that is put back waits for its next delivery. Default: 5,000. */
  retryDelayMs?: number | undefined;
  /** Fails a job on the Backend once this many workers have died in it. `Infinity` keeps no count. Default: 3. */
  maxCrashes?: number | undefined;
  /** Finds the job in a message of your own shape. If it throws, the message is malformed. */
  readMessage?: ((data: Data) => JobMessage) | undefined;
  /**
   * Told of each run that this worker ends: `succeeded`, `failed` with its `error`, or `lost` with its `reason`.
   * Unlike the queue's own events, it hears of a run whose message has gone back. It may be async: the message
   * does not wait for it, but a stop does, within the grace. If it fails, `onError` is told.
   */
  onEnd?: ((ending: JobEnding & { error?: unknown }) => unknown) | undefined;
  /** Told why a message is failed, of an error for which one is put back, and of a failure of `onEnd`. */
  onError?:
    | ((error: Error, context: { jobId: string | undefined; willRetry: boolean }) => unknown)
    | undefined;
}

/** How a job ended. It is the result of an acknowledged message, and the argument of `onEnd`. */
export interface JobEnding {
  jobId: string;
  outcome: "succeeded" | "failed" | "skipped" | "lost";
  reason: RunReason | undefined;
  traceId: string;
  /** In `onEnd`: why a `failed` job failed. */
  error?: unknown;
  /**
   * In `onEnd`: the job as the handler got it. It is absent if the handler was never called, and for a download or a
   * transcription. Like `client`, it is not enumerable, so that an ending can be logged or stored as it is.
   */
  job?: Job | undefined;
  /** In `onEnd`: the client that the handler got. It is absent if the handler was never called. */
  client?: InoueClient | undefined;
}

/** What a handler was called with. */
export interface HandlerCall {
  job: Job | undefined;
  /** A mock of the worker may pass none. */
  context: { client: InoueClient } | undefined;
}

export type Verdict =
  | { action: "acknowledge"; ending: JobEnding }
  | { action: "put back"; delayMs: number; isHandedBack?: boolean }
  | { action: "fail"; error: Error; jobId: string | undefined };

/** Runs a job, a download or a transcription on a worker, with the user's handler. It tells `onCall` of each call of that. */
export type RunTask = (
  id: string,
  options: RunOptions,
  onCall: (call: HandlerCall) => void,
) => Promise<RunResult<unknown>>;

/** Runs the task that a message names, and decides what becomes of the message. It never rejects. */
export type Consume<Data> = (data: Data) => Promise<Verdict>;

/** The rules that all queues share. */
export function createConsumer<Data>(run: RunTask, options: ConsumerOptions<Data> = {}): Consume<Data> {
  const { retryDelayMs, readMessage, onEnd, onError, ...runOptions } = readOptions(options);
  const putBack = { action: "put back", delayMs: retryDelayMs } as const;
  /** An observer that throws must not change a message's fate. */
  const report = (error: Error, jobId: string | undefined, willRetry: boolean): void =>
    void (async () => onError?.(error, { jobId, willRetry }))().catch(() => {});
  function fail(why: string, cause: unknown, jobId?: string): Verdict {
    const error = new Error(`inoue-sdk: ${why}: ${cause instanceof Error ? cause.message : cause}`, {
      cause,
    });
    report(error, jobId, false);
    return { action: "fail", error, jobId };
  }
  async function tell(
    jobId: string,
    result: RunResult<unknown>,
    call: HandlerCall | undefined,
  ): Promise<void> {
    const ending = { ...endingOf(jobId, result), ...("error" in result && { error: result.error }) };
    const hidden = (value: unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
    Object.defineProperties(ending, { job: hidden(call?.job), client: hidden(call?.context?.client) });
    try {
      await onEnd?.(ending);
    } catch (error) {
      // With no `onError` here, the worker logs the failure and tells its own.
      if (!onError) throw error;
      report(error as Error, jobId, false);
    }
  }

  return async (data) => {
    let message: JobMessage;
    try {
      message = checkMessage(readMessage ? readMessage(data) : data);
    } catch (error) {
      return fail("the message is malformed", error);
    }
    const { job_id: jobId, trace_id: traceId } = message;
    let lastCall: HandlerCall | undefined;
    const tellEnd: RunOptions["onEnd"] = onEnd && ((result) => tell(jobId, result, lastCall));
    try {
      const result = await run(jobId, { ...runOptions, traceId, reclaim: true, onEnd: tellEnd }, (call) => {
        lastCall = call;
      });
      if (result.done) return { action: "acknowledge", ending: endingOf(jobId, result) };
      return { ...putBack, isHandedBack: result.isHandedBack === true };
    } catch (error) {
      if (error instanceof SdkError && error.reason === "unknown_id") {
        return fail(`the Backend does not know the job ${jobId}`, error, jobId);
      }
      if (!(error instanceof UsageError && error.reason === "worker_stopping"))
        report(error as Error, jobId, true);
      return putBack;
    }
  };
}

function endingOf(jobId: string, { outcome, reason, traceId }: RunResult<unknown>): JobEnding {
  return { jobId, outcome, reason, traceId };
}

/** A bad option is refused at once, since later it would only put every message back. */
export function readOptions<Data>(
  options: ConsumerOptions<Data>,
): ConsumerOptions<Data> & { retryDelayMs: number } {
  const {
    attempts = 1,
    retryIf,
    timeoutMs,
    maxCrashes = 3,
    retryDelayMs = 5000,
    readMessage,
    onEnd,
    onError,
    ...unknown
  } = options;
  const [misspelt] = Object.keys(unknown);
  ensure(!misspelt, `there is no option ${misspelt}: check its spelling`);
  const callbacks = { retryIf, readMessage, onEnd, onError };
  for (const [name, value] of Object.entries(callbacks)) {
    ensure(value === undefined || typeof value === "function", `${name} must be a function`);
  }
  checkCounts({ attempts, maxCrashes });
  ensure(Number.isFinite(retryDelayMs) && retryDelayMs >= 0, "retryDelayMs must be a number, 0 or more");
  ensure(
    timeoutMs === undefined || (typeof timeoutMs === "number" && timeoutMs >= 1),
    "timeoutMs must be a number, 1 or more",
  );
  return { attempts, timeoutMs, maxCrashes, retryDelayMs, ...callbacks };
}

export function checkCounts(counts: Record<string, number>): void {
  for (const [name, value] of Object.entries(counts)) {
    ensure(value >= 1 && Math.floor(value) === value, `${name} must be a whole number, 1 or more`);
  }
}
