import type { RemoteTask } from "../task/remote-task.ts";
import { hasStatus, mayPass } from "../task/task-failures.ts";
import type { KeepAlive } from "./keep-alive.ts";

/** With the pauses between them, these take about 40 seconds. */
export const mostTries = 12;

/**
 * How long to go on with a write that holds a handler's work. An outage is waited out for as long as it lasts.
 * Tries count only while the Backend takes heartbeats, since then the fault lies with this very write.
 * A 429 or a 503 never counts: it says "later", and not "no".
 */
export class WriteRetry {
  readonly #remote: RemoteTask;
  readonly #alive: KeepAlive;
  readonly #limit: number;
  #tries = 0;
  #countedTries = 0;

  constructor(remote: RemoteTask, alive: KeepAlive, limit = mostTries) {
    this.#remote = remote;
    this.#alive = alive;
    this.#limit = limit;
  }

  /** Waits for the next try, or throws `error` if there should be none. Call it while the task is ours. */
  async waitOrThrow(error: unknown): Promise<void> {
    if (!mayPass(error) && !hasStatus(error, 403, 404, 409)) throw error;
    const isToCount = !hasStatus(error, 429, 503) && (await this.#alive.isBackendWell());
    this.#countedTries = isToCount ? this.#countedTries + 1 : 0;
    if (this.#countedTries === this.#limit) throw error;
    await this.#remote.backOff(++this.#tries, error);
  }
}
