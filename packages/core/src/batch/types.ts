import type { AssetPublic, Job } from "../generated/schemas.ts";
import type { OrderError } from "../ordering/errors.ts";
import type { GenerateInput } from "../ordering/input/input.ts";
import type { GenerateOptions } from "../ordering/options.ts";
import type { FinishedJob } from "../resources/jobs.ts";

/** One thing to generate. No other item of its journal or store may have its key. */
export interface BatchItem {
  key: string | number;
  input: GenerateInput;
}

/** How an item ended. `item` is the one that you gave. */
export type BatchResult<Item extends BatchItem = BatchItem> = { key: Item["key"]; item: Item } & (
  | { status: "succeeded"; job: FinishedJob; outputs: AssetPublic[]; error?: undefined }
  | { status: "failed" | "not_started"; job?: Job | undefined; outputs?: undefined; error: Error }
  | { status: "in_doubt"; job?: undefined; outputs?: undefined; error: OrderError }
);

/** Options of `generateAll`. `timeoutMs` is for each item, and `signal` stops the whole batch. */
export interface GenerateAllOptions<Item extends BatchItem = BatchItem>
  extends Omit<GenerateOptions, "key" | "onJob" | "onProgress"> {
  /** How many items are under way at a time. Default: 4. */
  concurrency?: number | undefined;
  /**
   * Starts no job that could take the cost above this. Earlier runs count: all of a journal's keys, and of a store's
   * those that are among the items. Default: no limit.
   */
  maxCredits?: number | undefined;
  /**
   * Pauses through an outage for this long, and then stops. `Infinity` never stops. Default: it stops ordering after
   * about half a minute, and waits for the jobs that it has.
   */
  waitOutMs?: number | undefined;
  /** Gets each job as soon as it exists. */
  onJob?: ((job: Job, item: Item) => unknown) | undefined;
  /** Gets each job at first, and then whenever its status or its progress has changed. */
  onProgress?: ((job: Job, item: Item) => unknown) | undefined;
}
