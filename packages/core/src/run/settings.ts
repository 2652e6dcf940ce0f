import { atLeast, count, optionalFunction } from "../checks/values.ts";
import type { RunOptions } from "./types.ts";

/** A run's options, checked and with their defaults filled in. */
export interface RunSettings
  extends Pick<RunOptions, "retryIf" | "maxCrashes" | "timeoutMs" | "onEnd" | "concurrency"> {
  attempts: number;
  reclaim: boolean;
  handBack: boolean;
}

export function runSettings(options: RunOptions | undefined): RunSettings {
  const { attempts = 1, retryIf, maxCrashes = Infinity, timeoutMs, reclaim, handBack, onEnd } = options ?? {};
  const concurrency = options?.concurrency;
  return {
    attempts: count("attempts", attempts, 1),
    retryIf: optionalFunction("retryIf", retryIf),
    maxCrashes: count("maxCrashes", maxCrashes, 1) < Infinity ? maxCrashes : undefined,
    timeoutMs: atLeast("timeoutMs", timeoutMs ?? Infinity, 1) < Infinity ? timeoutMs : undefined,
    reclaim: reclaim === true,
    handBack: handBack === true,
    // Programs spread whole objects of settings into the options, so it is looked at only where it has a use.
    concurrency: handBack && concurrency !== undefined ? count("concurrency", concurrency, 1) : undefined,
    onEnd: optionalFunction("onEnd", onEnd),
  };
}
