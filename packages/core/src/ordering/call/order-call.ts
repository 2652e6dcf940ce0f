import {
  atLeast,
  count,
  ensure,
  ensureClient,
  fieldOf,
  onlyKnown,
  optionalFunction,
} from "../../checks/values.ts";
import type { BaseClient } from "../../client/base-client.ts";
import { InoueError } from "../../errors.ts";
import type { Job } from "../../generated/schemas.ts";
import type { Log } from "../../observability/log.ts";
import type { CallOptions } from "../../options.ts";
import { mergeHeaders } from "../../request/headers.ts";
import { retryPolicy } from "../../retry/retry.ts";
import { Deadline } from "../../time/deadline.ts";
import { checkWaitOptions } from "../../waiting/wait.ts";
import { withHidden } from "../errors.ts";
import { defaultSettleMs, type GenerateOptions, type SubmitOptions } from "../options.ts";
import { KeyView } from "../stores/key-view.ts";
import { type Ledger, openLedger } from "../stores/ledger.ts";
import { keyOf, type OrderRecord } from "../stores/records.ts";
import type { AccountFacts } from "./account.ts";
import { mostTries, type OutagePolicy, type Requester, retrying } from "./backoff.ts";
import { ProcessMemory } from "./process-memory.ts";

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

/** What makes an {@link OrderCall}. */
export interface CallPlan<Client> {
  client: Client;
  operation: string;
  settings: AnyOptions;
  ledger: Ledger;
  /** It is empty for a call that has none. */
  key: string;
  batch?: BatchControl | undefined;
  /** Ends the call in place of the caller's signal, but cancels nothing. */
  stop?: AbortSignal | undefined;
}

/** These change from call to call for one user. Any other header may tell a gateway who is calling. */
const perCallHeader = /request-?id|correlation|trace|span|baggage|idempotency|b3/i;

/** One call for one key: its settings, its deadline, and what it shares with other calls. Call `deadline.end` afterwards. */
export class OrderCall<Client extends BaseClient = BaseClient> implements Requester {
  readonly client: Client;
  readonly operation: string;
  readonly settings: AnyOptions;
  readonly ledger: Ledger;
  readonly key: string;
  readonly batch: BatchControl | undefined;
  readonly traceId: string;
  /** For each request of the call. */
  readonly options: CallOptions;
  readonly deadline: Deadline;
  readonly view: KeyView;
  readonly memory: ProcessMemory;
  readonly settleMs: number;
  /** How often a refused request is tried. */
  readonly tries: number;
  readonly log: Log | undefined;
  account: AccountFacts;

  readonly #plan: CallPlan<Client>;

  constructor(plan: CallPlan<Client>) {
    const { client, operation, settings, ledger, key, batch, stop = settings.signal } = plan;
    const caller = client["~caller"]();
    const { timeoutMs, retry, headers, traceId, accessToken } = caller.longCall(operation, settings);
    const { log } = caller.settings;
    this.#plan = plan;
    this.client = client;
    this.operation = operation;
    this.settings = settings;
    this.ledger = ledger;
    this.key = key;
    this.batch = batch;
    this.traceId = traceId;
    this.view = new KeyView(ledger, key, this);
    this.deadline = new Deadline(timeoutMs, stop);
    this.options = { retry, headers, traceId, accessToken, signal: this.deadline.signal };
    this.memory = ProcessMemory.of(client);
    this.account = this.#currentAccount();
    this.settleMs = settings.settleMs ?? defaultSettleMs;
    this.tries = retryPolicy(retry, caller.settings.retry).attempts === 1 ? 1 : mostTries;
    this.log = log && ((level, event, fields) => log(level, event, { operation, traceId, ...fields }));
  }

  get wasAnswered(): boolean {
    return this.account.user !== undefined || this.account.knownJob !== undefined;
  }

  derive(changes: Partial<CallPlan<Client>>): OrderCall<Client> {
    return new OrderCall({ ...this.#plan, ...changes });
  }

  /** The error for the caller. A request that the call's own time limit has cut short only knows that it was aborted. */
  explain(thrown: unknown): unknown {
    const error = (fieldOf(thrown, "code") === "aborted" && this.deadline.reason) || thrown;
    const hadKey = Boolean(this.settings.store ?? this.settings.journal);
    return error instanceof InoueError ? withHidden(error, { hadKey }) : error;
  }

  /** Makes sure that `account` has the user, and a skew that the clock has not been set since. */
  async identify(tries = this.tries): Promise<void> {
    this.account = this.#currentAccount();
    // The clock can be set while the Backend is being asked. Credentials can change at every call, so this ends.
    for (let asked = 0; this.account.user === undefined; asked++) {
      const { account } = this;
      await retrying(() => account.identify(this), this, tries);
      if (asked < 2) this.account = this.#currentAccount();
    }
  }

  /** If a middleware chooses the token, nothing tells who is calling, so each call or batch finds that out for itself. */
  #currentAccount(): AccountFacts {
    const caller = this.client["~caller"]();
    const { credentials, settings } = caller;
    const headers = Object.entries(mergeHeaders(settings.headers, this.options.headers));
    const given = headers.filter(([name]) => !perCallHeader.test(name));
    const holder = credentials.isOverridden ? (this.batch ?? this) : caller;
    return this.memory.accountOf(
      holder,
      JSON.stringify([credentials.version, this.options.accessToken, given]),
    );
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
    // `journal: null` stands for none, with or without a key.
    (key === undefined) === (store === undefined && !journal) || (journal === null && store === undefined),
    `key and ${journal || (!store && operation === "generate") ? "journal" : "store"} go together: pass both, or neither`,
  );
  return withLedger(client, operation, options, work);
}

/** Opens the options' store or journal for the time of one call. */
export async function withLedger<Client extends BaseClient, Result>(
  client: Client,
  operation: string,
  options: AnyOptions,
  work: (call: OrderCall<Client>) => Promise<Result>,
): Promise<Result> {
  const key = options.key === undefined ? "" : keyOf(options.key);
  const ledger = await openLedger(options);
  let call: OrderCall<Client> | undefined;
  try {
    call = new OrderCall({ client, operation, settings: options, ledger, key });
    return await work(call);
  } catch (error) {
    throw call ? call.explain(error) : error;
  } finally {
    call?.deadline.end();
    await ledger.close();
  }
}
