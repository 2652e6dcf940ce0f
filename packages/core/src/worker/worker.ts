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
import { cleanSecret } from "../request/headers.ts";
import { Presence, type WorkerSettings } from "./presence.ts";
import { Reporter } from "./reporter.ts";
import {
  downloadRoutes,
  jobRoutes,
  type TaskRoutes,
  type TaskState,
  transcriptionRoutes,
} from "./task-routes.ts";
import { TaskRunner } from "./task-runner.ts";
import type { Handler, RunOptions, RunResult, StopOptions, WorkerOptions } from "./types.ts";
import { waitAtMost } from "./waiting.ts";

/** The credentials that a started worker is using. A second worker would make it act under another's name. */
const inUse = /* @__PURE__ */ new WeakSet<object>();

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
  readonly #reporter: Reporter;
  readonly #presence: Presence;
  readonly #runner: TaskRunner;
  readonly #graceOver = new AbortController();
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;

  /** Checks the options and installs the token provider. Nothing is sent yet. */
  constructor(client: InoueClient, options: WorkerOptions) {
    ensure(client?.["~caller"], "the first argument must be an InoueClient");
    this.#client = client;
    this.#caller = client["~caller"]();
    ensure(
      !inUse.has(this.#caller.credentials),
      "this client has a worker already: give the next one client.with({ accessToken: undefined })",
    );
    const settings = workerSettings(options, this.#caller.settings.timeoutMs);
    this.id = settings.id;
    this.#reporter = new Reporter(this.#caller, settings);
    this.#presence = new Presence(client.internal, settings, this.#reporter);
    this.#runner = new TaskRunner(settings, this.#reporter, this.#graceOver.signal);
    client.setTokenProvider(({ signal }) => this.#presence.mintToken({ signal }));
  }

  /** Registers, reports `active` and starts the heartbeat, once. After a failure it can be called again. */
  async start(): Promise<void> {
    ensure(!this.#stopping, "the worker has been stopped: start a new one");
    this.#starting ??= this.#start().catch((error: unknown) => {
      this.#starting = undefined;
      inUse.delete(this.#caller.credentials);
      throw error;
    });
    await this.#starting;
  }

  /**
   * Claims a job, runs `handler`, and completes or fails the job. It rejects only when the job could not be
   * claimed or ended, or when the worker is stopping: hand the id back to your queue, unless no such job exists.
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
  async stop(options: StopOptions = {}): Promise<void> {
    ensure(typeof options !== "number", "stop takes an object, such as { graceMs: 5000 }");
    const graceMs = atLeast("graceMs", options?.graceMs ?? 25_000, 0);
    this.#stopping ??= this.#stop(graceMs);
    await this.#stopping;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  async #start(): Promise<void> {
    inUse.add(this.#caller.credentials);
    const traceId = this.#reporter.traceId();
    await this.#presence.enter({ traceId, signal: this.#graceOver.signal });
    this.#reporter.logger({ operation: "worker.start", traceId })("info", "worker.started");
  }

  async #stop(graceMs: number): Promise<void> {
    const traceId = this.#reporter.traceId();
    const log = this.#reporter.logger({ operation: "worker.stop", traceId });
    log("info", "worker.stopping", { running: this.#runner.running.size });
    this.#runner.close();
    const work = Promise.allSettled([this.#starting, ...this.#runner.running.values()]);
    await waitAtMost(graceMs, work);
    this.#graceOver.abort(new Error("inoue-sdk: the worker is stopping, and the grace is over"));
    await work;
    await this.#presence.leave(traceId, this.#caller.settings.timeoutMs);
    inUse.delete(this.#caller.credentials);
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
    const traceId = this.#caller.traceId(options?.traceId);
    return this.#runner.run({ routes, id, handler, traceId, ready: () => this.start() });
  }
}

function workerSettings(options: WorkerOptions, clientTimeoutMs: number): WorkerSettings {
  const id = cleanSecret("the worker's id", options?.id);
  const heartbeatMs = atLeast("heartbeatMs", options.heartbeatMs ?? 30_000, 1);
  return {
    id,
    name: options.name,
    bootstrapSecret: cleanSecret("bootstrapSecret", options.bootstrapSecret),
    adminToken: options.adminToken === undefined ? undefined : cleanSecret("adminToken", options.adminToken),
    onError: optionalFunction("onError", options.onError),
    heartbeatMs,
    // A stalled beat is given up by the time the next is due.
    beatTimeoutMs: Math.min(clientTimeoutMs, Math.max(heartbeatMs, 1000)),
  };
}
