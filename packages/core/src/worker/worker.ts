import { notify } from "../callback.ts";
import type { Caller } from "../caller.ts";
import { atLeast, ensure, optionalFunction } from "../checks.ts";
import type { InoueClient } from "../client.ts";
import type { AsyncClosable } from "../disposable.ts";
import type {
  Download,
  DownloadCompleteParams,
  Job,
  JobCompleteParams,
  Transcription,
  TranscriptionCompleteParams,
} from "../generated/schemas.ts";
import { failureFields, type Log } from "../log.ts";
import type { CallOptions } from "../options.ts";
import { cleanSecret } from "../request/headers.ts";
import { hasStatus } from "./claim.ts";
import { Heartbeat } from "./heartbeat.ts";
import { runTask } from "./run-task.ts";
import {
  downloadRoutes,
  jobRoutes,
  type TaskRoutes,
  type TaskState,
  transcriptionRoutes,
} from "./task-routes.ts";
import type {
  Handler,
  RunOptions,
  RunResult,
  StopOptions,
  WorkerErrorContext,
  WorkerOptions,
} from "./types.ts";
import { waitAtMost } from "./waiting.ts";

/** With the default grace, this keeps `stop` inside the 30 s that Kubernetes allows by default. */
const farewellTimeoutMs = 4000;

/** Registers a worker, gives `client` a token that renews itself, and keeps reporting `active`. */
export async function startWorker(client: InoueClient, options: WorkerOptions): Promise<InoueWorker> {
  const worker = new InoueWorker(client, options);
  await worker.start();
  return worker;
}

/** Runs jobs for the Backend. Use {@link startWorker}, unless you need the worker before it may start. */
export class InoueWorker implements AsyncClosable {
  readonly id: string;

  readonly #client: InoueClient;
  readonly #caller: Caller;
  readonly #options: WorkerOptions;
  readonly #heartbeatMs: number;
  readonly #beatTimeoutMs: number;
  readonly #running = new Map<string, Promise<unknown>>();
  readonly #graceOver = new AbortController();
  #heartbeat: Heartbeat | undefined;
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;

  /** Checks the options and installs the token provider. Nothing is sent yet. */
  constructor(client: InoueClient, options: WorkerOptions) {
    ensure(client?.["~caller"], "the first argument must be an InoueClient");
    this.id = cleanSecret("the worker's id", options?.id);
    this.#client = client;
    this.#caller = client["~caller"]();
    this.#options = {
      ...options,
      bootstrapSecret: cleanSecret("bootstrapSecret", options.bootstrapSecret),
      adminToken:
        options.adminToken === undefined ? undefined : cleanSecret("adminToken", options.adminToken),
      onError: optionalFunction("onError", options.onError),
    };
    this.#heartbeatMs = atLeast("heartbeatMs", options.heartbeatMs ?? 30_000, 1);
    // A stalled beat is given up by the time the next is due.
    this.#beatTimeoutMs = Math.min(this.#caller.settings.timeoutMs, Math.max(this.#heartbeatMs, 1000));
    client.setTokenProvider(({ signal }) => this.#mintToken({ signal }));
  }

