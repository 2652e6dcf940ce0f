import { ensure } from "@inoue-ai/core/internal";

export const fleetOptionsToken = "InoueFleetModuleOptions";

/**
 * Every queue that a token was made for. Nest must be given its providers before any processor can be discovered, so
 * the module provides all of these. One that has no processor in the app does nothing.
 */
export const namedQueues = new Set<string>();

/** The injection token of a queue's fleet. A test that overrides it starts no worker for that queue. */
export function getInoueFleetToken(queue: string): string {
  ensure(
    typeof queue === "string" && queue.trim(),
    'a fleet is known by the name of its queue, such as "pictures"',
  );
  namedQueues.add(queue);
  return `InoueFleet:${queue}`;
}
