const refusal = /too many subrequests/i;

type Observer<Context> = (error: Error, context: Context) => unknown;

/** Notices that an invocation has used up its subrequests. That will not pass, as an outage would. */
export class SubrequestLimit {
  readonly #onSpent: (error: Error) => unknown;
  #isSpent = false;

  /** `onSpent` is called once. */
  constructor(onSpent: (error: Error) => unknown) {
    this.#onSpent = onSpent;
  }

  /** Passes errors on to `observer`, except those that come of the limit. */
  watch<Context>(observer: Observer<Context> | undefined): Observer<Context> {
    return (error, context) => {
      if (this.#isSpent) return undefined;
      if (!refusal.test(error?.message)) return observer?.(error, context);
      this.#isSpent = true;
      const message =
        "inoue-sdk: too many subrequests for one invocation, so the batch's unfinished messages go back: lower max_batch_size, or raise the limit";
      return this.#onSpent(new Error(message, { cause: error }));
    };
  }
}
