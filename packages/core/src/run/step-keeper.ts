import { ensure } from "../checks/values.ts";
import type { RemoteTask } from "../task/remote-task.ts";
import { pause } from "../time/waiting.ts";
import type { KeepAlive } from "./keep-alive.ts";
import { isWithinStep, withinStep } from "./step-scope.ts";
import { stepJson } from "./steps.ts";
import type { TimeLimit } from "./time-limit.ts";
import { WriteRetry } from "./write-retry.ts";

const leaseCheckMs = 500;

export interface StepParts {
  remote: RemoteTask;
  alive: KeepAlive;
  limit: TimeLimit | undefined;
  /** The handler's. */
  signal: AbortSignal;
}

/** Runs and saves the steps of one run. */
export class StepKeeper {
  readonly #signal: AbortSignal;
  readonly #remote: RemoteTask;
  readonly #alive: KeepAlive;
  readonly #limit: TimeLimit | undefined;
  /** Steps that are under way. */
  readonly #running = new Map<string, Promise<string>>();
  /** What this run has paid for. If its save fails, another attempt tries only the save again. */
  readonly #results = new Map<string, unknown>();

  constructor({ remote, alive, limit, signal }: StepParts) {
    this.#remote = remote;
    this.#alive = alive;
    this.#limit = limit;
    this.#signal = signal;
  }

  run(name: string, work: () => unknown): Promise<string> {
    ensure(
      !(this.#running.has(name) && isWithinStep(this, name)),
      `the step "${name}" is inside a step of the same name, and would wait for itself: give each its own`,
    );
    const step = this.#running.get(name) ?? this.#run(name, work).finally(() => this.#running.delete(name));
    this.#running.set(name, step);
    return step;
  }

  async settled(): Promise<void> {
    await Promise.allSettled(this.#running.values());
  }

  async #run(name: string, work: () => unknown): Promise<string> {
    const { progress } = this.#alive;
    if (progress.step(name) === undefined) await this.#waitForBackend(this.#untilClaimIsCertain(name));
    const saved = progress.step(name);
    if (saved !== undefined) return saved;

    if (!this.#results.has(name)) this.#results.set(name, await withinStep(this, name, work));
    const json = stepJson(name, this.#results.get(name));
    progress.addStep(name, json);
    await this.#waitForBackend(this.#save(name)).catch((error: unknown) => {
      // At a stop, the step still goes into the last write.
      if (!this.#alive.lost.aborted) progress.removeStep(name);
      throw error;
    });
    return json;
  }

  /** Once the lease has run out, another worker may have the task, and may have paid for this step. */
  async #untilClaimIsCertain(name: string): Promise<void> {
    for (; ; await pause(leaseCheckMs, this.#signal)) {
      this.#checkThatRunGoesOn(name);
      if (!this.#remote.context.lease.hasRunOut) return;
    }
  }

  async #save(name: string): Promise<void> {
    const retry = new WriteRetry(this.#remote, this.#alive);
    for (let tries = 1; ; tries++) {
      this.#checkThatRunGoesOn(name);
      const error = await this.#alive.progress.writeStep();
      if (!error) return;
      this.#checkThatRunGoesOn(name);
      // The first refusal may be for a report that went with the step, and has been dropped since.
      if (tries > 1) await retry.waitOrThrow(error);
    }
  }

  #checkThatRunGoesOn(name: string): void {
    if (this.#signal.aborted) throw this.#signal.reason;
    ensure(
      !this.#alive.progress.isClosed,
      `the handler has ended before its step "${name}": await each step`,
    );
  }

  #waitForBackend(wait: Promise<void>): Promise<void> {
    return this.#limit ? this.#limit.except(wait) : wait;
  }
}
