import type { JobEnding, Verdict } from "./consumer.ts";

/** The part of a BullMQ `Job` that the processor uses. It fits BullMQ 5 and 6 alike. */
export interface BullMessage<Data> {
  data: Data;
  moveToDelayed(timestamp: number, token?: string): Promise<unknown>;
  /** The processor does not use it. */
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
  // BullMQ knows these two errors by their names, so there is no need to load a copy of it.
  if (verdict.action === "fail") throw Object.assign(verdict.error, { name: "UnrecoverableError" });
  // Never `moveToWait`: another slot of this `Worker` could take the message before this one has let go of its lock.
  // If Redis is away, the message stays active without a lock, and BullMQ delivers it again as stalled.
  // Any other error would use up one of its attempts.
  await message.moveToDelayed(Date.now() + verdict.delayMs, token).catch(() => {});
  throw Object.assign(new Error("inoue-sdk: the message was put back"), { name: "DelayedError" });
}