  /** Registers, reports `active` and starts the heartbeat, once. After a failure it can be called again. */
  async start(): Promise<void> {
    ensure(!this.#stopping, "the worker has been stopped: start a new one");
    this.#starting ??= this.#start().catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    });
    await this.#starting;
  }

  /**
   * Claims a job, runs `handler`, and completes or fails the job. It rejects only when the job could not be
   * claimed or ended, or when the worker is stopping: hand the id back to your queue then.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` must fit
  runJob<Result extends JobCompleteParams | void>(
    jobId: string,
    handler: Handler<Job, Result>,
    options?: RunOptions,
  ): Promise<RunResult<Result>> {
    return this.#run(jobRoutes(this.#client.internal), jobId, handler, options);
  }

  /** As `runJob`, for a download. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` must fit
  runDownload<Result extends DownloadCompleteParams | void>(
    downloadId: string,
    handler: Handler<Download, Result>,
    options?: RunOptions,
  ): Promise<RunResult<Result>> {
    return this.#run(downloadRoutes(this.#client.internal), downloadId, handler, options);
  }

  /** As `runJob`, for a transcription request. */
  runTranscription<Result extends TranscriptionCompleteParams>(
    requestId: string,
    handler: Handler<Transcription, Result>,
    options?: RunOptions,
  ): Promise<RunResult<Result>> {
    return this.#run(transcriptionRoutes(this.#client.internal), requestId, handler, options);
  }

  /**
   * Takes no new job, lets running ones finish within the grace, and reports `disabled`. A job that is still
   * running then gets its signal, and its claim is left for the Backend to release. The client stays open.
   */
  async stop({ graceMs = 25_000 }: StopOptions = {}): Promise<void> {
    atLeast("graceMs", graceMs, 0);
    this.#stopping ??= this.#stop(graceMs);
    await this.#stopping;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  async #start(): Promise<void> {
    const traceId = this.#caller.traceId(undefined);
    const options = { traceId, signal: this.#graceOver.signal };
    await this.#register(options);
    await this.#client.internal.setWorkerStatus("active", options);
    this.#heartbeat = new Heartbeat(this.#heartbeatMs, (signal) =>
      // The next beat is the retry.
      this.#reportStatus("active", "heartbeat", { signal, timeoutMs: this.#beatTimeoutMs, retry: false }),
    );
    this.#logger({ operation: "worker.start", traceId })("info", "worker.started");
  }

  async #stop(graceMs: number): Promise<void> {
    const traceId = this.#caller.traceId(undefined);
    const log = this.#logger({ operation: "worker.stop", traceId });
    log("info", "worker.stopping", { running: this.#running.size });
    const work = Promise.allSettled([this.#starting, ...this.#running.values()]);
    await waitAtMost(graceMs, work);
    this.#graceOver.abort(new Error("inoue-sdk: the worker is stopping, and the grace is over"));
    await work;
    if (this.#heartbeat) {
      await this.#heartbeat.stop();
      const timeoutMs = Math.min(this.#caller.settings.timeoutMs, farewellTimeoutMs);
      await this.#reportStatus("disabled", "stop", { traceId, timeoutMs });
    }
    log("info", "worker.stopped");
  }

  async #run<Task extends TaskState, Completion, Result>(
    routes: TaskRoutes<Task, Completion>,
    id: string,
    handler: Handler<Task, Result>,
    options: RunOptions | undefined,
  ): Promise<RunResult<Result>> {
    ensure(typeof id === "string" && id.trim(), "the id to run must be a non-empty string");
    ensure(typeof handler === "function", "the handler must be a function");
    ensure(!this.#stopping, "the worker is stopping, and takes no new job");
    const { operation } = routes;
    const traceId = this.#caller.traceId(options?.traceId);
    const key = `${operation} ${id}`;
    if (this.#running.has(key)) return { outcome: "skipped", traceId };

    const log = this.#logger({ operation, traceId, jobId: id });
    const run = this.start().then(() =>
      runTask(routes, handler, {
        id,
        workerId: this.id,
        traceId,
        signal: this.#graceOver.signal,
        heartbeatMs: this.#heartbeatMs,
        beatTimeoutMs: this.#beatTimeoutMs,
        log,
        report: (error, stage) => this.#report(error, { stage, id, traceId }),
      }),
    );
    this.#running.set(key, run);
    try {
      const result = await run;
      const { outcome, error } = result;
      const level = outcome === "failed" || outcome === "lost" ? "warn" : "info";
      log(level, `job.${outcome}`, outcome === "failed" ? failureFields(error) : undefined);
      return result;
    } finally {
      this.#running.delete(key);
    }
  }

  async #register(options: CallOptions): Promise<void> {
    const { name, adminToken } = this.#options;
    if (adminToken)
      await this.#client.internal.registerWorker({ id: this.id, name }, { ...options, adminToken });
  }

  async #mintToken(options: CallOptions): Promise<string> {
    const { bootstrapSecret, adminToken } = this.#options;
    const mint = (): Promise<string> =>
      this.#client.internal.workerToken(this.id, { ...options, bootstrapSecret });
    try {
      return await mint();
    } catch (error) {
      // A Backend can come back from an outage without knowing this worker.
      if (!adminToken || !hasStatus(error, 404)) throw error;
      await this.#register(options);
      return mint();
    }
  }

  async #reportStatus(status: string, stage: "heartbeat" | "stop", options: CallOptions): Promise<void> {
    const traceId = this.#caller.traceId(options.traceId);
    try {
      await this.#client.internal.setWorkerStatus(status, { ...options, traceId });
    } catch (error) {
      this.#report(error, { stage, traceId });
    }
  }

  #report(error: unknown, context: WorkerErrorContext): void {
    // The worker aborts its own calls once it no longer needs them.
    if ((error as { code?: unknown } | undefined)?.code === "aborted") return;
    const { stage, id: jobId, traceId } = context;
    this.#logger({ operation: `worker.${stage}`, traceId, jobId })(
      "error",
      "worker.error",
      failureFields(error),
    );
    notify(() => this.#options.onError?.(error as Error, context));
  }

  #logger(context: { operation: string; traceId: string; jobId?: string | undefined }): Log {
    return (level, event, fields) =>
      this.#caller.settings.log?.(level, event, { ...context, workerId: this.id, ...fields });
  }
}
