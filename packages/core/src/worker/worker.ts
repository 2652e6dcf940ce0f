import type { Caller } from "../call/caller.ts";
import { atLeast, ensure, ensureClient } from "../checks/values.ts";
import type { ClientWith } from "../client/create-client.ts";
import type { AsyncClosable } from "../disposable.ts";
import { UsageError } from "../errors.ts";
import type {
  Download,
  DownloadCompleteParams,
  Job,
  JobCompleteParams,
  Transcription,
  TranscriptionCompleteParams,
} from "../generated/schemas.ts";
import { runSettings } from "../run/settings.ts";
import type { Handler, RunOptions, RunResult } from "../run/types.ts";
import {
  downloadRoutes,
  jobRoutes,
  type TaskRoutes,
  type TaskState,
  transcriptionRoutes,
} from "../task/task-routes.ts";
import { waitAtMost } from "../time/waiting.ts";
import { Deliveries } from "./deliveries.ts";
import { Registration } from "./registration.ts";
import { Reporter } from "./reporter.ts";
import { warnOfOptions, workerSettings } from "./settings.ts";
import type { StopOptions, WorkerOptions, WorkerStatusReport } from "./types.ts";

/** Registers a worker, gives `client` a token that renews itself, and keeps reporting `active`. */
export async function startWorker(
  client: ClientWith<"internal">,
  options: WorkerOptions,
): Promise<InoueWorker> {
  const worker = new InoueWorker(client, options);
  await worker.start();
  return worker;
}

/** Runs jobs for the Backend. Use {@link startWorker}, unless you need the worker before it may start. */
export class InoueWorker implements AsyncClosable {
  readonly id: string;

  readonly #client: ClientWith<"internal">;
  readonly #caller: Caller;
  readonly #reporter: Reporter;
  readonly #registration: Registration;
  readonly #deliveries: Deliveries;
  readonly #draining = new AbortController();
  readonly #graceOver = new AbortController();
  #state: WorkerStatusReport["state"] = "new";
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;

  /** Checks the options and installs the token provider. Nothing is sent yet. */
  constructor(client: ClientWith<"internal">, options: WorkerOptions) {
    ensureClient(client, "internal");
    this.#client = client;
    this.#caller = client["~caller"]();
    // A second worker would make the first act under another's name.
    ensure(
      !this.#caller.credentials.worker,
      "this client has a worker already: give the next one client.with({ accessToken: undefined })",
    );
    const settings = workerSettings(options, this.#caller.settings.timeoutMs);
    warnOfOptions(options, this.#caller.settings.log);
    this.id = settings.id;
    this.#reporter = new Reporter(this.#caller, settings);
    this.#registration = new Registration(client.internal, settings, this.#reporter);
    this.#deliveries = new Deliveries({
      worker: settings,
      client,
      reporter: this.#reporter,
      heartbeats: this.#registration,
      draining: this.#draining.signal,
      graceOver: this.#graceOver.signal,
      ready: () => this.start(),
    });
    client.setTokenProvider(({ signal }) => this.#registration.mintToken({ signal }));
  }

  /** What the worker is doing now. Reading it sends nothing. */
  get status(): WorkerStatusReport {
    const { lastHeartbeatAt } = this.#registration;
    return { state: this.#state, running: this.#deliveries.running, lastHeartbeatAt };
  }

  /** Registers, reports `active` and starts the heartbeat, once. After a failure it can be called again. */
  async start(): Promise<void> {
    ensure(!this.#stopping, "the worker has been stopped: start a new one");
    this.#starting ??= this.#start().catch((error: unknown) => {
      this.#starting = undefined;
      this.#caller.credentials.worker = undefined;
      throw error;
    });
    await this.#starting;
  }

  /**
   * Claims a job, runs `handler`, and completes or fails the job. Hand the id back to your queue unless the result
   * is `done`. Do so too if it rejects, which means that the job could not be claimed or ended, or that the worker
   * is stopping. Only an error whose `reason` is `unknown_id` will never pass.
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

  /** Resolves once the runs that are in progress now have ended. Unlike `stop`, it lets new ones begin. */
  async settled(): Promise<void> {
    await this.#deliveries.settled();
  }

  /**
   * Says that a stop is coming: from now on, a run gives its job up rather than wait out a `RetryAfterError`.
   * `stop` does this itself. Call it if you wait for your consumers first.
   */
  drain(): void {
    this.#draining.abort();
  }

  /**
   * Takes no new job, lets running ones and their `onEnd` finish within the grace, and reports `disabled`. A job that
   * is still running then gets its signal, and its claim is left for the Backend to release. The client
   * stays open.
   */
  async stop(options: StopOptions = {}): Promise<void> {
    ensure(typeof options !== "number", "stop takes an object, such as { graceMs: 5000 }");
    const graceMs = atLeast("graceMs", options?.graceMs ?? 25_000, 0);
    if (!this.#stopping) {
      this.#stopping = this.#stop(graceMs, options?.keepActive === true);
      // A subclass's `drain` hears of the stop. It may call `stop` itself, so the stop is recorded first.
      this.drain();
    }
    await this.#stopping;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  async #start(): Promise<void> {
    this.#caller.credentials.worker = this.#registration;
    const traceId = this.#reporter.traceId();
    await this.#registration.enter({ traceId, signal: this.#graceOver.signal });
    if (this.#state === "new") this.#state = "active";
    this.#reporter.logger({ operation: "worker.start", traceId })("info", "worker.started");
  }

  async #stop(graceMs: number, keepsActive: boolean): Promise<void> {
    this.#state = "stopping";
    const traceId = this.#reporter.traceId();
    const log = this.#reporter.logger({ operation: "worker.stop", traceId });
    log("info", "worker.stopping", { running: this.#deliveries.running });
    this.#deliveries.close();
    this.#draining.abort();
    const work = Promise.allSettled([this.#starting, this.settled()]);
    const told = work.then(() => this.#deliveries.endingsTold());
    await waitAtMost(graceMs, told);
    this.#graceOver.abort(new Error("inoue-sdk: the worker is stopping, and the grace is over"));
    await work;
    await this.#registration.stopBeating();
    if (!keepsActive) await this.#registration.reportDisabled(traceId, this.#caller.settings.timeoutMs);
    this.#state = "stopped";
    this.#caller.credentials.worker = undefined;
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
    const settings = runSettings(options);
    if (this.#stopping)
      throw new UsageError("the worker is stopping, and takes no new job", "worker_stopping");
    const traceId = this.#caller.traceId(options?.traceId);
    const run = (): Promise<RunResult<Result>> =>
      this.#deliveries.run({ routes, id, handler, settings, traceId });
    const { telemetry } = this.#caller.settings;
    return (
      telemetry?.aroundRun?.({ operation: routes.operation, id, workerId: this.id, traceId }, run) ?? run()
    );
  }
}
