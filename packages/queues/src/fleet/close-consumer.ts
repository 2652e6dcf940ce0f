import type { Worker } from "bullmq";

/** The part of ioredis that is needed here. */
interface Connection {
  on(event: "connecting", listener: () => void): unknown;
  disconnect(): void;
}

/** Closes BullMQ's `Worker` at once. Its `close` alone can keep the process alive, if Redis is away. */
export function closeConsumer(consumer: Pick<Worker, "close" | "opts">): Promise<void> {
  // On BullMQ 5, a check for stalled messages that the close cuts short still sleeps for this long afterwards.
  consumer.opts.stalledInterval = 1;

  // BullMQ resets its blocking connection when Redis is silent. A reset that is under way opens it again after
  // the close, so each such attempt is ended. That connection is never the user's own, but a copy.
  const parts = Object(consumer);
  const blocking: Promise<Connection> | undefined =
    parts.blockingConnection?.client ?? parts.getBackend?.().blockingClient; // as BullMQ 5 has it, and as 6 does
  blocking?.then((connection) => connection.on("connecting", () => connection.disconnect())).catch(() => {});

  return consumer.close(true);
}
