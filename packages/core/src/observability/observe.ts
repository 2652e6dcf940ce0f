import { failureFields, type Log, type LogFields } from "./log.ts";

/** Calls a user's callback about a job. If it fails, that is logged, and the work that it observes goes on. */
export async function observe(
  callback: () => unknown,
  log: Log | undefined,
  fields?: LogFields,
): Promise<void> {
  try {
    await callback();
  } catch (error) {
    log?.("error", "callback.failed", { ...fields, ...failureFields(error) });
  }
}
