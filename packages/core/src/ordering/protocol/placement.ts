import { InoueError, type SdkError } from "../../errors.ts";
import type { Job } from "../../generated/schemas.ts";
import { failureFields } from "../../observability/log.ts";
import { newTraceId } from "../../observability/trace.ts";
import { failureKind } from "../../retry/failure-kind.ts";
import { Backoff } from "../call/backoff.ts";
import type { OrderCall, Permit } from "../call/order-call.ts";
import { messageOf, OrderError, refusal, withoutDoubt } from "../errors.ts";
import { Search } from "../search/search.ts";
import type { OrderRequest } from "../stores/journal.ts";
import { type Claim, ensureSameInput, type OrderRecord } from "../stores/records.ts";
import { finishCancel } from "./cancel.ts";
import { costOf, type Made, type Order } from "./order.ts";
import { endedByNow, lateMs, timeLeftOf } from "./request-times.ts";
import { sendOrder } from "./send.ts";

/** Each costs a settling time. */
const mostLostRequests = 5;
const [firstPollMs, longestPollMs] = [50, 5000];

/** A request that has not given its key a job. If it `wasLost`, it may have made one all the same. */
interface Miss {
  request: OrderRequest;
  wasLost: boolean;
  /** There is none if the request was answered, but a lost order of the same input had adopted its job. */
  error?: unknown;
}

/**
 * The protocol that pays for a key once. A key goes from `not_ordered` to `ordering` to `ordered`, each by a swap.
 * Only the call that wrote the intent sends its request. A job is claimed for its key before anyone is given it.
 */
export class Placement<Result extends Made> {
  /** The job, if this call made it or found it. */
  made: Result | undefined;

  readonly #call: OrderCall;
  readonly #order: Order<Result>;
  readonly #refusals: Backoff;
  readonly #losses: Backoff;
  readonly #mostLost: number;
  #lost = 0;
  #hasSearched = false;
  #permit: Permit | undefined;

  constructor(call: OrderCall, order: Order<Result>) {
    this.#call = call;
    this.#order = order;
    this.#refusals = new Backoff(call, call.tries);
    this.#mostLost = Math.min(call.tries, mostLostRequests);
    this.#losses = new Backoff(call, this.#mostLost);
  }

