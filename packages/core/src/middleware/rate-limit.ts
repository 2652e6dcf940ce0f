import { count, ensure, longestTimerMs } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import { retryAfterMs } from "../retry/retry-after.ts";
import type { Cancellation } from "../transport.ts";
import type { Middleware } from "./middleware.ts";

/** The settings of {@link rateLimit}. */
export interface RateLimitOptions {
  /** Requests per second, on average. A fraction is fine. */
  perSecond: number;
  /** How many may go at once after a quiet time. Default: one second's worth. */
  burst?: number | undefined;
  /** How many may wait. One more fails with `rate_limited`. Default: 1,000. */
  maxQueue?: number | undefined;
}

const defaultPauseMs = 1000;
const watchMs = 1000;
/** One wild `Retry-After` must not silence the whole client for days. */
const longestPauseMs = 60_000;

/**
 * Spaces requests out, first come, first served. A 429 holds back every request for its `Retry-After`.
 * Clients that share the returned middleware share the limit.
 */
export function rateLimit(options: RateLimitOptions): Middleware {
  const perSecond = options?.perSecond;
  ensure(Number.isFinite(perSecond) && perSecond > 0, "perSecond must be a finite number above 0");
  const burst = count("burst", options.burst ?? Math.ceil(perSecond), 1);
  const maxQueue = count("maxQueue", options.maxQueue ?? 1000, 0);

  const queue = new Set<() => void>();
  let tokens = burst;
  let refilledAt: number | undefined;
  let pausedUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Lets through whoever is due, and sets the timer for the next. No timer runs while nobody waits. */
  function release(): void {
    const now = performance.now();
    const earnedMs = now - Math.max(refilledAt ?? now, pausedUntil);
    tokens = Math.min(burst, tokens + (Math.max(0, earnedMs) * perSecond) / 1000);
    refilledAt = now;
    clearTimeout(timer);
    for (const admit of queue) {
      if (now < pausedUntil || tokens < 1) {
        const waitMs = Math.max(0, pausedUntil - now) + (Math.max(0, 1 - tokens) * 1000) / perSecond;
        timer = setTimeout(release, Math.min(Math.ceil(waitMs), longestTimerMs));
        return;
      }
      tokens--;
      queue.delete(admit);
      admit();
    }
  }

  function turn(cancellation: Cancellation): Promise<void> {
    let watch: ReturnType<typeof setInterval> | undefined;
    return new Promise<void>((admit, reject) => {
      const leave = (reason: Error): void => {
        if (!queue.delete(admit)) return;
        reject(reason);
        release();
      };
      queue.add(admit);
      cancellation.onAbort(leave);
      release();
      if (queue.size > maxQueue) {
        leave(
          new TransportError({
            code: "rate_limited",
            message: `rateLimit's queue is full (maxQueue: ${maxQueue})`,
          }),
        );
      }
      // The timer may be another request's, which workerd can end without a word.
      if (queue.has(admit)) watch = setInterval(release, watchMs);
    }).finally(() => clearInterval(watch));
  }

  return async (request, next, { cancellation, log }) => {
    await turn(cancellation);
    const response = await next(request);
    if (response.status === 429) {
      const pauseMs = Math.min(retryAfterMs(response.headers) ?? defaultPauseMs, longestPauseMs);
      pausedUntil = Math.max(pausedUntil, performance.now() + pauseMs);
      // Start again with one request rather than a burst.
      tokens = Math.min(tokens, 1);
      log("warn", "rate_limit.paused", { pauseMs });
    }
    return response;
  };
}
