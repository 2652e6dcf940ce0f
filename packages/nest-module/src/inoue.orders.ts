import {
  type BatchItem,
  type BatchResult,
  type FinishedJob,
  type FoundOrder,
  findOrder,
  type GenerateAllOptions,
  type GenerateInput,
  type GenerateOptions,
  generate,
  generateAll,
  type InoueClient,
  type Job,
  type OrderKey,
  type OrderOptions,
  type Quote,
  type QuoteOptions,
  quote,
  resolveOrder,
  type ScheduleEntry,
  type ScheduleEntryCreateParams,
  type SubmitOptions,
  scheduleOnce,
  submit,
} from "@inoue-ai/core";
import { ensure } from "@inoue-ai/core/internal";

type JobType = Parameters<typeof submit>[1]["job_type"];

type WithBytes<Input> = {
  [Field in keyof Input]: Field extends `${string}asset_ids`
    ? readonly (string | Blob | Uint8Array)[] | null | undefined
    : Field extends `${string}asset_id`
      ? Input[Field] | Uint8Array
      : Input[Field];
};

/** Core's input. A reference may also be bytes, such as the `Buffer` of an uploaded file. */
type Input<Type extends JobType> = { job_type: Type } & WithBytes<GenerateInput<Type>>;

/**
 * Core's functions for ordering, with the module's client bound. A call with a key, and a batch, use the module's
 * `store` unless they are given a `store` or a `journal`. In a test, override this provider with a stub.
 */
export class InoueOrders {
  readonly #client: InoueClient;
  readonly #store: OrderOptions["store"];

  constructor(client: InoueClient, store?: OrderOptions["store"]) {
    this.#client = client;
    this.#store = store;
  }

  /** Creates a job, and resolves as soon as it exists. **It spends credits.** */
  async submit<Type extends JobType>(input: Input<Type>, options?: SubmitOptions): Promise<Job> {
    return submit<Type>(this.#client, input as never, this.#keyed(options));
  }

  /** Creates a job, and waits for its outputs. **It spends credits.** */
  async generate<Type extends JobType>(input: Input<Type>, options?: GenerateOptions): Promise<FinishedJob> {
    return generate<Type>(this.#client, input as never, this.#keyed(options));
  }

  /** Runs `generate` for each item, and yields each as it ends. **It spends credits.** */
  generateAll<Item extends BatchItem>(
    items: Iterable<Item> | AsyncIterable<Item>,
    options: GenerateAllOptions<Item> = {},
  ): AsyncGenerator<BatchResult<Item>, void, undefined> {
    return generateAll(this.#client, items, this.#withStore(options));
  }

  /** Checks a batch's items, and prices them. It buys nothing. */
  async quote(
    items: Iterable<BatchItem> | AsyncIterable<BatchItem>,
    options: QuoteOptions = {},
  ): Promise<Quote> {
    return quote(this.#client, items, this.#withStore(options));
  }

  /** Reads how a key stands. It never orders. */
  async findOrder(options: OrderKey): Promise<FoundOrder> {
    return findOrder(this.#client, this.#keyed(options));
  }

  /** Settles a key that is `in_doubt` by hand. */
  async resolveOrder(options: OrderKey & { jobId: string | null }): Promise<void> {
    return resolveOrder(this.#client, this.#keyed(options));
  }

  /** Calls `schedule.create` once for a key. */
  async scheduleOnce(
    params: ScheduleEntryCreateParams,
    options: OrderOptions & { key: string | number },
  ): Promise<ScheduleEntry> {
    return scheduleOnce(this.#client, params, this.#keyed(options));
  }

  #keyed<Options extends OrderOptions | undefined>(options: Options): Options {
    if (options?.key === undefined) return options;
    const complete = this.#withStore(options);
    ensure(
      complete.store ?? complete.journal,
      "a call with a key needs a store: set the store option of InoueModule",
    );
    return complete;
  }

  /** Options of the wrong kind are left for core to refuse. */
  #withStore<Options extends Pick<OrderOptions, "store" | "journal">>(options: Options): Options {
    const isComplete =
      typeof options !== "object" || !options || "aborted" in options || options.store || options.journal;
    return isComplete ? options : { ...options, store: this.#store };
  }
}
