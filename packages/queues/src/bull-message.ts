import type { JobEnding, Verdict } from "./consumer.ts";

/** The part of a BullMQ `Job` that the processor uses. It fits BullMQ 5 and 6 alike. */
export interface BullMessage<Data> {
  id?: unknown;
  data: Data;
  moveToDelayed(timestamp: number, token?: string): Promise<unknown>;
  /** Early versions of BullMQ 5 lack it. */
  moveToWait?(token?: string): Promise<unknown>;
  token?: string | undefined;
}

/** Does with a message what the verdict says, by returning or throwing as a processor of BullMQ's must. */
export async function settle(
  message: BullMessage<unknown>,
  token: string | undefined,
  verdict: Verdict,
): Promise<JobEnding> {
  if (verdict.action === "acknowledge") return verdict.ending;
  // BullMQ knows its special errors by their names, so there is no need to load a copy of it.
  if (verdict.action === "fail") throw Object.assign(verdict.error, { name: "UnrecoverableError" });
  // Once its delay is over, the message joins the back of the queue.
  return leave(message.moveToDelayed(Date.now() + verdict.delayMs, token));
}

/** Waits for a message to be moved, and then throws the error that tells BullMQ to leave it where it is. */
export async function leave(moving: Promise<unknown>): Promise<never> {
  // If Redis is away, the message stays active without a lock, and BullMQ delivers it again as stalled.
  // Throwing Redis's error would use up one of the message's attempts.
  await moving.catch(() => {});
  throw Object.assign(new Error("inoue-sdk: the message was put back"), { name: "DelayedError" });
}
