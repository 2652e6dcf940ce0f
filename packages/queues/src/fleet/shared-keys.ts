import type { Queue } from "bullmq";

/** The part of ioredis that is needed here. */
interface Redis {
  set(key: string, value: string, ...modifiers: (string | number)[]): Promise<string | null>;
  get(key: string): Promise<string | null>;
  del(key: string): Promise<unknown>;
}

/**
 * Expiring keys beside the queue's own, by which the processes of a fleet agree. They share the queue's Cluster slot.
 * On a connection that is not ioredis's, every process may take a key, and each key seems to be held.
 */
export class SharedKeys {
  readonly #queue: Queue;
  readonly #workerId: string;

  constructor(queue: Queue, workerId: string) {
    this.#queue = queue;
    this.#workerId = workerId;
  }

  /** Says whether this process got the key. */
  async take(name: string, forMs: number): Promise<boolean> {
    const redis = await this.#redis();
    return !redis || (await redis.set(this.#key(name), this.#workerId, "PX", forMs, "NX")) === "OK";
  }

  async hold(name: string, forMs: number): Promise<void> {
    await (await this.#redis())?.set(this.#key(name), this.#workerId, "PX", forMs);
  }

  async drop(name: string): Promise<void> {
    await (await this.#redis())?.del(this.#key(name));
  }

  async isHeld(name: string): Promise<boolean> {
    return (await (await this.#redis())?.get(this.#key(name))) !== null;
  }

  #key(name: string): string {
    return this.#queue.toKey(`inoue-${name}`);
  }

  async #redis(): Promise<Redis | undefined> {
    const queue = Object(this.#queue);
    // As BullMQ 5 has it, and as 6 does.
    const client = await (queue.client ?? queue.getBackend?.().client);
    return typeof client?.set === "function" && "options" in client ? client : undefined;
  }
}
