import { ensure } from "../checks/values.ts";
import { SdkError, TransportError, UsageError } from "../errors.ts";
import type { Job, RateCardEntry } from "../generated/schemas.ts";
import { fingerprintOf } from "../ordering/fingerprint.ts";
import { keyOf, orderAndWait } from "../ordering/generate.ts";
import { Input } from "../ordering/input.ts";
import type { Ledger } from "../ordering/ledger.ts";
import { OrderError } from "../ordering/order-error.ts";
import { mostTries, patiently } from "../ordering/patiently.ts";
import type { Booking, Shop } from "../ordering/shop.ts";
import { Deadline } from "../time/deadline.ts";
import { mayPassInTime } from "../waiting/wait.ts";
import { JobError } from "../waiting/wait-errors.ts";
import { Budget, NotStarted } from "./budget.ts";
import type { BatchItem, BatchResult, GenerateAllOptions } from "./types.ts";

const ratesPath = "/v1/credits/rate-cards";

/** Checks and runs the items of one batch. */
export class Batch<Item extends BatchItem> {
  readonly #shop: Shop;
  readonly #ledger: Ledger;
  readonly #budget: Budget;
  readonly #options: GenerateAllOptions<Item>;
  readonly #stopping: AbortSignal;
  readonly #keys = new Set<string>();

  constructor(shop: Shop, ledger: Ledger, options: GenerateAllOptions<Item>, stopping: AbortSignal) {
    this.#budget = new Budget(ledger);
    this.#shop = { ...shop, gate: this.#budget };
    this.#ledger = ledger;
    this.#options = options;
    this.#stopping = stopping;
  }

  get hasOrdered(): boolean {
    return this.#budget.hasOrdered;
  }

  /** Asks the Backend what the batch must know before it starts. */
  async prepare(maxCredits: number): Promise<void> {
    const { headers, accessToken, traceId } = this.#options;
    const deadline = new Deadline(Infinity, this.#stopping);
    const options = { headers, accessToken, traceId, signal: this.#stopping };
    const readRates = (): Promise<{ data: RateCardEntry[] | null }> =>
      this.#shop.client.request("GET", ratesPath, options);
    try {
      const { user } = this.#ledger;
      ensure(
        !user || user === (await this.#shop.identity(options, deadline, mostTries)).user,
        "the journal's orders were placed by another user, or on another Backend: log in as before, or start a new journal",
      );
      if (maxCredits < Infinity)
        this.#budget.limitTo(maxCredits, (await patiently(readRates, deadline, mostTries)).data ?? []);
    } finally {
      deadline.end();
    }
  }

  async check(items: Iterable<Item>): Promise<void> {
    let number = 0;
    for (const item of items) {
      number++;
      await this.#read(item).catch((error: Error) => {
        throw new UsageError(`item ${number}: ${error.message.replace("inoue-sdk: ", "")}`);
      });
    }
    this.#keys.clear();
  }

  async run(item: Item): Promise<BatchResult<Item>> {
    const { onJob, onProgress } = this.#options;
    const about = { key: item?.key, item };
    const options = {
      ...this.#options,
      onJob: onJob && ((job: Job) => onJob(job, item)),
      onProgress: onProgress && ((job: Job) => onProgress(job, item)),
    };
    try {
      const { input, booking } = await this.#read(item);
      const job = await orderAndWait(this.#shop, input, booking, options, this.#stopping);
      return { ...about, status: "succeeded", job, outputs: job.outputs };
    } catch (thrown) {
      const error = thrown as Error;
      if (error instanceof OrderError) return { ...about, status: "in_doubt", error };
      if (error instanceof NotStarted)
        return { ...about, status: "not_started", error: error.cause as Error };
      if (error instanceof JobError) return { ...about, status: "failed", error, job: error.job };
      const isGeneral =
        !("jobId" in Object(error)) && (wouldStrikeAny(error) || error === this.#ledger.failure);
      if (isGeneral) this.#budget.stop(error);
      return { ...about, status: isGeneral ? "not_started" : "failed", error };
    }
  }

  async #read(item: Item): Promise<{ input: Input; booking: Booking }> {
    const key = keyOf(item?.key);
    ensure(!this.#keys.has(key), `the key "${key}" is repeated: each item needs its own`);
    this.#keys.add(key);
    const input = new Input(item.input);
    await this.#shop.references.check(input.blobs);
    const fingerprint = await fingerprintOf(input);
    if (!this.#ledger.earlier(key, fingerprint)) this.#budget.priceOf(input);
    return { input, booking: { ledger: this.#ledger, key, fingerprint } };
  }
}

/** Too few credits, a refused token or a Backend that stays away would fail each further item in turn. */
function wouldStrikeAny(error: unknown): boolean {
  if (error instanceof SdkError) return [401, 402].includes(error.status) || mayPassInTime(error);
  // The cause is there when each request was lost on its way, which this input may be to blame for.
  return (
    error instanceof TransportError &&
    error.code !== "timeout" &&
    !("mayHaveSucceeded" in Object(error.cause))
  );
}
