import { fieldOf } from "../checks/values.ts";
import { InoueError, SdkError, UsageError } from "../errors.ts";
import { failureKind, outageKinds } from "./failure-kind.ts";

/**
 * Whether the call that threw this may succeed later, and is safe to make again. So it is false for a write that may
 * have arrived, unless that had a `key`, and for an error that is not the SDK's. A queue's consumer can let its queue
 * try again while this is true.
 */
export function isRetryable(error: unknown): boolean {
  if (!(error instanceof InoueError)) return false;
  if (fieldOf(error, "mayHaveSucceeded") && !error.hadKey) return false;
  if (error.code !== "order_in_doubt") return mayPass(error);
  // The next call looks for the job again, which is of no use only if the search itself was refused.
  const { cause } = error;
  return !(cause instanceof SdkError || cause instanceof UsageError) || mayPass(cause);
}

function mayPass(error: unknown): boolean {
  const kind = failureKind(error);
  return outageKinds.includes(kind) || kind === "foreign_page";
}
