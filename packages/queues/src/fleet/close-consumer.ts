import type { Worker } from "bullmq";

/** The part of ioredis that is needed here. */
interface Connection {
  on(event: "connecting", listener: () => void): unknown;
  disconnect(): void;
}

/**
 * Closes BullMQ's `Worker` without waiting for its jobs, or for Redis.
 *
 * While Redis is away, BullMQ resets the connection on which it waits for messages. A reset that is under way
 * opens that connection again after the close, and the process never exits. So each such attempt is ended.
 */
export function closeConsumer(consumer: Pick<Worker, "close">): Promise<void> {
  const parts = Object(consumer);
  // As BullMQ 5 has it, and as 6 does. It is never the user's own connection, but a copy.
  const blocking: Promise<Connection> | undefined =
    parts.blockingConnection?.client ?? parts.getBackend?.().blockingClient;
  blocking?.then((connection) => connection.on("connecting", () => connection.disconnect())).catch(() => {});
  return consumer.close(true);
}
