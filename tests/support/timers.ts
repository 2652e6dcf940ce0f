import { createHook } from "node:async_hooks";
import { onTestFinished } from "vitest";

/** Gives a function that counts the timers, started since, that would keep the process alive. */
export function watchTimers() {
  const timers = [];
  const hook = createHook({
    init(_id, type, _trigger, timer) {
      // The test runner and the local Backend have timers of their own.
      if (type === "Timeout" && /packages\/(core|\w+-adapter)\/dist/.test(new Error().stack)) {
        timers.push(timer);
      }
    },
  }).enable();
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 12;
  onTestFinished(() => {
    hook.disable();
    Error.stackTraceLimit = stackTraceLimit;
  });
  return () => timers.filter((timer) => !timer._destroyed && timer.hasRef()).length;
}
