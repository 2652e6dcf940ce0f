import { atLeast, count, ensure, isRecord, onlyKnown } from "../checks.ts";
import { SdkError, TransportError } from "../errors.ts";
import { failureFields } from "../log.ts";
import type { RetryOptions } from "../options.ts";
import type { Call } from "./call.ts";
import type { Deadline } from "./deadline.ts";

export interface RetryPolicy {
  attempts: number;
  baseDelayMs: number;
  maxDelayMs: number;
  attemptTimeoutMs: number;
}

const defaults: RetryPolicy = { attempts: 3, baseDelayMs: 250, maxDelayMs: 8000, attemptTimeoutMs: Infinity };

export function retryPolicy(options: RetryOptions | false | undefined, base = defaults): RetryPolicy {
  if (options === undefined) return base;
  if (options === false) return { ...base, attempts: 1, attemptTimeoutMs: Infinity };
  ensure(isRecord(options as unknown), "retry must be false or an object, such as { attempts: 5 }");
  onlyKnown(options, defaults);
  return {
    attempts: count("retry.attempts", options.attempts ?? base.attempts, 1),
    baseDelayMs: atLeast("retry.baseDelayMs", options.baseDelayMs ?? base.baseDelayMs, 0),
    maxDelayMs: atLeast("retry.maxDelayMs", options.maxDelayMs ?? base.maxDelayMs, 0),
    attemptTimeoutMs: atLeast("retry.attemptTimeoutMs", options.attemptTimeoutMs ?? base.attemptTimeoutMs, 1),
  };
}

/** Whether a later attempt could fare better. It says nothing of whether one would be safe. */
export function isTransient(error: unknown): boolean {
  if (error instanceof SdkError) return [408, 429, 500, 502, 503, 504].includes(error.status);
  return error instanceof TransportError && /^(connection_|timeout)/.test(error.code);
}

/** The wait after the given number of failures: exponential, with up to half taken off at random. */
export function backoffMs(policy: Pick<RetryPolicy, "baseDelayMs" | "maxDelayMs">, failures: number): number {
  const ceiling = Math.min(policy.maxDelayMs, policy.baseDelayMs * 2 ** Math.min(failures - 1, 32));
  return Math.floor(ceiling * (1 - Math.random() / 2));
}

/** The Backend has no idempotency key, so a write is only tried again while no attempt can have reached it. */
export async function withRetries<Result>(
  call: Call,
  deadline: Deadline,
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (let failures = 1; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      const isSafe = call.repeatable || !call.mayHaveArrived;
      const isOver = call.isFinal || deadline.reason || failures >= call.retry.attempts;
      if (isOver || !isSafe || !isTransient(error)) throw error;

      const asked = (error as Partial<SdkError>).retryAfterMs;
      if (asked !== undefined && Date.now() + asked >= deadline.at) throw error;
      const delayMs = asked ?? backoffMs(call.retry, failures);
      call.log?.("warn", "retry", { attempt: call.attempt, delayMs, ...failureFields(error) });
      await deadline.sleep(delayMs);
    }
  }
}
