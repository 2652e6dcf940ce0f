import { ensure } from "../checks/values.ts";
import { InoueError, type SdkError, TransportError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { failureFields } from "../observability/log.ts";
import type { CallOptions } from "../options.ts";
import { retryPolicy } from "../retry/retry.ts";
import type { Deadline } from "../time/deadline.ts";
import { mayPassInTime } from "../waiting/wait.ts";
import { Desk, identify, type OpenOrder } from "./desk.ts";
import type { Input } from "./input.ts";
import type { JournalEntry, OrderRequest } from "./journal.ts";
import { OrderError } from "./order-error.ts";
import { backOff, mostTries, patiently } from "./patiently.ts";
import { Search } from "./search.ts";
import type { Booking, Shop } from "./shop.ts";

/** Each costs a settling time. */
const mostLostRequests = 5;
/** A request that is on its way at an abort gets this long, since its answer spares a search. */
const lastChanceMs = 2000;
const checkEveryMs = 20;

/** Buys one job, and no more than one. */
export class Order {
  readonly #shop: Shop;
  readonly #input: Input;
  readonly #booking: Booking | undefined;
  readonly #options: CallOptions;
  readonly #deadline: Deadline;
  readonly #desk: Desk;

  constructor(
    shop: Shop,
    input: Input,
    booking: Booking | undefined,
    options: CallOptions,
    deadline: Deadline,
  ) {
    this.#shop = shop;
    this.#input = input;
    this.#booking = booking;
    this.#options = { ...options, signal: deadline.signal };
    this.#deadline = deadline;
    this.#desk = Desk.of(shop.client);
  }

  /** Gives the job, or only its id if an earlier run bought it. */
  async place(): Promise<Job | string> {
    if (!this.#booking) return this.#buy();
    const { ledger, key, fingerprint } = this.#booking;
    while (ledger.busy.has(key)) await this.#deadline.sleep(checkEveryMs);
    ledger.busy.add(key);
    try {
      const { job, request } = ledger.earlier(key, fingerprint) ?? {};
      return job ?? (request && (await this.#find(this.#open(request)))) ?? (await this.#buy());
    } finally {
      ledger.busy.delete(key);
    }
  }

  async #buy(): Promise<Job> {
    const { client, references, gate } = this.#shop;
    const [options, deadline] = [this.#options, this.#deadline];
    const { attempts } = retryPolicy(options.retry, client["~caller"]().settings.retry);
    const [tryLimit, lossLimit] = attempts === 1 ? [1, 1] : [mostTries, mostLostRequests];
    gate?.admit(this.#input);
    // A later run cannot ask what the Backend's clock showed now.
    const identity = this.#booking && (await this.#shop.identity(options, deadline, tryLimit));
    const assets = await Promise.all(
      this.#input.blobs.map((blob) => references.upload(blob, options, deadline)),
    );

    for (let refusals = 0, losses = 0; ; ) {
      const { job, order, error } = await this.#request({
        ...identity,
        ...(assets.length > 0 && { assets }),
      });
      if (job) return job;
      if (order) {
        const found = await this.#find(order, error);
        if (found) return found;
        if (++losses === lossLimit) throw withoutDoubt(error);
      } else {
        if (++refusals === tryLimit || !mayPassInTime(error)) throw error;
        await backOff(error, refusals, deadline);
      }
    }
  }

  /** Writes the intent down, and sends one request. It gives the `order` if that may have made a job. */
  async #request(known: Partial<OrderRequest>): Promise<{ job?: Job; order?: OpenOrder; error?: unknown }> {
    const { client, gate } = this.#shop;
    let credits = gate?.admit(this.#input);
    for (; credits === "later"; credits = gate?.admit(this.#input)) await this.#deadline.sleep(checkEveryMs);
    if (this.#deadline.reason) throw this.#deadline.reason;

    const timeout_ms = Math.min(client["~caller"]().settings.timeoutMs, Number.MAX_SAFE_INTEGER);
    const skew_ms = this.#desk.skewMs ?? known.skew_ms;
    const order = this.#open({ at: Date.now(), timeout_ms, ...known, skew_ms }, true);
    const end = gate?.begin(this.#input);
    let job: Job | undefined;
    let isSent = false;
    try {
      await this.#write({ state: "ordering", credits, request: order.request });
      if (this.#deadline.reason) throw this.#deadline.reason;
      isSent = true;
      job = await this.#send(order);
      await this.#settle(order, job);
      return { job };
    } catch (error) {
      // An error that is not ours, such as a middleware's, says nothing of the request.
      const isInDoubt = error instanceof InoueError ? (error as SdkError).mayHaveSucceeded : true;
      if (isSent && isInDoubt) return { order, error };
      await this.#settle(order, undefined);
      return { error };
    } finally {
      order.isInFlight = false;
      end?.(job);
    }
  }

  async #send({ engine, request }: OpenOrder): Promise<Job> {
    const cut = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    this.#deadline.onAbort(() => {
      if (!isOver) timer = setTimeout(() => cut.abort(), lastChanceMs);
    });
    try {
      const body = this.#input.body(request.assets ?? []) as never;
      const job = await this.#shop.client.vision[engine](body, {
        ...this.#options,
        signal: cut.signal,
        retry: false,
      });
      if (typeof job?.id === "string") return job;
      throw new TransportError({
        code: "invalid_response",
        message: "the answer has no job",
        mayHaveSucceeded: true,
      });
    } finally {
      isOver = true;
      clearTimeout(timer);
    }
  }

  /** Gives nothing if there is no job, and throws if that is in doubt. */
  async #find(order: OpenOrder, lostWith?: unknown): Promise<Job | undefined> {
    const { client, settleMs } = this.#shop;
    const [options, deadline, desk] = [this.#options, this.#deadline, this.#desk];
    const log = (event: string, fields?: object): void =>
      client["~caller"]().settings.log?.("warn", event, {
        operation: "generate",
        traceId: options.traceId,
        ...fields,
      });
    log("order.lost", lostWith ? failureFields(lostWith) : {});
    try {
      const identity = await patiently(() => identify(client, options), deadline);
      ensure(
        (order.request.user || identity.user) === identity.user,
        "the journal's order was placed by another user",
      );
      const job = await new Search({
        client,
        desk,
        booking: this.#booking,
        order,
        identity,
        settleMs,
        options,
        deadline,
      }).run();
      log(job ? "order.found" : "order.not_found", job && { jobId: job.id });
      await this.#settle(order, job);
      return job;
    } catch (error) {
      desk.open.delete(order);
      if (error instanceof OrderError) throw error;
      throw new OrderError([], deadline.reason ?? error);
    }
  }

  #open(request: OrderRequest, isInFlight = false): OpenOrder {
    const order = {
      engine: this.#input.engine,
      sent: this.#input.bodyAsSent(request.assets ?? []),
      request,
      isInFlight,
    };
    this.#desk.open.add(order);
    return order;
  }

  /** If this entry cannot be written, the intent still stands in the journal, and a later run searches. */
  async #settle(order: OpenOrder, job: Job | undefined): Promise<void> {
    if (job) this.#desk.explain(job, order);
    order.isInFlight = false;
    this.#desk.open.delete(order);
    const entry = job
      ? ({ state: "ordered", job: job.id, credits: costOf(job) } as const)
      : ({ state: "not_ordered" } as const);
    await this.#write(entry).catch(() => {});
  }

  async #write(entry: Omit<JournalEntry, "key">): Promise<void> {
    if (!this.#booking) return;
    const { ledger, key, fingerprint } = this.#booking;
    await ledger.record({
      key,
      ...entry,
      input: fingerprint,
      job_type: this.#input.jobType,
      ...(this.#input.pictures > 1 && { pictures: this.#input.pictures }),
    });
  }
}

export function costOf({ cost_credits }: { cost_credits?: string }): number | undefined {
  const cost = Number(cost_credits || Number.NaN);
  return Number.isFinite(cost) && cost >= 0 ? cost : undefined;
}

/** The last failure of an order whose requests have all been shown to have made no job. */
function withoutDoubt(cause: unknown): TransportError {
  const message = "the order got no answer, and the Backend shows no job for it, so nothing was paid for";
  return new TransportError({ code: "connection_failed", message, cause });
}
