import { failureFields } from "../log.ts";
import type { WorkerSettings } from "./presence.ts";
import type { Reporter } from "./reporter.ts";
import { runTask } from "./run-task.ts";
import type { TaskRoutes, TaskState } from "./task-routes.ts";
import type { Handler, RunResult } from "./types.ts";

export interface Delivery<Task extends TaskState, Completion, Result> {
  routes: TaskRoutes<Task, Completion>;
  id: string;
  handler: Handler<Task, Result>;
  traceId: string;
  /** Settles once the worker has started. */
  ready(): Promise<void>;
}

/** Runs the ids that are delivered to one worker, each no more than once at a time. */
export class TaskRunner {
  readonly running = new Map<string, Promise<unknown>>();

  readonly #settings: WorkerSettings;
  readonly #reporter: Reporter;
  readonly #graceOver: AbortSignal;
  /** Running tasks that were delivered again meanwhile. */
  readonly #redelivered = new Set<string>();
  /** Tasks whose run rejected while it may have held the claim. The next delivery picks that claim up. */
  readonly #unsettled = new Set<string>();
  #isClosed = false;

  constructor(settings: WorkerSettings, reporter: Reporter, graceOver: AbortSignal) {
    this.#settings = settings;
    this.#reporter = reporter;
    this.#graceOver = graceOver;
  }

  async run<Task extends TaskState, Completion, Result>(
    delivery: Delivery<Task, Completion, Result>,
  ): Promise<RunResult<Result>> {
    const key = `${delivery.routes.operation} ${delivery.id}`;
    if (this.running.has(key)) {
      this.#redelivered.add(key);
      return { outcome: "skipped", traceId: delivery.traceId };
    }
    const run = delivery.ready().then(() => this.#runToEnd(key, delivery));
    this.running.set(key, run);
    try {
      return await run;
    } finally {
      this.running.delete(key);
      this.#redelivered.delete(key);
    }
  }

  /** Starts nothing anew from now on. */
  close(): void {
    this.#isClosed = true;
  }

  async #runToEnd<Task extends TaskState, Completion, Result>(
    key: string,
    delivery: Delivery<Task, Completion, Result>,
  ): Promise<RunResult<Result>> {
    const { routes, id, handler, traceId } = delivery;
    const { id: workerId, heartbeatMs, beatTimeoutMs } = this.#settings;
    const log = this.#reporter.logger({ operation: routes.operation, traceId, jobId: id });
    const result = await runTask(routes, handler, {
      id,
      workerId,
      traceId,
      signal: this.#graceOver,
      heartbeatMs,
      beatTimeoutMs,
      log,
      report: (error, stage) => this.#reporter.error(error, { stage, id, traceId }),
      mayHold: this.#unsettled.has(key),
      onMayHold: () => this.#unsettled.add(key),
    });
    this.#unsettled.delete(key);
    const { outcome, error } = result;
    const level = outcome === "failed" || outcome === "lost" ? "warn" : "info";
    log(level, `job.${outcome}`, outcome === "failed" ? failureFields(error) : undefined);

    // A released job can be dispatched to the very worker that has yet to notice the loss. That delivery
    // was skipped, and there will be no other.
    if (outcome !== "lost" || this.#isClosed || !this.#redelivered.delete(key)) return result;
    const second = await this.#runToEnd(key, delivery);
    return second.outcome === "skipped" ? result : second;
  }
}
