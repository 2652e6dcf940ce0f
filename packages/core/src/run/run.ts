import { ensure, isRecord } from "../checks/values.ts";
import type { ClientWith } from "../client/create-client.ts";
import type { RemoteTask } from "../task/remote-task.ts";
import { confirmsClaim, hasEnded } from "../task/task-phase.ts";
import type { TaskState } from "../task/task-routes.ts";
import { Claim, type ClaimMemory } from "./claim.ts";
import { CrashGuard } from "./crash-guard.ts";
import { Ending, type EndResult } from "./ending.ts";
import { attemptHandler, unlessAborted } from "./handler-attempts.ts";
import { jobContexts } from "./job-context.ts";
import { KeepAlive } from "./keep-alive.ts";
import type { RunLock } from "./run-lock.ts";
import type { RunSettings } from "./settings.ts";
import { TimeLimit } from "./time-limit.ts";
import type { Handler, RunResult } from "./types.ts";

/** What a run needs beside its task. */
export interface RunPlan<Task, Result> {
  handler: Handler<Task, Result>;
  settings: RunSettings;
  client: ClientWith<"internal">;
  memory: ClaimMemory;
  runLock: RunLock;
  /** Fires when the worker is about to stop. */
  draining: AbortSignal;
}

/** `stopped`: the worker gave the task up, and left it under its own name. */
type Outcome = EndResult | "stopped";

/** Claims a task, keeps the claim alive while the handler works, and ends the task as the handler did. */
export class Run<Task extends TaskState, Completion, Result> {
  readonly #remote: RemoteTask<Task, Completion>;
  readonly #plan: RunPlan<Task, Result>;
  readonly #guard: CrashGuard | undefined;
  #result: Result | undefined;
  #error: unknown;

  constructor(remote: RemoteTask<Task, Completion>, plan: RunPlan<Task, Result>) {
    const { maxCrashes } = plan.settings;
    this.#remote = remote;
    this.#plan = plan;
    this.#guard = maxCrashes ? new CrashGuard(remote, plan.runLock, maxCrashes) : undefined;
  }

  async toEnd(): Promise<RunResult<Result>> {
    const { traceId, signal, log } = this.#remote.context;
    try {
      // If this is cut short by `stop`, it rejects: the job may still be free, and must be delivered again.
      const claimed = await new Claim(this.#remote, this.#plan.memory).take();
      if (claimed !== "claimed")
        return { outcome: "skipped", reason: claimed, done: claimed === "finished", traceId };
      log("info", "job.claimed");
      const outcome = await this.#hold().catch((error: unknown): Outcome => {
        if (signal.aborted) return "stopped";
        throw error;
      });
      return this.#resultOf(outcome);
    } finally {
      this.#guard?.release();
    }
  }

  async #hold(): Promise<Outcome> {
    const remote = this.#remote;
    const { task, phase } = await remote.read();
    if (!task || !confirmsClaim(task, remote.context.worker.id)) return { lostTo: phase };

    const alive = new KeepAlive(remote, task, this.#plan.settings.reclaim);
    let outcome: Outcome = "stopped";
    try {
      outcome = await this.#work(task, alive);
      return outcome;
    } finally {
      await alive.stop(outcome === "stopped");
    }
  }

  async #work(task: Task, alive: KeepAlive): Promise<Outcome> {
    const { lost } = alive;
    const ending = new Ending(this.#remote, alive);
    try {
      await this.#guard?.enter(alive);
      const returned = await this.#handle(task, alive);
      this.#result = returned?.result;
      await alive.flush();
      if (!returned) return "stopped";
      const completion = this.#result ?? {};
      ensure(isRecord(completion), "the handler must return an object, such as { assets }, or nothing");
      if (!lost.aborted) return await ending.complete(completion as Completion);
    } catch (error) {
      // The handler threw, or the Backend refused its result.
      this.#error = error;
      await alive.flush();
      if (!lost.aborted) return ending.fail(error);
    }
    // A refused beat does not say what became of the task. After `stop`, this read rejects.
    return { lostTo: (await this.#remote.read()).phase };
  }

  async #handle(task: Task, alive: KeepAlive): Promise<{ result: Result } | undefined> {
    const { handler, settings, client, draining } = this.#plan;
    const limit = settings.timeoutMs ? new TimeLimit(settings.timeoutMs, alive.lost) : undefined;
    const signal = limit?.signal ?? alive.lost;
    const contexts = jobContexts({ remote: this.#remote, alive, limit, signal, client });
    try {
      const plan = { settings, signal, draining, log: this.#remote.context.log };
      const returned = await attemptHandler((attempt) => handler(task, contexts.of(attempt)), plan);
      // A step that is still at work beside the wait has been paid for, so it gets the grace.
      if (!returned) await unlessAborted(signal, contexts.stepsSettled);
      return returned;
    } finally {
      limit?.end();
    }
  }

  #resultOf(outcome: Outcome): RunResult<Result> {
    const common = { result: this.#result as Result, traceId: this.#remote.context.traceId };
    if (outcome === "succeeded") return { outcome, done: true, ...common };
    if (outcome === "failed") return { outcome, done: true, error: this.#error, ...common };
    if (outcome === "stopped") return { outcome: "lost", reason: outcome, done: false, ...common };
    const { lostTo } = outcome;
    if (!hasEnded(lostTo)) return { outcome: "lost", reason: "taken", done: false, ...common };
    return { outcome: "lost", reason: lostTo === "canceled" ? lostTo : "finished", done: true, ...common };
  }
}
