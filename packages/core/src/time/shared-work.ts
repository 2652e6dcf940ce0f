import { Turns } from "./turns.ts";

/** Work that is done once for all the calls that need it at one time. If its call vanishes, another does it anew. */
export class SharedWork<Result> {
  readonly #turns = new Turns();
  #last: PromiseSettledResult<Result> | undefined;

  run(work: () => Promise<Result>): Promise<Result> {
    const earlier = this.#last;
    return this.#turns.take("", async () => {
      if (this.#last === earlier) [this.#last] = await Promise.allSettled([work()]);
      const outcome = this.#last as PromiseSettledResult<Result>;
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
  }
}
