import { notify } from "../observability/callback.ts";
import { failureFields, type Log } from "../observability/log.ts";
import { backoffMs } from "../retry/retry.ts";
import { watchSignal } from "../time/signal-watch.ts";
import { pause } from "../time/waiting.ts";
import { NonRetryableError } from "./non-retryable-error.ts";
import { RetryAfterError } from "./retry-after-error.ts";
import type { RunSettings } from "./settings.ts";

const backoff = { baseDelayMs: 500, maxDelayMs: 30_000 };

export interface AttemptPlan {
  settings: RunSettings;
  /** The handler's own signal. */
  signal: AbortSignal;
  /** Fires when the worker is about to stop. */
  draining: AbortSignal;
  log: Log;
}

/**
 * Runs a handler until it returns, has had its attempts, or its signal fires. No route gives a task back.
 * It gives nothing if the handler asked to wait, and the worker is about to stop.
 */
export async function attemptHandler<Result>(
  handle: (attempt: number) => Result | Promise<Result>,
  { settings: { attempts, retryIf }, signal, draining, log }: AttemptPlan,
): Promise<{ result: Result } | undefined> {
  for (let attempt = 1, untimedWaits = 0; ; ) {
    try {
      return { result: await unlessAborted(signal, () => handle(attempt)) };
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      if (error instanceof RetryAfterError) {
        untimedWaits = error.retryAfterMs > 0 ? 0 : untimedWaits + 1;
        const delayMs = error.retryAfterMs || backoffMs(backoff, untimedWaits);
        log("info", "job.waiting", { attempt, delayMs });
        await pause(delayMs, signal, draining);
        if (draining.aborted && !signal.aborted) return undefined;
        continue;
      }
      if (error instanceof NonRetryableError) throw error;
      if (attempt >= attempts || (retryIf && !notify(() => retryIf(error)))) throw error;
      const delayMs = backoffMs(backoff, attempt);
      log("warn", "job.retry", { attempt: attempt++, delayMs, ...failureFields(error) });
      await pause(delayMs, signal);
    }
  }
}

/** A handler that ignores its signal is left behind, so that it cannot hold up the worker. */
export function unlessAborted<Result>(
  signal: AbortSignal,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  if (signal.aborted) return Promise.reject(signal.reason);
  return new Promise((resolve, reject) => {
    const unwatch = watchSignal(signal, () => reject(signal.reason));
    (async () => work())().then(resolve, reject).finally(unwatch);
  });
}
