import type { BaseClient } from "../../client/base-client.ts";
import type { SdkError } from "../../errors.ts";
import type { CallOptions } from "../../options.ts";
import { failureKind, outageKinds } from "../../retry/failure-kind.ts";
import { backoffMs } from "../../retry/retry.ts";
import type { Deadline } from "../../time/deadline.ts";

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

/** A call, as much of it as is needed to make a request and to repeat that. */
export interface Requester {
  readonly client: BaseClient;
  readonly options: CallOptions;
  readonly traceId: string;
  readonly deadline: Deadline;
  /** Once the Backend has answered at this address, another server's page is an outage, and not a wrong address. */
  readonly wasAnswered: boolean;
  readonly batch: OutagePolicy | undefined;
}

/** Decides whether a step that failed is tried again, and when. */
export class Backoff {
  readonly #context: Requester;
  readonly #limit: number;
  #failures = 0;
  #since = 0;

  /** It allows `limit` tries, or those that fit into a batch's `waitOutMs`. */
  constructor(context: Requester, limit = Infinity) {
    this.#context = context;
    this.#limit = limit;
  }

  /** Counts the failure. `mayPass` is for a caller that knows more of it than the usual rule does. */
  allows(error: unknown, mayPass = false): boolean {
    const { batch, wasAnswered } = this.#context;
    const kind = failureKind(error);
    const isOutage = outageKinds.includes(kind) || (kind === "foreign_page" && (wasAnswered || batch));
    if (!isOutage && !mayPass) return false;
    if (this.#failures++ === 0) this.#since = Date.now();
    else batch?.noteOutage(error);
    if (!isOutage || kind === "no_credentials") return this.#failures < Math.min(this.#limit, mostTries);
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
  context: Requester,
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
