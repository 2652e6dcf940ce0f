import { fieldOf } from "../checks/values.ts";
import { InoueError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { OrderCall } from "../ordering/call/order-call.ts";
import { OrderError } from "../ordering/errors.ts";
import { orderJob, type Placed, waitForJob } from "../ordering/follow-job.ts";
import { costOf } from "../ordering/protocol/order.ts";
import type { Ledger } from "../ordering/stores/ledger.ts";
import { type OrderingClient, VisionOrder } from "../ordering/vision-order.ts";
import type { FinishedJob } from "../resources/jobs.ts";
import { type FailureKind, failureKind } from "../retry/failure-kind.ts";
import { JobError } from "../waiting/wait-errors.ts";
import { Budget } from "./budget.ts";
import { Control, NotStarted } from "./control.ts";
import { Durations } from "./durations.ts";
import { type CheckedItem, ensureSameUser, ItemChecker } from "./items.ts";
import { readPrices } from "./prices.ts";
import { StallGuard } from "./stall.ts";
import type { BatchItem, BatchResult, GenerateAllOptions } from "./types.ts";

/** These would fail each further item in turn. */
const generalKinds: readonly FailureKind[] = [
  "unauthorized",
  "no_credits",
  "rate_limited",
  "held_back",
  "no_credentials",
  "store",
  "foreign_page",
  "tls",
];
/** An input may be to blame for one of these, and nothing is paid for it. Only a long run of them is the Backend's fault. */
const breakdownKinds: readonly FailureKind[] = ["server_error", "unsupported", "gateway", "no_answer"];
const mostBreakdowns = 10;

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
  readonly #earlierFailure: Ledger["failure"];
  #breakdowns = 0;

  constructor(
    client: OrderingClient,
    ledger: Ledger,
    options: GenerateAllOptions<Item>,
    stopping: AbortSignal,
  ) {
    const { headers, accessToken, traceId, retry, waitOutMs, concurrency = 1 } = options;
    this.control = new Control(waitOutMs, client["~caller"]().settings.log);
    const settings = { headers, accessToken, traceId, retry };
    this.#call = new OrderCall({
      client,
      operation: "generateAll",
      settings,
      ledger,
      key: "",
      batch: this.control,
      stop: stopping,
    });
    this.#options = options;
    this.#stopping = stopping;
    this.#checker = new ItemChecker(this.#call);
    this.#stall = new StallGuard(this.#call, this.control, concurrency);
    this.#earlierFailure = ledger.failure;
  }

  /** The journal's refusal of an entry, if there has been one since the batch began. */
  get journalFailure(): Ledger["failure"] {
    const { failure } = this.#call.ledger;
    return failure === this.#earlierFailure ? undefined : failure;
  }

  /** Asks the Backend what the batch must know before it starts. */
  async prepare(maxCredits: number): Promise<void> {
    await ensureSameUser(this.#call);
    if (maxCredits === Infinity) return;
    const budget = new Budget(maxCredits, await readPrices(this.#call));
    for (const [key, record] of this.#call.ledger.records()) budget.count(key, record);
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
      const isGeneral = this.#affectsWholeBatch(cause);
      if (isGeneral) this.control.stop(cause);
      if (error instanceof OrderError) return { ...about, status: "in_doubt", error };
      return { ...about, status: isGeneral && !fieldOf(error, "jobId") ? "not_started" : "failed", error };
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
    const settings = {
      ...this.#options,
      onJob: onJob && ((job: Job) => onJob(job, item)),
      onProgress: onProgress && ((job: Job) => onProgress(job, item)),
    };
    const call = this.#call.derive({ operation: "generate", settings, key });
    const order = new VisionOrder(call, input, fingerprint, this.#checker.references);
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
      if (this.#stopping.aborted && call.view.record.state !== "not_ordered") this.leftOpen.push(key);
      throw error;
    } finally {
      call.deadline.end();
      this.control.setActive(key, false);
    }
  }

  async #follow(
    call: OrderCall<OrderingClient>,
    order: VisionOrder,
    placed: Placed,
    type: string,
  ): Promise<FinishedJob> {
    const { key, view, deadline, settings } = call;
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
    this.control.budget?.count(key, view.record);
    this.control.setActive(key, true);
    try {
      if (made) this.#breakdowns = 0;
      const quietMs = isPaced && !settings.onProgress ? inTime(this.#durations.quietMs(type, 0)) : 0;
      const job = await waitForJob(call, order, placed, { quietMs, delayMs });
      if (made) this.#durations.note(type, Date.now() - startedAt, job);
      this.control.budget?.count(key, {
        ...view.record,
        credits: costOf(job) || view.record.credits,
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

  #affectsWholeBatch(error: unknown): boolean {
    const kind = failureKind(error);
    if (generalKinds.includes(kind) || (error !== undefined && error === this.journalFailure?.error))
      return true;
    // A timeout is the item's own limit.
    if (!breakdownKinds.includes(kind) || fieldOf(error, "code") === "timeout") return false;
    // A 503 says that the whole service is away. So does a request that could not be sent, or an outage that was waited out.
    const wasNeverSent = kind === "no_answer" && !(fieldOf(error, "cause") instanceof InoueError);
    const wasWaitedOut = kind === "gateway" && this.control.waitOutMs !== undefined;
    const isAway = fieldOf(error, "status") === 503 || wasNeverSent || wasWaitedOut;
    return isAway || ++this.#breakdowns >= mostBreakdowns;
  }
}
