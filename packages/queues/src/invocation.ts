/** Cloudflare ends a queue's consumer after 15 minutes. */
const usableMs = 14 * 60_000;
const subrequestLimit = /too many subrequests/i;

type Observer<Context> = (error: Error, context: Context) => unknown;

/** What is left of one invocation's time and subrequests. */
export class Invocation {
  readonly #startedAt = Date.now();
  readonly #onSpent: (error: Error) => unknown;
  #longestJobMs = 0;
  #isSpent = false;

  /** `onSpent` is called once, when Cloudflare allows no further request. That will not pass, as an outage would. */
  constructor(onSpent: (error: Error) => unknown) {
    this.#onSpent = onSpent;
  }

  /** A job that the end of the invocation cuts off counts as a crash, so none starts that looks too long. */
  get hasTimeForAJob(): boolean {
    return Date.now() - this.#startedAt + this.#longestJobMs < usableMs;
  }

  async time<Result>(job: Promise<Result>): Promise<Result> {
    const startedAt = Date.now();
    const result = await job;
    this.#longestJobMs = Math.max(this.#longestJobMs, Date.now() - startedAt);
    return result;
  }

  /** Passes errors on to `observer`, except those that come of the limit. */
  watch<Context>(observer: Observer<Context> | undefined): Observer<Context> {
    return (error, context) => {
      if (this.#isSpent) return undefined;
      if (!subrequestLimit.test(error?.message)) return observer?.(error, context);
      this.#isSpent = true;
      const message =
        "inoue-sdk: too many subrequests for one invocation, so the batch's unfinished messages go back: lower max_batch_size, or raise the limit";
      return this.#onSpent(new Error(message, { cause: error }));
    };
  }
}
