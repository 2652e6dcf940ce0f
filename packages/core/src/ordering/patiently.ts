import type { SdkError, TransportError } from "../errors.ts";
import { backoffMs } from "../retry/retry.ts";
import type { Deadline } from "../time/deadline.ts";
import { mayPassInTime } from "../waiting/wait.ts";

const backoff = { baseDelayMs: 250, maxDelayMs: 8000 };
/** About half a minute's worth. */
export const mostTries = 8;

/** Repeats `work`, which must be safe to repeat, while its failure may pass. By default that is for any outage. */
export async function patiently<Result>(
  work: () => Promise<Result>,
  deadline: Deadline,
  limit = Infinity,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await work();
    } catch (error) {
      // A token provider's own error does not say whether it will pass.
      const triesLeft =
        ((error as TransportError).reason === "no_credentials" ? Math.min(limit, mostTries) : limit) - tries;
      if (deadline.reason || triesLeft <= 0 || !mayPassInTime(error)) throw deadline.reason ?? error;
      await backOff(error, tries, deadline);
    }
  }
}

export function backOff(error: unknown, tries: number, deadline: Deadline): Promise<void> {
  return deadline.sleep((error as SdkError).retryAfterMs ?? backoffMs(backoff, tries));
}
