import { longestTimerMs } from "../checks/values.ts";

/** Calls `onOver` once `leftMs` gives 0 or less. The end may move later meanwhile. It gives the function that cancels it. */
export function whenOver(leftMs: () => number, onOver: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function check(): void {
    const delayMs = leftMs();
    if (delayMs > 0) timer = setTimeout(check, Math.min(delayMs, longestTimerMs));
    else onOver();
  }
  check();
  return () => clearTimeout(timer);
}
