import type { Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import type { OrderStore } from "../store.ts";
import type { WaitOptions } from "../waiting/wait.ts";
import type { Journal } from "./stores/journal.ts";

/** Options of whatever is done once for a key. `timeoutMs` covers the whole call, and has no default. */
export interface OrderOptions extends CallOptions {
  /** With `store` or `journal`: the same key gives the same job, in any process. */
  key?: string | number | undefined;
  /** Where keys are kept, for any number of processes. A journal may stand here too. */
  store?: OrderStore | Journal | undefined;
  /** Where keys are kept, for one process at a time. */
  journal?: Journal | OrderStore | undefined;
  /** When an order's answer is lost, how long its job may take to show in the list. Default: 30,000. */
  settleMs?: number | undefined;
  /**
   * `false` never takes a job from the list for an order whose answer was lost, and throws an `OrderError` instead.
   * It is for an account on which others order equal inputs without this store. Default: true.
   */
  adopt?: boolean | undefined;
}

/** Options of `submit`. */
export interface SubmitOptions extends OrderOptions {
  /** Cancels the job when `signal` fires, which refunds it. Default: false, and the job goes on. */
  cancelOnAbort?: boolean | undefined;
  /** Orders a key again if its job has failed, up to this many times over all calls. Default: 0. */
  retryFailed?: number | undefined;
}

/** Options of `generate`. `timeoutMs` covers the upload, the order and the wait, and has no default. */
export interface GenerateOptions extends WaitOptions, Omit<SubmitOptions, "journal"> {
  /** Gets the job as soon as it exists. */
  onJob?: ((job: Job) => unknown) | undefined;
  /** Where keys are kept, for one process at a time. Replicas need a `store`. */
  journal?: Journal | undefined;
}

export const defaultSettleMs = 30_000;

/** A misspelt `store` would cost money, so each function refuses the options that it does not know. */
export const orderOptions: Record<keyof OrderOptions, true> = {
  signal: true,
  timeoutMs: true,
  retry: true,
  headers: true,
  traceId: true,
  accessToken: true,
  onResponse: true,
  key: true,
  store: true,
  journal: true,
  settleMs: true,
  adopt: true,
};

export function submitOptions(): Record<keyof SubmitOptions, true> {
  return { ...orderOptions, cancelOnAbort: true, retryFailed: true };
}

export function generateOptions(): Record<keyof GenerateOptions, true> {
  return { ...submitOptions(), onJob: true, onProgress: true, intervalMs: true };
}
