import type { Queue } from "bullmq";
import { clientOf, type RedisClient } from "./redis-clients.ts";

/**
 * Sets an expiring key, unless ARGV[3] asks to spare one that is held. It is a script because each driver takes SET's
 * options in its own way. A key with no expiry counts as free: an earlier release left such keys on node-redis.
 */
const setScript = `if ARGV[3] == "spare" and redis.call("PTTL", KEYS[1]) >= 0 then return 0 end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
return 1`;

/** `defineCommand` adds the script as a method. */
type WithScript = RedisClient & { inoueSetKey?(...keyAndArguments: string[]): Promise<unknown> };

/**
 * Expiring keys beside the queue's own, by which the processes of a fleet agree. They share the queue's Cluster slot.
 * If BullMQ runs on something other than Redis, every process may take a key, and each key seems to be held.
 */
export class SharedKeys {
  readonly #queue: Queue;
  readonly #workerId: string;

  constructor(queue: Queue, workerId: string) {
    this.#queue = queue;
    this.#workerId = workerId;
  }

  /** Sets the key unless it is held, and says whether this process got it. */
  take(name: string, forMs: number): Promise<boolean> {
    return this.#set(name, forMs, "spare");
  }

  /** Sets the key, whoever holds it. */
  async hold(name: string, forMs: number): Promise<void> {
    await this.#set(name, forMs, "replace");
  }

  async drop(name: string): Promise<void> {
    await (await clientOf(this.#queue))?.del(this.#key(name));
  }

  async isHeld(name: string): Promise<boolean> {
    return (await (await clientOf(this.#queue))?.get(this.#key(name))) !== null;
  }

  async #set(name: string, forMs: number, ifHeld: "spare" | "replace"): Promise<boolean> {
    const redis: WithScript | undefined = await clientOf(this.#queue);
    if (!redis) return true;
    if (!redis.inoueSetKey) redis.defineCommand("inoueSetKey", { numberOfKeys: 1, lua: setScript });
    return Number(await redis.inoueSetKey?.(this.#key(name), this.#workerId, String(forMs), ifHeld)) === 1;
  }

  #key(name: string): string {
    return this.#queue.toKey(`inoue-${name}`);
  }
}
