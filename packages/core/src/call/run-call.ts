import { InoueError, SdkError, TransportError } from "../errors.ts";
import { notify } from "../observability/callback.ts";
import { failureFields } from "../observability/log.ts";
import type { ApiResponse } from "../options.ts";
import { retryDelayMs } from "../retry/retry.ts";
import { Deadline } from "../time/deadline.ts";
import { Attempts } from "./attempts.ts";
import { Authorizer } from "./authorizer.ts";
import type { Call } from "./call.ts";

/** A call flows one way: deadline → retries → credentials → attempt (middleware → transport → envelope). */
export async function runCall(call: Call): Promise<ApiResponse<unknown>> {
  const deadline = new Deadline(call.timeoutMs, call.signal);
  const attempts = new Attempts(call, deadline);
  const authorizer = new Authorizer(call, deadline, attempts);
  try {
    if (deadline.reason) throw deadline.reason;
    for (let failures = 1; ; failures++) {
      try {
        return await authorizer.send();
      } catch (error) {
        // A token provider has had its own retries. Retrying here as well would multiply them.
        if (!attempts.isSafeToRepeat || authorizer.hasProviderFailed || deadline.reason) throw error;
        const delayMs = retryDelayMs(call.retry, error, failures, deadline.at);
        if (delayMs === undefined) throw error;
        call.log?.("warn", "retry", { attempt: attempts.count, delayMs, ...failureFields(error) });
        await deadline.sleep(delayMs);
      }
    }
  } catch (error) {
    if (error instanceof InoueError) error.traceId = call.traceId;
    if (error instanceof SdkError || error instanceof TransportError) {
      error.mayHaveSucceeded = call.request.method !== "GET" && attempts.mayHaveArrived;
      // The Backend's own message gets the warning only on a route that spends credits.
      const isToWarn = error instanceof SdkError ? call.isPaid : !call.repeatable;
      if (error.mayHaveSucceeded && isToWarn) warnOfDoubt(error);
    }
    throw error;
  } finally {
    deadline.end();
    const { onResponse } = call;
    const { lastResponse } = attempts;
    if (onResponse && lastResponse) notify(() => onResponse(lastResponse));
  }
}

/** Whoever reads only the text of an error must not be led to pay again. */
function warnOfDoubt(error: Error): void {
  const { message, stack = "" } = error;
  error.message += ". The request may have succeeded: look before you send it again";
  error.stack = stack.replace(message, () => error.message);
}
