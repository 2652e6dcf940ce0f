import { reasonOf } from "./fleet-log.ts";
import type { RedisClient } from "./redis-clients.ts";

/** A failover fails many commands at once, and one reconnection serves them all. */
const shortestGapMs = 2000;

/**
 * Follows Redis to its new primary. A failover can move Redis's address and leave the old connections open, and no
 * driver reconnects those by itself. They then lead to a replica, which refuses writes, or to a server that is silent.
 */
export class Failover {
  readonly #isUsersConnection: boolean;
  readonly #clients = new Set<RedisClient>();
  #reconnectedAt = -Infinity;
  #isStopped = false;

  constructor(isUsersConnection: boolean) {
    this.#isUsersConnection = isUsersConnection;
  }

  /** A Cluster is left out, since it finds its new primaries itself. */
  watch(connecting: Promise<RedisClient | undefined>): void {
    connecting.then((client) => client && !client.isCluster && this.#clients.add(client)).catch(() => {});
  }

  noteError(error: unknown): void {
    if (/\bREADONLY\b/.test(reasonOf(error))) this.#reconnect();
  }

  /** A driver sends its unanswered commands again, and the user's own commands may not be safe to repeat. */
  noteSilence(): void {
    if (!this.#isUsersConnection) this.#reconnect();
  }

  stop(): void {
    this.#isStopped = true;
  }

  #reconnect(): void {
    if (this.#isStopped || performance.now() - this.#reconnectedAt < shortestGapMs) return;
    this.#reconnectedAt = performance.now();
    // A client in any other state is closed, or is connecting already.
    for (const client of this.#clients)
      if (["connect", "ready"].includes(client.status)) client.disconnect(true);
  }
}
