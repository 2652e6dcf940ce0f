import { ensure } from "../checks/values.ts";
import { type InoueError, SdkError, TransportError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import { isForeignPage, isGatewayError } from "../ordering/call/backoff.ts";
import { OrderCall } from "../ordering/call/order-call.ts";
import { OrderError, StoreError } from "../ordering/errors.ts";
import { orderJob, type Placed, waitForJob } from "../ordering/follow-job.ts";
import { costOf } from "../ordering/protocol/order.ts";
import { JournalStore } from "../ordering/stores/journal-ledger.ts";
import type { OrderStore } from "../ordering/stores/store.ts";
import { JobOrder, type OrderingClient } from "../ordering/vision-order.ts";
import type { FinishedJob } from "../resources/jobs.ts";
import { JobError } from "../waiting/wait-errors.ts";
import { Budget } from "./budget.ts";
import { Control, NotStarted } from "./control.ts";
import { Durations } from "./durations.ts";
import { type CheckedItem, ItemChecker } from "./items.ts";
import { readPrices } from "./prices.ts";
import { StallGuard } from "./stall.ts";
import type { BatchItem, BatchResult, GenerateAllOptions } from "./types.ts";

/** One input may be to blame for a 500 or a cut connection. This many in a row are the Backend's fault. */
const mostBreakdowns = 3;

/** Checks and runs the items of one batch. Call `end` afterwards. */
export class Batch<Item extends BatchItem> {
  readonly control: Control;
  /** The keys that had a job, or may have had one, when the batch was stopped. */
  readonly leftOpen: string[] = [];

  /** For what the batch asks on no item's behalf. */
  readonly #call: OrderCall<OrderingClient>;
  readonly #options: GenerateAllOptions<Item>;
  readonly #stopping: AbortSignal;
  readonly #checker: ItemChecker;
  readonly #stall: StallGuard;
  readonly #durations = new Durations();
  readonly #earlierFailure: JournalStore["failure"];
  #breakdowns = 0;

  constructor(
    client: OrderingClient,
    store: OrderStore,
    options: GenerateAllOptions<Item>,
    stopping: AbortSignal,
  ) {
    const { headers, accessToken, traceId, retry, waitOutMs, concurrency = 1 } = options;
    this.control = new Control(waitOutMs, client["~caller"]().settings.log);
    const settings = { headers, accessToken, traceId, retry };
    this.#call = new OrderCall(client, "generateAll", settings, store, "", this.control, stopping);
    this.#options = options;
    this.#stopping = stopping;
    this.#checker = new ItemChecker(this.#call);
    this.#stall = new StallGuard(this.#call, this.control, concurrency);
    this.#earlierFailure = this.#journal?.failure;
  }

  /** The journal's refusal of an entry, if there has been one since the batch began. */
  get journalFailure(): JournalStore["failure"] {
    return this.#journal?.failure === this.#earlierFailure ? undefined : this.#journal?.failure;
  }

  get #journal(): JournalStore | undefined {
    return this.#call.store instanceof JournalStore ? this.#call.store : undefined;
  }

  /** Asks the Backend what the batch must know before it starts. */
  async prepare(maxCredits: number): Promise<void> {
    const user = this.#journal?.user;
    if (user) await this.#call.identify();
    ensure(
      !user || user === this.#call.login.user,
      "the journal's orders were placed by another user, or on another Backend: log in as before, or start a new journal",
    );
    if (maxCredits === Infinity) return;
    const budget = new Budget(maxCredits, await readPrices(this.#call));
    for (const [key, record] of this.#journal?.records() ?? []) budget.count(key, record);
    // It throws if an earlier order has no price.
    void budget.spent;
    this.control.budget = budget;
  }

  checkAll(items: Iterable<Item>): Promise<void> {
    return this.#checker.checkAll(items, (item) => this.#count(item));
  }

  async run(item: Item): Promise<BatchResult<Item>> {
    const about = { key: item?.key, item };
    try {
      this.control.ensureStore();
      const checked = await this.#checker.check(item);
      this.#count(checked);
      await this.#stall.ready();
      if (this.journalFailure) this.control.stop(this.journalFailure.error);
      const job = await this.#generate(item, checked);
      return { ...about, status: "succeeded", job, outputs: job.outputs };
    } catch (thrown) {
      const error = thrown as Error;
      if (error instanceof NotStarted)
        return { ...about, status: "not_started", error: error.cause as Error };
      if (error instanceof JobError) return { ...about, status: "failed", error, job: error.job };
      const cause = error instanceof OrderError ? error.cause : error;
      const isGeneral = this.#wouldStrikeAny(cause);
      if (isGeneral) this.control.stop(cause);
      if (error instanceof OrderError) return { ...about, status: "in_doubt", error };
      return { ...about, status: isGeneral && !("jobId" in Object(error)) ? "not_started" : "failed", error };
    }
  }

  end(): void {
    this.#call.deadline.end();
  }

  #count({ key, input, record }: CheckedItem): void {
    if (record.state === "not_ordered") this.control.budget?.priceOf({ job_type: input.jobType });
    this.control.budget?.count(key, record);
  }

  async #generate(item: Item, { key, input, fingerprint, record }: CheckedItem): Promise<FinishedJob> {
    const { onJob, onProgress } = this.#options;
    const { client, store } = this.#call;
    const settings = {
      ...this.#options,
      onJob: onJob && ((job: Job) => onJob(job, item)),
      onProgress: onProgress && ((job: Job) => onProgress(job, item)),
    };
    const call = new OrderCall(client, "generate", settings, store, key, this.control, this.#stopping);
    const order = new JobOrder(call, input, fingerprint, this.#checker.references);
    let lastFailure: unknown;
    const follow = (placed: Placed): Promise<FinishedJob> =>
      this.#follow(call, order, placed, input.jobType).catch((error: unknown) => {
        lastFailure = error;
        throw error;
      });
    try {
      return await orderJob(call, order, follow);
    } catch (error) {
      // An item whose retry the batch may not buy has still been paid for once.
      if (error instanceof NotStarted && lastFailure) throw lastFailure;
      const isNewDoubt = error instanceof OrderError && record.state !== "ordering";
      if (isNewDoubt || call.deadline.reason?.code === "timeout")
        this.#stall.noteGivenUp((error as InoueError).jobId);
      if (this.#stopping.aborted && call.keyStore.record.state !== "not_ordered") this.leftOpen.push(key);
      throw error;
    } finally {
      call.deadline.end();
      this.control.setActive(key, false);
    }
  }

  async #follow(
    call: OrderCall<OrderingClient>,
    order: JobOrder,
    placed: Placed,
    type: string,
  ): Promise<FinishedJob> {
    const { key, keyStore, deadline, settings } = call;
    const { job: made } = placed;
    const startedAt = Date.now();
    const isPaced = made && settings.intervalMs === undefined;
    /** A job must not time out for want of a poll. */
    const inTime = (delayMs: number): number =>
      Math.min(delayMs, Math.max(250, (deadline.at - Date.now()) / 2));
    const delayMs = (usualMs: number): number => {
      const learntMs = isPaced ? this.#durations.delayMs(type, Date.now() - startedAt) : undefined;
      return learntMs === undefined
        ? usualMs
        : inTime(Math.min(learntMs, settings.onProgress ? usualMs : Infinity));
    };
    this.control.budget?.count(key, keyStore.record);
    this.control.setActive(key, true);
    try {
      if (made) {
        this.#breakdowns = 0;
        notify(() => settings.onJob?.(made));
      }
      if (isPaced && !settings.onProgress) await deadline.sleep(inTime(this.#durations.quietMs(type, 0)));
      const job = await waitForJob(call, order, placed, delayMs);
      if (made) this.#durations.note(type, Date.now() - startedAt, job);
      this.control.budget?.count(key, {
        ...keyStore.record,
        credits: costOf(job) || keyStore.record.credits,
      });
      // An earlier run's job may have ended long ago, and says nothing of the Backend now.
      if (made) this.#stall.noteEnding();
      return job;
    } catch (error) {
      if (made && error instanceof JobError) this.#stall.noteEnding();
      throw error;
    } finally {
      this.control.setActive(key, false);
    }
  }

  /** Too few credits, a refused token, or a Backend or store that stays away would fail each further item in turn. */
  #wouldStrikeAny(error: unknown): boolean {
    if (error === undefined) return false;
    if (error === this.journalFailure?.error || error instanceof StoreError) return true;
    if (error instanceof SdkError) {
      if ([401, 402, 408, 429].includes(error.status) || isGatewayError(error) || isForeignPage(error))
        return true;
      return error.status >= 500 && ++this.#breakdowns >= mostBreakdowns;
    }
    // A timeout is the item's own limit.
    if (!(error instanceof TransportError) || error.code === "timeout") return false;
    // The cause is there when each request was lost on its way.
    return !("mayHaveSucceeded" in Object(error.cause)) || ++this.#breakdowns >= mostBreakdowns;
  }
}
