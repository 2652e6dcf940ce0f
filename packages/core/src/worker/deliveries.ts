import type { ClientWith } from "../client/create-client.ts";
import { failureFields, type Log } from "../observability/log.ts";
import { Run } from "../run/run.ts";
import { RunLock } from "../run/run-lock.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Handler, RunResult } from "../run/types.ts";
import { type HeartbeatRecord, Lease, passesForAlive } from "../task/lease.ts";
import { RemoteTask } from "../task/remote-task.ts";
import type { TaskRoutes, TaskState } from "../task/task-routes.ts";
import { HandBack, type LeasedRun } from "./hand-back.ts";
import type { Reporter } from "./reporter.ts";
import type { WorkerSettings } from "./settings.ts";

/** One id that a queue has handed to the worker, and what to do with it. */
export interface Delivery<Task extends TaskState, Completion, Result> {
  routes: TaskRoutes<Task, Completion>;
  id: string;
  handler: Handler<Task, Result>;
  settings: RunSettings;
  traceId: string;
}

/** What all the deliveries to one worker share. */
export interface DeliveryHost {
  worker: WorkerSettings;
  client: ClientWith<"internal">;
  reporter: Reporter;
  heartbeats: HeartbeatRecord;
  draining: AbortSignal;
  graceOver: AbortSignal;
  /** Settles once the worker has started. */
  ready(): Promise<void>;
}

/** Runs the ids that are delivered to one worker, each no more than once at a time. */
export class Deliveries {
  readonly #host: DeliveryHost;
  readonly #runLock = new RunLock();
  readonly #handBack = new HandBack();
  readonly #runs = new Map<string, LeasedRun>();
  /** Running tasks that were delivered again meanwhile. */
  readonly #redelivered = new Set<string>();
  /** Tasks whose run rejected while it may have held the claim. The next delivery picks that claim up. */
  readonly #unsettled = new Set<string>();
  /** The calls of `onEnd` that are still at work. */
  readonly #endings = new Set<Promise<void>>();
  #isClosed = false;

  constructor(host: DeliveryHost) {
    this.#host = host;
  }

  get running(): number {
    return this.#runs.size;
  }

  async run<Task extends TaskState, Completion, Result>(
    delivery: Delivery<Task, Completion, Result>,
  ): Promise<RunResult<Result>> {
    const { routes, id, settings, traceId } = delivery;
    const key = `${routes.operation} ${id.toLowerCase()}`;
    const log = this.#host.reporter.logger({ operation: routes.operation, traceId, jobId: id });
    const held = { outcome: "skipped", reason: "held", done: false, traceId } as const;
    const handedBack = { ...held, isHandedBack: true } as const;

    const { handBack, concurrency } = settings;
    if (handBack && !this.#mayGoAhead(key, concurrency)) {
      if (!concurrency) await this.#handBack.hold(this.#host.draining);
      if (!this.#mayGoAhead(key, concurrency)) return handedBack;
    }
    const earlier = this.#runs.get(key);
    if (earlier && !(settings.handBack && this.#handBack.has(earlier))) {
      this.#redelivered.add(key);
      return held;
    }
    const run = earlier ?? this.#begin(key, delivery, log);
    const result = await (settings.handBack ? this.#handBack.awaitRun(run) : run.ended);
    if (!result) log("warn", "job.handed_back");
    return (result as RunResult<Result> | undefined) ?? handedBack;
  }

  async settled(): Promise<void> {
    await Promise.allSettled([...this.#runs.values()].map(({ ended }) => ended));
  }

  /** Resolves once the calls of `onEnd` that are at work now have returned. */
  async endingsTold(): Promise<void> {
    await Promise.all(this.#endings);
  }

  /** Starts nothing anew from now on. */
  close(): void {
    this.#isClosed = true;
  }

  /** A worker claims nothing while it could be taken for dead, or while the job would have to wait. */
  #mayGoAhead(key: string, concurrency: number | undefined): boolean {
    const run = this.#runs.get(key);
    if (run) return !run.lease.hasRunOut;
    const { heartbeats, worker } = this.#host;
    const hasRoom = concurrency ? this.#runs.size < concurrency : this.#handBack.hasRoom;
    return (
      hasRoom && !this.#isClosed && passesForAlive(heartbeats, worker.leaseMs) && !this.#runLock.isReserved
    );
  }

  #begin<Task extends TaskState, Completion, Result>(
    key: string,
    delivery: Delivery<Task, Completion, Result>,
    log: Log,
  ): LeasedRun {
    const { routes, id, traceId } = delivery;
    const { worker, heartbeats, reporter, graceOver, ready } = this.#host;
    const lease = new Lease(heartbeats, worker.leaseMs);
    const remote = new RemoteTask(routes, {
      id,
      traceId,
      worker,
      lease,
      log,
      signal: graceOver,
      report: (error, stage) => reporter.error(error, { stage, id, traceId }),
    });
    const ended = ready()
      .then(() => this.#runToEnd(key, remote, delivery))
      .finally(() => {
        this.#runs.delete(key);
        this.#redelivered.delete(key);
        this.#handBack.forget(run);
      });
    const run = { lease, ended };
    this.#runs.set(key, run);
    return run;
  }

  async #runToEnd<Task extends TaskState, Completion, Result>(
    key: string,
    remote: RemoteTask<Task, Completion>,
    delivery: Delivery<Task, Completion, Result>,
  ): Promise<RunResult<Result>> {
    const { handler, settings } = delivery;
    const { client, draining } = this.#host;
    const { log } = remote.context;
    const memory = { mayHold: this.#unsettled.has(key), onMayHold: () => this.#unsettled.add(key) };
    const run = new Run(remote, { handler, settings, client, memory, runLock: this.#runLock, draining });
    const result = await run.toEnd().catch((error: unknown) => {
      log("warn", "job.rejected", failureFields(error));
      throw error;
    });
    const { outcome, reason, error } = result;
    this.#unsettled.delete(key);
    const level = outcome === "failed" || outcome === "lost" ? "warn" : "info";
    log(level, `job.${outcome}`, outcome === "failed" ? failureFields(error) : reason && { reason });
    if (outcome !== "skipped") this.#tellEnding(remote, settings, result);

    // A released job can be dispatched to the very worker that has yet to notice the loss. That delivery
    // was skipped, and there may be no other.
    const isOwedRun = reason === "taken" && !settings.handBack && this.#redelivered.delete(key);
    if (!isOwedRun || this.#isClosed) return result;
    const second = await this.#runToEnd(key, remote, delivery);
    return second.outcome === "skipped" ? result : second;
  }

  #tellEnding<Task extends TaskState, Completion>(
    { context }: RemoteTask<Task, Completion>,
    { onEnd }: RunSettings,
    result: RunResult<unknown>,
  ): void {
    if (!onEnd) return;
    const told = (async () => void (await onEnd(result)))()
      .catch((error: unknown) => context.report(error, result.outcome === "failed" ? "fail" : "complete"))
      .finally(() => this.#endings.delete(told));
    this.#endings.add(told);
  }
}
