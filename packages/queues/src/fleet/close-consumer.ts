import type { Worker } from "bullmq";
import { blockingClientOf } from "./redis-clients.ts";

/** Closes BullMQ's `Worker` at once. Its `close` alone can keep the process alive, if Redis is away. */
export function closeConsumer(consumer: Pick<Worker, "close" | "opts">): Promise<void> {
  // On BullMQ 5, a check for stalled messages that the close cuts short still sleeps for this long afterwards.
  consumer.opts.stalledInterval = 1;

  // BullMQ resets its blocking connection when Redis is silent. A reset that is under way would open that connection
  // again after the close, so each such attempt is ended.
  blockingClientOf(consumer)
    .then((client) => client?.on("connecting", () => client.disconnect()))
    .catch(() => {});

  return consumer.close(true);
}
