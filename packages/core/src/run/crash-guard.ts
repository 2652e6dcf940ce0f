import type { RemoteTask } from "../task/remote-task.ts";
import { mayPass } from "../task/task-failures.ts";
import type { KeepAlive } from "./keep-alive.ts";
import type { LockRequest, RunLock } from "./run-lock.ts";

const mostTries = 6;

/** Keeps a task that kills its worker from going round the fleet. progress-record.ts keeps the count. */
export class CrashGuard {
  readonly #remote: RemoteTask;
  readonly #runLock: RunLock;
  readonly #maxCrashes: number;
  #request: LockRequest;

  /** Make it before the claim, so that the task does not wait behind one that is claimed at the same time and must run alone. */
  constructor(remote: RemoteTask, runLock: RunLock, maxCrashes: number) {
    this.#remote = remote;
    this.#runLock = runLock;
    this.#maxCrashes = maxCrashes;
    this.#request = runLock.acquire("shared");
  }

  /** Call it before the handler. It throws the error to fail the task with, if the task has had its chances. */
  async enter(alive: KeepAlive): Promise<void> {
    const { crashes } = alive.progress;
    if (crashes >= this.#maxCrashes) {
      const message = `the job killed its worker ${crashes === 1 ? "once" : `${crashes} times`}, so it is not run again`;
      throw Object.assign(new Error(message), { code: "worker_crashed" });
    }
    // A crash takes every job in the process with it. On its last chance a job runs alone, so that a
    // healthy one is not failed for a neighbour's fault.
    if (crashes > 0 && crashes === this.#maxCrashes - 1) {
      this.#request.release();
      this.#request = this.#runLock.acquire("exclusive");
    }
    await this.#request.granted(alive.lost);
    if (!alive.lost.aborted) await this.#count(alive);
  }

  release(): void {
    this.#request.release();
  }

  /** If the count cannot be written, the task still runs: a missed count costs one more crash at worst. */
  async #count({ progress }: KeepAlive): Promise<void> {
    progress.countStart();
    for (let tries = 1; mayPass(await progress.write()) && tries < mostTries; tries++) {
      await this.#remote.backOff(tries);
    }
  }
}
