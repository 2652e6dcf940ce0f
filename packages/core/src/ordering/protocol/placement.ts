import { ensure } from "../../checks/values.ts";
import { InoueError, type SdkError } from "../../errors.ts";
import type { Job } from "../../generated/schemas.ts";
import { failureFields } from "../../observability/log.ts";
import { newTraceId } from "../../observability/trace.ts";
import { Backoff, isGatewayError, mostTries, retrying } from "../call/backoff.ts";
import type { OrderCall, Permit } from "../call/order-call.ts";
import { messageOf, OrderError, withoutDoubt } from "../errors.ts";
import { Search } from "../search/search.ts";
import type { OrderRequest } from "../stores/journal.ts";
import { ensureSameInput, type OrderRecord } from "../stores/records.ts";
import { finishCancel } from "./cancel.ts";
import { costOf, type Made, type Order } from "./order.ts";
import { endedByNow, lateMs, timeLeftOf } from "./request-times.ts";
import { sendOrder } from "./send.ts";

/** Each costs a settling time. */
const mostLostRequests = 5;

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
    const { keyStore, key, settings } = this.#call;
    for (await keyStore.read(); ; ) {
      const { record } = keyStore;
      const { state, job, request, canceling, retries = 0 } = record;
      ensureSameInput(key, record, this.#order.terms.input);
      if (state === "not_ordered") await keyStore.inTurn(() => this.#request(retries));
      else if (state === "ordering") await this.#takeOver(request as OrderRequest);
      else if (canceling) await finishCancel(this.#call, job as string);
      else if (job === failedJob && retries < (settings.retryFailed ?? 0))
        await keyStore.inTurn(() => this.#request(retries + 1));
      else return job as string;
    }
  }

  /** Writes the intent and, unless another call's came first, sends one request and records its outcome. */
  async #request(retries: number): Promise<void> {
    const call = this.#call;
    const { keyStore, batch, deadline } = call;
    batch?.ensureOpen();
    const assets = await this.#order.upload?.();
    const intent: OrderRecord = { state: "ordering", ...this.#order.terms, retries: retries || undefined };
    let failure: { error: unknown; wasLost: boolean } | undefined;
    this.#permit = await batch?.permit(call, intent);
    try {
      // Another process cannot ask later who sent the request, or what the Backend's clock showed then.
      if (call.key) await call.identify();
      if (deadline.reason) throw deadline.reason;
      const { user, skew } = call.login;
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
      if (await keyStore.replace({ ...intent, request })) failure = await this.#send(request);
    } finally {
      this.#permit?.release();
      this.#permit = undefined;
    }
    if (!failure || keyStore.record.state !== "not_ordered") return;
    if (failure.wasLost) {
      // A gateway's error would strike any order. But this input may be to blame for a 500, or for a cut connection.
      const error = withoutDoubt(failure.error);
      const isToGoOn = isGatewayError(error) ? this.#losses.allows(error) : ++this.#lost < this.#mostLost;
      if (!isToGoOn) throw error;
      return;
    }
    if (batch?.slowsFor(failure.error)) this.#refusals.reset();
    // An upload may be pending for a moment.
    await this.#refusals.after(failure.error, assets && (failure.error as SdkError).status === 409);
  }

  async #send(request: OrderRequest): Promise<{ error: unknown; wasLost: boolean } | undefined> {
    const call = this.#call;
    let made: Result;
    call.keyStore.tries = mostTries;
    try {
      made = await sendOrder(call, this.#order, request);
    } catch (error) {
      // An error that is not ours, such as a middleware's, says nothing of the request.
      const wasLost = error instanceof InoueError ? (error as SdkError).mayHaveSucceeded === true : true;
      if (wasLost) await this.#search(request, true, error);
      else await this.#settle(request, { state: "not_ordered" });
      return { error, wasLost };
    }
    this.#refusals.reset();
    this.#losses.reset();
    // An equal order that was lost may have adopted this job. Then ours is the lost one.
    if (!(await this.#keep(request, made))) await this.#search(request, true);
    return undefined;
  }

  /** Another call's request is out, or was. Once it must be over, this call looks for the job. */
  async #takeOver(request: OrderRequest): Promise<void> {
    const call = this.#call;
    const { keyStore, deadline } = call;
    if (call.isShared) await call.identify();
    // A timer, since this clock could be set meanwhile.
    let leftMs = timeLeftOf(request, call.isShared, call.login.skew);
    for (let delayMs = 20; leftMs > 0; delayMs = Math.min(2 * delayMs, 1000)) {
      await deadline.sleep(Math.min(delayMs, leftMs));
      leftMs -= delayMs;
      const { request: latest } = await keyStore.read();
      if (latest?.at !== request.at || latest.timeout_ms !== request.timeout_ms) return;
    }
    await this.#search(request, false);
  }

  /** Ends with the request's outcome in the key's record, or throws an `OrderError`. */
  async #search(sent: OrderRequest, isOwn: boolean, lostWith?: unknown): Promise<void> {
    const call = this.#call;
    const { keyStore, login, log } = call;
    const request = isOwn ? endedByNow(sent) : sent;
    const search = new Search(call, request, this.#order.lookup(request));
    log?.("warn", "order.lost", lostWith ? failureFields(lostWith) : {});
    keyStore.tries = mostTries;
    try {
      const skew = await retrying(() => login.identify(call.options), call);
      ensure((request.user || login.user) === login.user, "the order was placed by another user");
      const found = await search.run(skew, isOwn, (made, from) => this.#keep(request, made, from));
      log?.("warn", found ? "order.found" : "order.not_found", found && { jobId: found.id });
      if (!found) await this.#settle(request, { state: "not_ordered" });
    } catch (thrown) {
      const error =
        thrown instanceof OrderError ? thrown : new OrderError([], call.deadline.reason ?? thrown);
      keyStore.tries = 1;
      await this.#settle(request, { state: "ordering", request, doubt: messageOf(error) }).catch(() => {});
      throw error;
    } finally {
      search.end();
    }
  }

  /** Claims the job, and records it as the key's. It gives false if another key has it. */
  async #keep(request: OrderRequest, made: Result, adopted_from?: number): Promise<boolean> {
    const { keyStore, local, key } = this.#call;
    const claim = { key, at: request.at, adopted_from };
    const job = made as Made as Job;
    // A search may have chosen a job that another of this process has claimed since it looked.
    const rival = adopted_from === undefined ? undefined : local.claims.get(made.id);
    if (rival && !(key && rival.key === key && rival.at === request.at)) return false;
    local.claim(made.id, claim);
    this.made = made;
    try {
      const owner = await keyStore.claim(made.id, claim);
      if (owner?.key !== key) {
        this.made = undefined;
        return false;
      }
      // Some Backends may show a cost of 0 until the job ends.
      const credits = (await this.#permit?.costOf(job)) || costOf(job) || undefined;
      await this.#settle(request, { state: "ordered", job: made.id, credits, adopted_from });
      // While this process was frozen, another found an equal job for the key. This one may be some lost order's.
      if (keyStore.record.job !== made.id) await keyStore.unclaim(made.id, owner);
      return true;
    } finally {
      if (keyStore.record.job !== made.id) local.claims.delete(made.id);
    }
  }

  /** Records how a request ended, unless another call has. */
  async #settle({ at }: OrderRequest, outcome: OrderRecord): Promise<void> {
    const { keyStore } = this.#call;
    while (keyStore.record.request?.at === at) {
      const { retries } = keyStore.record;
      if (await keyStore.replace({ ...outcome, ...this.#order.terms, retries })) return;
    }
  }
}
