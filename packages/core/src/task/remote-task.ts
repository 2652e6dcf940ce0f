import { SdkError } from "../errors.ts";
import type { Log } from "../observability/log.ts";
import type { CallOptions, ResponseInfo } from "../options.ts";
import { backoffMs } from "../retry/retry.ts";
import { pause } from "../time/waiting.ts";
import { backendTime } from "./backend-time.ts";
import type { Lease } from "./lease.ts";
import { hasStatus, mayPass } from "./task-failures.ts";
import { type Phase, phaseOf } from "./task-phase.ts";
import type { TaskRoutes, TaskState } from "./task-routes.ts";

/** What a run needs to know of its worker. */
export interface TaskWorker {
  id: string;
  heartbeatMs: number;
  beatTimeoutMs: number;
  /** The silence after which a worker counts as dead. */
  leaseMs: number;
  /** On the clock of `performance.now`. */
  createdAt: number;
}

/** Which task this is, and whose run. */
export interface TaskContext {
  id: string;
  traceId: string;
  worker: TaskWorker;
  lease: Lease;
  log: Log;
  /** Fires when the worker gives up on its running tasks. */
  signal: AbortSignal;
  report(error: unknown, stage: "heartbeat" | "claim" | "read" | "progress" | "complete" | "fail"): void;
}

/** How one call went. `isRefusal` means that the Backend itself refused this request, and not a proxy or the token route. */
export interface Reply<Value> {
  value?: Value;
  error?: unknown;
  isRefusal?: boolean;
  response: ResponseInfo | undefined;
}

/** A task as it was read, and when, on the Backend's clock. It is `undefined` if the worker can no longer see it. */
export interface TaskSnapshot<Task> {
  task: Task | undefined;
  phase: Phase;
  time: number;
  /** When the read began, on the clock of `performance.now`. */
  askedAt: number;
}

const backoff = { baseDelayMs: 100, maxDelayMs: 10_000 };
/** Giving up on a held task strands it, so one refusal to show it is not enough. */
const mostRefusals = 3;

/** One task on the Backend. When the answer to a write is lost, what a read shows decides the next step. */
export class RemoteTask<Task extends TaskState = TaskState, Completion = never> {
  readonly options: CallOptions;

  constructor(
    readonly routes: TaskRoutes<Task, Completion>,
    readonly context: TaskContext,
  ) {
    this.options = { traceId: context.traceId, signal: context.signal };
  }

  /** The same task, for calls that `signal` can cut short. */
  until(signal: AbortSignal): RemoteTask<Task, Completion> {
    return new RemoteTask(this.routes, { ...this.context, signal });
  }

  async ask<Value>(route: (id: string, options: CallOptions) => Promise<Value>): Promise<Reply<Value>> {
    let response: ResponseInfo | undefined;
    const onResponse = (last: ResponseInfo): void => {
      response = last;
    };
    const { id, traceId, signal } = this.context;
    try {
      return { value: await route(id, { traceId, signal, onResponse }), response };
    } catch (error) {
      const isRefusal = error instanceof SdkError && error.status === response?.status && !mayPass(error);
      return { error, isRefusal, response };
    }
  }

  /** Reads the task, through any outage. */
  async read(): Promise<TaskSnapshot<Task>> {
    const { worker, lease } = this.context;
    for (let tries = 1, refusals = 0; ; tries++) {
      const askedAt = performance.now();
      const renew = lease.renewal();
      const { value: task, error, isRefusal, response } = await this.ask(this.routes.get);
      const isFinal = isRefusal && ++refusals === mostRefusals;
      if (!error || (isFinal && hasStatus(error, 403, 404))) {
        const phase = phaseOf(task, worker.id);
        if (phase === "ours") renew();
        return { task, phase, time: backendTime(response), askedAt };
      }
      if (isFinal) throw error;
      if (!(error instanceof SdkError || mayPass(error))) throw error;
      this.context.report(error, "read");
      await this.backOff(tries, error);
    }
  }

  /** The route that takes a free task. */
  claimRoute(phase: Phase): TaskRoutes<Task, Completion>["claim"] {
    return phase === "released" ? this.routes.reclaim : this.routes.claim;
  }

  /** The `error` may ask for a longer wait, which it gets up to a heartbeat. */
  backOff(tries: number, error?: unknown): Promise<void> {
    const { worker, signal } = this.context;
    const askedMs = Math.min((error instanceof SdkError && error.retryAfterMs) || 0, worker.heartbeatMs);
    return pause(Math.max(backoffMs(backoff, tries), askedMs), signal);
  }
}