  /** Gives the id of the key's job. If that is `failedJob`, it orders another, as often as `retryFailed` allows. */
  async place(failedJob?: string): Promise<string> {
    const { view, key, settings } = this.#call;
    for (await view.read(); ; ) {
      const { record } = view;
      const { state, job, request, canceling, retries = 0 } = record;
      ensureSameInput(key, record, this.#order.terms.input);
      if (state === "not_ordered") await this.#attempt(retries);
      else if (state === "ordering") await this.#takeOver(request as OrderRequest);
      else if (canceling) await finishCancel(this.#call, job as string);
      else if (job === failedJob && retries < (settings.retryFailed ?? 0)) await this.#attempt(retries + 1);
      else return job as string;
    }
  }

  /** Makes one request, and learns its outcome. If that is no job, it waits until the next may be made, or throws. */
  async #attempt(retries: number): Promise<void> {
    const { view, batch } = this.#call;
    let miss: Miss | undefined;
    try {
      miss = await view.alone(() => this.#request(retries));
      if (miss?.wasLost) await this.#search(endedByNow(miss.request), true, miss.error);
    } finally {
      this.#permit?.release();
      this.#permit = undefined;
    }
    if (!miss || view.record.state !== "not_ordered") return;
    if (miss.wasLost) {
      // A gateway's error would strike any order. But this input may be to blame for a 500, or for a cut connection.
      const error = withoutDoubt(miss.error);
      const isToGoOn =
        failureKind(error) === "gateway" ? this.#losses.allows(error) : ++this.#lost < this.#mostLost;
      if (!isToGoOn && (miss.error || this.#lost >= mostLostRequests)) throw error;
      return;
    }
    if (batch?.slowsFor(miss.error)) this.#refusals.reset();
    // An upload may be pending for a moment.
    await this.#refusals.after(miss.error, miss.request.assets && (miss.error as SdkError).status === 409);
  }

  /** Writes the intent and, unless another call's came first, sends the request. */
  async #request(retries: number): Promise<Miss | undefined> {
    const call = this.#call;
    const { view, batch, deadline, memory } = call;
    batch?.ensureOpen();
    const assets = await this.#order.upload?.();
    const intent: OrderRecord = { state: "ordering", ...this.#order.terms, retries: retries || undefined };
    if (this.#hasSearched) await memory.pace.turn(deadline);
    this.#permit = await batch?.permit(call, intent);
    // Another process cannot ask later who sent the request, or what the Backend's clock showed then.
    if (call.key) await call.identify();
    if (deadline.reason) throw deadline.reason;
    const { user, skew } = call.account;
    const timeout_ms = Math.min(call.client["~caller"]().settings.timeoutMs, lateMs);
    const request = {
      at: Date.now(),
      timeout_ms,
      user,
      skew_ms: skew,
      id: newTraceId(),
      assets,
      ...this.#order.evidence?.(),
    };
    if (!(await view.replace({ ...intent, request }))) return undefined;
    const miss = await this.#send(request);
    if (this.#hasSearched) memory.pace.noteOutcome(miss?.error);
    return miss;
  }

  async #send(request: OrderRequest): Promise<Miss | undefined> {
    let made: Result;
    try {
      made = await sendOrder(this.#call, this.#order, request);
    } catch (error) {
      // An error that is not ours, such as a middleware's, says nothing of the request.
      const wasLost = error instanceof InoueError ? (error as SdkError).mayHaveSucceeded === true : true;
      if (!wasLost) await this.#settle(request, { state: "not_ordered" });
      return { request, wasLost, error };
    }
    this.#refusals.reset();
    this.#losses.reset();
    return (await this.#keep(request, made)) && { request, wasLost: true };
  }

  /** Another call's request is out, or was. Once it must be over, this call looks for the job. */
  async #takeOver(request: OrderRequest): Promise<void> {
    const call = this.#call;
    const { view, deadline, ledger } = call;
    // If the sender is in this process, this waits for its answer.
    if (!(await view.alone(async () => true))) return;
    if (ledger.isShared) await call.identify();
    // The time is counted down in pauses, since this clock could be set meanwhile.
    let leftMs = timeLeftOf(request, ledger.isShared, call.account.skew);
    for (let delayMs = firstPollMs; leftMs > 0; delayMs = Math.min(2 * delayMs, longestPollMs)) {
      await deadline.sleep(Math.min(delayMs, leftMs));
      leftMs -= delayMs;
      const { request: latest } = await view.read();
      if (latest?.at !== request.at || latest.timeout_ms !== request.timeout_ms) return;
    }
    await this.#search(request, false);
  }

  /** Ends with the request's outcome in the key's record, or throws an `OrderError`. */
  async #search(request: OrderRequest, isOwn: boolean, lostWith?: unknown): Promise<void> {
    const call = this.#call;
    const { log } = call;
    this.#hasSearched = true;
    log?.("warn", "order.lost", lostWith ? failureFields(lostWith) : {});
    try {
      await call.identify(Infinity);
      const { user } = call.account;
      if ((request.user || user) !== user)
        throw refusal("other_user", "the order was placed by another user");
      const search = new Search(call, request, this.#order.lookup(request), isOwn);
      const found = await search.run((made, from) => this.#keep(request, made as Result, from));
      log?.("warn", found ? "order.found" : "order.not_found", found && { jobId: found.id });
      if (!found) await this.#settle(request, { state: "not_ordered" });
    } catch (thrown) {
      const error =
        thrown instanceof OrderError ? thrown : new OrderError([], call.deadline.reason ?? thrown);
      await this.#settle(request, { state: "ordering", request, doubt: messageOf(error) }, 1).catch(() => {});
      throw error;
    }
  }

  /** Claims the job, and records it as the key's. If another key has the job, it gives that key's claim. */
  async #keep(request: OrderRequest, made: Result, adopted_from?: number): Promise<Claim | undefined> {
    const { view, memory, key } = this.#call;
    const claim = { key, at: request.at, adopted_from };
    const job = made as Made as Job;
    const { retries } = view.record;
    memory.claim(made.id, claim);
    this.made = made;
    try {
      const owner = (await view.claim(made.id, claim)) ?? { key: "" };
      // If the Backend itself gave one job to two orders, as it may for an idempotency key, another would fare no better.
      if (owner.key !== key && (adopted_from ?? owner.adopted_from) !== undefined) {
        this.made = undefined;
        return owner;
      }
      // Some Backends may show a cost of 0 until the job ends.
      const credits = (await this.#permit?.costOf(job)) || costOf(job) || undefined;
      await this.#settle(request, { state: "ordered", job: made.id, credits, adopted_from });
      // While this process was frozen, another found an equal job for the key. This one may be some lost order's.
      // But if the key has been retried since, this may be its failed job, which must stay its own.
      const isSpare = view.record.job !== made.id && view.record.retries === retries;
      if (isSpare && owner.key === key) await view.unclaim(made.id, owner);
      return undefined;
    } finally {
      if (view.record.job !== made.id) memory.claims.delete(made.id);
    }
  }

  /** Records how a request ended, unless another call has. */
  async #settle({ at }: OrderRequest, outcome: OrderRecord, tries?: number): Promise<void> {
    const { view } = this.#call;
    while (view.record.request?.at === at) {
      const { retries } = view.record;
      if (await view.replace({ ...outcome, ...this.#order.terms, retries }, tries)) return;
    }
  }
}
