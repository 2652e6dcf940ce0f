import { atLeast, count, ensure, isRecord, onlyKnown } from "../checks/values.ts";
import { SdkError } from "../errors.ts";
import type { RetryOptions } from "../options.ts";
import { briefKinds, failureKind } from "./failure-kind.ts";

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

/** The wait after the given number of failures: exponential, with up to half taken off at random. */
export function backoffMs(policy: Pick<RetryPolicy, "baseDelayMs" | "maxDelayMs">, failures: number): number {
  const ceiling = Math.min(policy.maxDelayMs, policy.baseDelayMs * 2 ** Math.min(failures - 1, 32));
  return Math.floor(ceiling * (1 - Math.random() / 2));
}

/** The wait before the next attempt, or `undefined` if there is no point in one, or no time. */
export function retryDelayMs(
  policy: RetryPolicy,
  error: unknown,
  failures: number,
  deadlineAt: number,
): number | undefined {
  if (failures >= policy.attempts || !briefKinds.includes(failureKind(error))) return undefined;
  const askedMs = error instanceof SdkError ? error.retryAfterMs : undefined;
  if (askedMs === undefined) return backoffMs(policy, failures);
  return Date.now() + askedMs < deadlineAt ? askedMs : undefined;
}
