import { failureFields, type Log, type LogFields } from "./log.ts";

const longestBacklogMs = 5000;

/** Calls the user's callbacks about one job in order. One that fails is logged, and the work that it observes goes on. */
export interface Observer {
  /** If an earlier callback is async and still at work, this one waits for it. */
  tell(callback: () => unknown): void;
  /** Resolves once the last callback has begun, or after a few seconds. */
  caughtUp(): Promise<unknown>;
}

export function createObserver(log: Log | undefined, fields?: LogFields): Observer {
  let last: Promise<unknown> = Promise.resolve();
  let earlier = last;
  return {
    tell(callback) {
      earlier = last;
      last = earlier
        .then(callback)
        .catch((error) => log?.("error", "callback.failed", { ...fields, ...failureFields(error) }));
    },
    caughtUp: () =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, longestBacklogMs);
        earlier.then(() => resolve(clearTimeout(timer)));
      }),
  };
}
