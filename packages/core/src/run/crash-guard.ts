import { mayPass } from "../task/failure-kinds.ts";
import type { RemoteTask } from "../task/remote-task.ts";
import type { KeepAlive } from "./keep-alive.ts";
import type { Turn, Turns } from "./turns.ts";

const mostTries = 6;

/** Keeps a task that kills its worker from going round the fleet. progress-record.ts keeps the count. */
export class CrashGuard {
  readonly #remote: RemoteTask;
  readonly #turns: Turns;
  readonly #maxCrashes: number;
  #turn: Turn;

  /** Make it before the claim, so that the task does not wait for a suspect that was claimed beside it. */
  constructor(remote: RemoteTask, turns: Turns, maxCrashes: number) {
    this.#remote = remote;
    this.#turns = turns;
    this.#maxCrashes = maxCrashes;
    this.#turn = turns.join("side by side");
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
      this.#turn.leave();
      this.#turn = this.#turns.join("alone");
    }
    await this.#turn.begun(alive.lost);
    if (!alive.lost.aborted) await this.#count(alive);
  }

  leave(): void {
    this.#turn.leave();
  }

  /** If the count cannot be written, the task still runs: a missed count costs one more crash at worst. */
  async #count({ progress }: KeepAlive): Promise<void> {
    progress.countStart();
    for (let tries = 1; mayPass(await progress.write()) && tries < mostTries; tries++) {
      await this.#remote.backOff(tries);
    }
  }
}
