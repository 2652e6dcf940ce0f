import { AsyncLocalStorage } from "node:async_hooks";
import { UsageError } from "@inoue-ai/core";

// One store for the process, even when this package is loaded twice (ESM beside CJS).
const key = /* @__PURE__ */ Symbol.for("@inoue-ai/node-adapter/trace");
const shared = globalThis as { [key]?: AsyncLocalStorage<string> };

/** Runs `work`, and everything that it starts, with `traceId` as the ambient trace id. */
export function runWithTraceId<Result>(traceId: string, work: () => Result): Result {
  if (typeof traceId !== "string" || !traceId.trim()) {
    throw new UsageError("traceId must be a non-empty string");
  }
  shared[key] ??= new AsyncLocalStorage();
  return shared[key].run(traceId, work);
}

/** The ambient trace id, if there is one. Pass this function as the client's `traceId` option. */
export function currentTraceId(): string | undefined {
  return shared[key]?.getStore();
}
