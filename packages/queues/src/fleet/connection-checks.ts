import { ensure, hasMethods } from "@inoue-ai/core/internal";
import { Queue } from "bullmq";
import type { FleetOptions } from "./types.ts";

/** What is read of BullMQ's `connection`, which is either a driver's options or a client. */
interface ConnectionFacts {
  url?: unknown;
  isCluster?: unknown;
  options?: RetryOptions & { redisOptions?: RetryOptions };
}

interface RetryOptions {
  maxRetriesPerRequest?: unknown;
}

/** Whether the user has passed a client, and not the options from which BullMQ makes its own. */
export function isClient(connection: object): boolean {
  return hasMethods<{ duplicate: unknown }>(connection, "duplicate");
}

/** Refuses a connection on which the fleet would seem to start, and then not work. */
export function checkConnection(
  given: object,
  queue: string,
  bullmq: NonNullable<FleetOptions["bullmq"]>,
): void {
  const connection: ConnectionFacts = given;
  // In both of these cases, BullMQ would connect to this machine instead.
  if (Object.hasOwn(connection, "url")) {
    ensure(typeof connection.url === "string" && connection.url.trim(), "connection.url is missing");
    // BullMQ does not export its version. This method is the first that came after `url`.
    ensure(
      "upsertJobScheduler" in Queue.prototype,
      "this version of BullMQ is too old for connection.url: install bullmq 6, or 5.81",
    );
  }
  ensure(
    !connection.isCluster || /^[^{]*\{[^}]+\}/.test(`${bullmq.prefix ?? "bull"}:${queue}`),
    `on Redis Cluster, a queue's keys must share a slot: put its name in braces, as in "{${queue}}"`,
  );

  // BullMQ's `Worker` refuses the rest too, but only after it has opened connections that nobody can then close.
  const options = connection.isCluster ? connection.options?.redisOptions : connection.options;
  ensure(
    !(isClient(connection) && options?.maxRetriesPerRequest),
    "BullMQ needs a connection whose maxRetriesPerRequest is null: new Redis(url, { maxRetriesPerRequest: null })",
  );
  for (const name of ["stalledInterval", "drainDelay"] as const) {
    const value = bullmq[name];
    const isPositive = typeof value === "number" && value > 0;
    ensure(isPositive || !Object.hasOwn(bullmq, name), `bullmq.${name} must be greater than 0`);
  }
}
