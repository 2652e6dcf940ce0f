import { atLeast, count, ensure, ensureClient, onlyKnown, optionalFunction } from "../../checks/values.ts";
import type { BaseClient } from "../../client/base-client.ts";
import type { Job } from "../../generated/schemas.ts";
import type { Log } from "../../observability/log.ts";
import type { CallOptions } from "../../options.ts";
import { retryPolicy } from "../../retry/retry.ts";
import { Deadline } from "../../time/deadline.ts";
import { checkWaitOptions } from "../../waiting/wait.ts";
import type { GenerateOptions, SubmitOptions } from "../options.ts";
import { JournalStore } from "../stores/journal-ledger.ts";
import { KeyStore } from "../stores/key-view.ts";
import { closeStore, openStore } from "../stores/ledger.ts";
import { keyOf, type OrderRecord } from "../stores/records.ts";
import type { OrderStore } from "../stores/store.ts";
import { Login } from "./account.ts";
import { type BackoffContext, mostTries, type OutagePolicy, retrying } from "./backoff.ts";
import { LocalOrders } from "./process-memory.ts";

/** A batch's permission to send one request. */
export interface Permit {
  /** What the job has cost, if that can be told. */
  costOf(job: Job): Promise<number | undefined>;
  /** The request's outcome is in the key's record, or will not be known. */
  release(): void;
}

/** What a batch adds to each of its orders. */
export interface BatchControl extends OutagePolicy {
  /** Throws if the batch may buy no more. */
  ensureOpen(): void;
  permit(call: OrderCall, intent: OrderRecord): Promise<Permit>;
  /** Hears that an order was refused, and says whether that may pass when one of the batch's own jobs ends. */
  slowsFor(error: unknown): boolean;
}

type AnyOptions = Omit<GenerateOptions, "journal"> & SubmitOptions;

/** One call for one key: its settings, its deadline, and what it shares with other calls. */
export class OrderCall<Client extends BaseClient = BaseClient> implements BackoffContext {
  /** For each request of the call. */
  readonly options: CallOptions;
  readonly deadline: Deadline;
  readonly keyStore: KeyStore;
  readonly local: LocalOrders;
  readonly settleMs: number;
  /** How often a refused request is tried. */
  readonly tries: number;
  readonly log: Log | undefined;
  login: Login;

  /** `stop` ends the call as the caller's signal does, but cancels nothing. Call `deadline.end` afterwards. */
  constructor(
    readonly client: Client,
    readonly operation: string,
    readonly settings: AnyOptions,
    readonly store: OrderStore,
    /** It is empty for a call that has none. */
    readonly key: string,
    readonly batch: BatchControl | undefined = undefined,
    stop = settings.signal,
  ) {
    const caller = client["~caller"]();
    const { timeoutMs, retry, headers, traceId, accessToken } = caller.longCall(operation, settings);
    const { log } = caller.settings;
    this.keyStore = new KeyStore(store, key, this);
    this.deadline = new Deadline(timeoutMs, stop);
    this.options = { retry, headers, traceId, accessToken, signal: this.deadline.signal };
    this.local = LocalOrders.of(client);
    this.login = Login.of(client, settings);
    this.settleMs = settings.settleMs ?? 30_000;
    this.tries = retryPolicy(retry, caller.settings.retry).attempts === 1 ? 1 : mostTries;
    this.log = log && ((level, event, fields) => log(level, event, { operation, traceId, ...fields }));
  }

  /** Whether other processes may use the store at the same time. */
  get isShared(): boolean {
    return !(this.store instanceof JournalStore);
  }

  get wasAnswered(): boolean {
    return this.login.user !== undefined || this.login.knownJob !== undefined;
  }

  /** A request that the call's own time limit has cut short only knows that it was aborted. */
  explain(error: unknown): unknown {
    return (Object(error).code === "aborted" && this.deadline.reason) || error;
  }

  /** Makes sure that `login` has the user, and a skew that the clock has not been set since. */
  async identify(): Promise<void> {
    this.login = Login.of(this.client, this.settings);
    // The clock can be set while the Backend is being asked. Credentials can change at every call, so this ends.
    for (let asked = 0; this.login.user === undefined; asked++) {
      const { login } = this;
      await retrying(() => login.identify(this.options), this, this.tries);
      if (asked < 2) this.login = Login.of(this.client, this.settings);
    }
  }
}

/** Checks a call's client, and its options against the `known` ones. */
export function checkCall(
  client: BaseClient,
  resources: string[],
  operation: string,
  options: AnyOptions,
  known: object,
): void {
  ensureClient(client, ...resources);
  checkWaitOptions(client["~caller"]().longCall(operation, options));
  onlyKnown(options, known);
  optionalFunction("onJob", options.onJob);
  atLeast("settleMs", options.settleMs ?? 0, 0);
  count("retryFailed", options.retryFailed ?? 0, 0);
  ensure(typeof (options.adopt ?? true) === "boolean", "adopt must be true or false");
}

/** Runs a call that takes a key together with a store, or neither. */
export async function withCall<Client extends BaseClient, Result>(
  client: Client,
  operation: string,
  options: AnyOptions,
  work: (call: OrderCall<Client>) => Promise<Result>,
): Promise<Result> {
  const { key, store, journal } = options;
  ensure(
    (key === undefined) === (store === undefined && journal === undefined),
    `key and ${journal || (!store && operation === "generate") ? "journal" : "store"} go together: pass both, or neither`,
  );
  return withStore(client, operation, options, work);
}

/** Opens the options' store for the time of one call. */
export async function withStore<Client extends BaseClient, Result>(
  client: Client,
  operation: string,
  options: AnyOptions,
  work: (call: OrderCall<Client>) => Promise<Result>,
): Promise<Result> {
  const key = options.key === undefined ? "" : keyOf(options.key);
  const store = await openStore(options);
  let call: OrderCall<Client> | undefined;
  try {
    call = new OrderCall(client, operation, options, store, key);
    return await work(call);
  } catch (error) {
    throw call ? call.explain(error) : error;
  } finally {
    call?.deadline.end();
    await closeStore(store);
  }
}
