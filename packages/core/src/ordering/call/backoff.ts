import { type SdkError, TransportError } from "../../errors.ts";
import type { CallOptions } from "../../options.ts";
import { backoffMs } from "../../retry/retry.ts";
import type { Deadline } from "../../time/deadline.ts";
import { mayPassInTime } from "../../waiting/wait.ts";
import { StoreError } from "../errors.ts";

/** With the pauses between them, these take about half a minute. */
export const mostTries = 8;

/** How a batch waits for the Backend. */
export interface OutagePolicy {
  readonly waitOutMs: number | undefined;
  /** An outage has outlasted `waitOutMs` and stopped the batch, so no later step waits that long again. */
  readonly hasGivenUp: boolean;
  /** Hears that requests keep failing, and, with no error, that they pass again. */
  noteOutage(error?: unknown): void;
}

export interface BackoffContext {
  readonly options: CallOptions;
  readonly deadline: Deadline;
  /** Once the Backend has answered at this address, another server's page is an outage, and not a wrong address. */
  readonly wasAnswered: boolean;
  readonly batch: OutagePolicy | undefined;
}

/** A maintenance page, a redirect to one, or a gateway that has lost its route. */
export function isForeignPage(error: unknown): boolean {
  const { code, status } = Object(error) as SdkError;
  return (
    code === "invalid_response" ||
    (code === "unknown_error" && (status < 400 || status === 404 || status === 405))
  );
}

export function isGatewayError(error: unknown): boolean {
  return [502, 503, 504].includes(Object(error).status);
}

/** Decides whether a step that failed is tried again, and when. */
export class Backoff {
  readonly #context: BackoffContext;
  readonly #limit: number;
  #failures = 0;
  #since = 0;

  /** It allows `limit` tries, or those that fit into a batch's `waitOutMs`. */
  constructor(context: BackoffContext, limit = Infinity) {
    this.#context = context;
    this.#limit = limit;
  }

  /** Counts the failure. `mayPass` is for a caller that knows more of it than the usual rule does. */
  allows(error: unknown, mayPass = false): boolean {
    const { batch, wasAnswered } = this.#context;
    const isOutage =
      mayPassInTime(error) || error instanceof StoreError || (isForeignPage(error) && (wasAnswered || batch));
    if (!isOutage && !mayPass) return false;
    if (this.#failures++ === 0) this.#since = Date.now();
    else batch?.noteOutage(error);
    // A token provider's own error does not say whether it will pass.
    if (!isOutage || (error instanceof TransportError && error.reason === "no_credentials")) {
      return this.#failures < Math.min(this.#limit, mostTries);
    }
    if (batch?.waitOutMs === undefined) return this.#failures < this.#limit;
    return !batch.hasGivenUp && (this.#failures === 1 || Date.now() - this.#since < batch.waitOutMs);
  }

  /** Waits until the next try, or throws. */
  async after(error: unknown, mayPass?: boolean): Promise<void> {
    const { deadline } = this.#context;
    if (deadline.reason || !this.allows(error, mayPass)) throw deadline.reason ?? error;
    const maxDelayMs = this.#failures > 2 * mostTries ? 30_000 : 8000;
    await deadline.sleep(
      (error as SdkError).retryAfterMs ?? backoffMs({ baseDelayMs: 250, maxDelayMs }, this.#failures),
    );
  }

  /** The step has passed. */
  reset(): void {
    if (this.#failures > 1) this.#context.batch?.noteOutage();
    this.#failures = 0;
  }
}

/** Repeats `work`, which must be safe to repeat, while its failure may pass. By default that is for any outage. */
export async function retrying<Result>(
  work: () => Promise<Result>,
  context: BackoffContext,
  limit?: number,
): Promise<Result> {
  for (const backoff = new Backoff(context, limit); ; ) {
    try {
      const result = await work();
      backoff.reset();
      return result;
    } catch (error) {
      await backoff.after(error);
    }
  }
}
