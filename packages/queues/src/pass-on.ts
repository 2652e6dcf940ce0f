import { type BullMessage, leave, settle } from "./bull-message.ts";
import type { Consume, JobEnding } from "./consumer.ts";

/** How long the other workers get to take a message that this one cannot start. */
const restMs = 2000;
/** After a rest, BullMQ needs a moment to let go of the deliveries that rested. */
const letGoMs = 1000;
/** BullMQ renews the lock of a message that has been in hand for longer, and would report an error during a rest. */
const longestInHandMs = 5000;

/**
 * Makes the processor for a `Worker` that the SDK does not own, and so cannot pause.
 *
 * A delay alone does not get a message away from a worker that is cut off: if its clock is ahead, it is always the
 * first to find the message due. So the message goes to the front of the queue, and its slot rests. If another slot
 * of this worker takes it, that slot does the same. Soon either another worker has the message, or all the slots
 * rest and this worker fetches nothing.
 */
export function passingOn<Data>(
  consume: Consume<Data>,
): (message: BullMessage<Data>, token?: string) => Promise<JobEnding> {
  /** When the rest for each message ends, by the message's id, on the clock of `performance.now`. */
  const rests = new Map<unknown, number>();

  return async (message, token = message.token) => {
    const takenAt = performance.now();
    for (const [id, endsAt] of rests) if (endsAt + letGoMs < takenAt) rests.delete(id);
    // BullMQ stops renewing a message's lock when any delivery of it ends. So none may run beside one that rests.
    let restEndsAt = rests.get(message.id);
    if (restEndsAt === undefined) {
      const verdict = await consume(message.data);
      const isHandedBack = verdict.action === "put back" && verdict.isHandedBack;
      const isBrief = performance.now() - takenAt < longestInHandMs;
      if (!(isHandedBack && isBrief && message.id && message.moveToWait))
        return settle(message, token, verdict);
      restEndsAt = performance.now() + restMs;
      rests.set(message.id, restEndsAt);
    }
    const leftMs = restEndsAt - performance.now();
    // No other worker had a free slot during the rest.
    if (leftMs <= 0) return settle(message, token, { action: "put back", delayMs: letGoMs });
    const rest = new Promise((resolve) => setTimeout(resolve, leftMs));
    return leave(Promise.allSettled([message.moveToWait?.(token), rest]));
  };
}
