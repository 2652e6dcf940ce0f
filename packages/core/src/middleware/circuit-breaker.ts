import { atLeast, count } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import type { Log } from "../observability/log.ts";
import { failureKind } from "../retry/failure-kind.ts";
import type { Middleware } from "./middleware.ts";

/** The settings of {@link circuitBreaker}. */
export interface CircuitBreakerOptions {
  /** Failed attempts in a row that open the circuit. Default: 5. */
  failureThreshold?: number | undefined;
  /** How long it stays open before one request may probe the Backend. Default: 30,000. */
  resetMs?: number | undefined;
}

/** On workerd a probe can vanish with its request, unsettled. After this long another may go. */
const longestProbeMs = 60_000;

/**
 * Fails fast, with `circuit_open`, while the Backend is down. A 5xx, a timeout and a failed or lost
 * connection count as failures. Any other answer, a 4xx too, shows that the Backend is up.
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): Middleware {
  const failureThreshold = count("failureThreshold", options.failureThreshold ?? 5, 1);
  const resetMs = atLeast("resetMs", options.resetMs ?? 30_000, 0);

  let failures = 0;
  /** `undefined` while the circuit is closed. */
  let openUntil: number | undefined;
  /** Counts the changes of state, so that the outcome of a request from before one is ignored. */
  let era = 0;

  function enter(until: number | undefined): void {
    openUntil = until;
    failures = 0;
    era++;
  }

  /** `isUp` is `undefined` when the attempt showed nothing, as when its caller aborted. */
  function record(isUp: boolean | undefined, log: Log): void {
    const wasProbe = openUntil !== undefined;
    if (isUp === false && (wasProbe || ++failures >= failureThreshold)) {
      enter(performance.now() + resetMs);
      log("warn", "breaker.opened", { resetMs });
    } else if (wasProbe) {
      enter(isUp ? undefined : 0);
      if (isUp) log("info", "breaker.closed");
    } else if (isUp) {
      failures = 0;
    }
  }

  return async (request, next, { log }) => {
    if (openUntil !== undefined) {
      if (performance.now() < openUntil) {
        const message = "the circuit is open after repeated failures, so nothing was sent";
        throw new TransportError({ code: "circuit_open", message });
      }
      enter(performance.now() + Math.max(resetMs, longestProbeMs));
      log("info", "breaker.probing");
    }

    const startedIn = era;
    let isUp: boolean | undefined;
    try {
      const response = await next(request);
      isUp = response.status < 500;
      return response;
    } catch (error) {
      if (failureKind(error) === "no_answer") isUp = false;
      throw error;
    } finally {
      if (era === startedIn) record(isUp, log);
    }
  };
}
