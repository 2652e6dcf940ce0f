import { longestTimerMs } from "../checks/values.ts";
import { watchSignal } from "./signal-watch.ts";

/** Resolves after `delayMs`, or as soon as one of the signals fires. */
export function pause(delayMs: number, ...signals: AbortSignal[]): Promise<void> {
  if (signals.some(({ aborted }) => aborted)) return Promise.resolve();
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      for (const unwatch of watches) unwatch();
      resolve();
    };
    const timer = setTimeout(done, Math.min(delayMs, longestTimerMs));
    const watches = signals.map((signal) => watchSignal(signal, done));
  });
}

/** Waits for `work` to settle, but no longer than `limitMs`. It leaves no timer behind. */
export async function waitAtMost(limitMs: number, work: Promise<unknown>): Promise<void> {
  const settled = new AbortController();
  const abort = (): void => settled.abort();
  work.then(abort, abort);
  await pause(limitMs, settled.signal);
}
