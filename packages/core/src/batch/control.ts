import { failureFields, type Log } from "../observability/log.ts";
import type { BatchControl, OrderCall, Permit } from "../ordering/call/order-call.ts";
import { refusal, StoreError } from "../ordering/errors.ts";
import { costOf } from "../ordering/protocol/order.ts";
import type { OrderRecord } from "../ordering/stores/records.ts";
import { failureKind } from "../retry/failure-kind.ts";
import { pause } from "../time/waiting.ts";
import type { Budget } from "./budget.ts";
import { watchWallet } from "./wallet.ts";

/** After a 429, the batch keeps to the jobs that it had then for this long. Then it tries for more. */
const jobLimitMs = 30_000;

/** Thrown through an order that the batch may no longer place. Its `cause` says why. */
export class NotStarted extends Error {}

/** Says whether a batch may buy one more job, and when. Once it has said no, that stands. */
export class Control implements BatchControl {
  hasOrdered = false;
  budget: Budget | undefined;

  readonly #log: Log | undefined;
  /** The keys whose job is being ordered, or has yet to end. */
  readonly #active = new Set<string>();
  /** The job types whose jobs show their own cost. */
  readonly #showingCost = new Set<string | undefined>();
  #stop: { reason: unknown; wasPaused: boolean } | undefined;
  #jobLimit = { jobs: Infinity, until: 0 };
  #ordersOut = 0;
  #isWatchingWallet = false;
  #isPaused = false;
  #change: AbortController | undefined;

  constructor(
    readonly waitOutMs: number | undefined,
    log: Log | undefined,
  ) {
    this.#log = log;
  }

  get isStopped(): boolean {
    return this.#stop !== undefined;
  }

  get hasGivenUp(): boolean {
    return this.#isPaused && this.#stop?.wasPaused === true;
  }

  /** Without its store, the batch cannot even tell which items have a job. */
  ensureStore(): void {
    if (this.#stop?.reason instanceof StoreError) this.ensureOpen();
  }

  stop(reason: unknown): void {
    this.#stop ??= { reason, wasPaused: this.#isPaused };
    this.#wake();
  }

  ensureOpen(): void {
    if (this.#stop) throw new NotStarted("", { cause: this.#stop.reason });
  }

  async permit(call: OrderCall, intent: OrderRecord): Promise<Permit> {
    const { key, view, deadline } = call;
    const { budget } = this;
    while (!this.#mayOrder(intent)) {
      this.#change ??= new AbortController();
      await pause(jobLimitMs / 6, this.#change.signal, deadline.signal);
      if (deadline.reason) throw deadline.reason;
    }
    this.hasOrdered = true;
    this.#ordersOut++;
    this.#active.add(key);
    this.#isWatchingWallet = this.#needsWallet(intent);
    budget?.count(key, intent);
    const costByWallet =
      budget && this.#isWatchingWallet && (await watchWallet(call, budget.priceOf(intent)));
    return {
      costOf: async (job) => {
        if (costOf(job)) this.#showingCost.add(intent.job_type);
        return costOf(job) || (costByWallet ? costByWallet(job) : undefined);
      },
      release: () => {
        this.#ordersOut--;
        this.#isWatchingWallet = false;
        budget?.count(key, view.record);
        this.setActive(key, view.record.state === "ordered");
      },
    };
  }

  setActive(key: string, isActive: boolean): void {
    if (isActive) this.#active.add(key);
    else this.#active.delete(key);
    this.#wake();
  }

  slowsFor(error: unknown): boolean {
    if (failureKind(error) !== "rate_limited" || this.#active.size === 0) return false;
    this.#jobLimit = { jobs: this.#active.size, until: Date.now() + jobLimitMs };
    return true;
  }

  noteOutage(error?: unknown): void {
    if (this.#isPaused === (error !== undefined)) return;
    this.#isPaused = !this.#isPaused;
    if (this.#isPaused) this.#log?.("warn", "batch.paused", failureFields(error));
    else this.#log?.("info", "batch.resumed");
  }

  /** Returns false if the order must wait. Throws if the batch has stopped. */
  #mayOrder(intent: OrderRecord): boolean {
    const { budget } = this;
    // An order that is out may yet be refused, or cost less.
    if (budget && !budget.allows(intent) && this.#ordersOut === 0) {
      const figures = `of which ${budget.spent} are spent, and the next job may cost ${budget.priceOf(intent)}`;
      this.stop(refusal("budget", `maxCredits is ${budget.maxCredits}, ${figures}`));
    }
    this.ensureOpen();
    if (Date.now() < this.#jobLimit.until && this.#active.size >= this.#jobLimit.jobs) return false;
    if (this.#ordersOut === 0) return true;
    return !this.#isWatchingWallet && !this.#needsWallet(intent) && (budget?.allows(intent) ?? true);
  }

  /** A card may be wrong. So until a type's jobs show their cost, each is ordered alone, and the wallet is read. */
  #needsWallet({ job_type }: OrderRecord): boolean {
    return this.budget !== undefined && !this.#showingCost.has(job_type);
  }

  #wake(): void {
    this.#change?.abort();
    this.#change = undefined;
  }
}
