import { atLeast, ensure, onlyKnown, optionalFunction } from "../checks/values.ts";
import { InoueError, type Open } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import type { FinishedJob } from "../resources/jobs.ts";
import { endingOf } from "../task/task-phase.ts";
import { Deadline } from "../time/deadline.ts";
import { checkWaitOptions, type WaitOptions } from "../waiting/wait.ts";
import { Desk, type Identity, identify, type OrderingClient } from "./desk.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { type GenerateInput, Input, type KnownJobType } from "./input.ts";
import type { Journal } from "./journal.ts";
import { Ledger } from "./ledger.ts";
import { Order } from "./order.ts";
import { OrderError } from "./order-error.ts";
import { mostTries, patiently } from "./patiently.ts";
import { References } from "./references.ts";
import type { Booking, Shop } from "./shop.ts";

/** Options of {@link generate}. `timeoutMs` covers the upload, the order and the wait, and has no default. */
export interface GenerateOptions extends WaitOptions {
  /** Gets the job as soon as it exists. */
  onJob?: ((job: Job) => unknown) | undefined;
  /** Cancels the job when `signal` fires, which refunds it. Default: false, and the job goes on. */
  cancelOnAbort?: boolean | undefined;
  /** With `journal`: the same key gives the same job, in any process. */
  key?: string | number | undefined;
  journal?: Journal | undefined;
  /** When an order's answer is lost, how long its job may take to show in the list. Default: 30,000. */
  settleMs?: number | undefined;
}

/**
 * Creates a job, and waits for it as `jobs.wait` does. **It spends credits.** `job_type` picks the engine,
 * and a `Blob` may stand wherever an asset's id does.
 *
 * If the answer to the order is lost, it looks for the job, and orders again only if there can be none.
 * If it cannot tell, it throws an {@link OrderError}.
 *
 * @example
 * ```ts
 * const { outputs } = await generate(client, { job_type: "flux2_pro_t2i", prompt, aspect_ratio: "1:1", resolution: "1K" });
 * ```
 */
export async function generate<Type extends Open<KnownJobType>>(
  client: OrderingClient,
  input: { job_type: Type } & GenerateInput<Type>,
  options?: GenerateOptions,
): Promise<FinishedJob> {
  const { key, journal, ...settings } = options ?? {};
  const shop = openShop(client, "generate", options);
  const checked = new Input(input);
  await shop.references.check(checked.blobs);
  ensure(
    (key === undefined) === (journal === undefined),
    "key and journal go together: pass both, or neither",
  );
  if (!journal) return orderAndWait(shop, checked, undefined, settings);

  const booking = {
    key: keyOf(key),
    fingerprint: await fingerprintOf(checked),
    ledger: await Ledger.open(journal),
  };
  try {
    return await orderAndWait(shop, checked, booking, settings);
  } finally {
    await booking.ledger.leave();
  }
}

export function keyOf(key: unknown): string {
  ensure(
    (typeof key === "string" && key) || Number.isFinite(key),
    "a key must be a non-empty string, or a number",
  );
  return String(key);
}

const knownOptions: Record<keyof GenerateOptions, true> = {
  signal: true,
  timeoutMs: true,
  retry: true,
  headers: true,
  traceId: true,
  accessToken: true,
  onResponse: true,
  onProgress: true,
  intervalMs: true,
  onJob: true,
  cancelOnAbort: true,
  key: true,
  journal: true,
  settleMs: true,
};

/** Checks the client and the options, since a misspelt `journal` would otherwise cost money. */
export function openShop(client: OrderingClient, operation: string, options: GenerateOptions = {}): Shop {
  ensure(
    client?.["~caller"] && client.jobs && client.vision,
    "the first argument must be an InoueClient, or have jobs and vision",
  );
  checkWaitOptions(client["~caller"]().longCall(operation, options));
  onlyKnown(options, knownOptions);
  optionalFunction("onJob", options.onJob);
  let known: Identity | undefined;
  return {
    client,
    references: new References(client),
    settleMs: atLeast("settleMs", options.settleMs ?? 30_000, 0),
    async identity(each, deadline, limit) {
      known ??= await patiently(() => identify(client, each), deadline, limit);
      return known;
    },
  };
}

/** `stop` ends the call as `signal` does, but cancels nothing. */
export async function orderAndWait(
  shop: Shop,
  input: Input,
  booking: Booking | undefined,
  options: Omit<GenerateOptions, "key" | "journal">,
  stop = options.signal,
): Promise<FinishedJob> {
  const { client } = shop;
  const settings = client["~caller"]().longCall("generate", options);
  const { onJob, onProgress, intervalMs, cancelOnAbort, settleMs: _, timeoutMs, signal, ...each } = settings;
  const deadline = new Deadline(timeoutMs, stop);
  let jobId: string | undefined;
  try {
    const placed = await new Order(
      shop,
      input,
      booking,
      { ...each, onResponse: undefined },
      deadline,
    ).place();
    jobId = typeof placed === "string" ? placed : placed.id;
    let hasTold = typeof placed !== "string";
    if (typeof placed !== "string") notify(() => onJob?.(placed));
    const tell = (job: Job): unknown => {
      if (!hasTold) {
        // An earlier run's job shows how the Backend keeps an input, which a search in this run needs to know.
        Desk.of(client).noteEcho(job, input.bodyAsSent([]), input.engine);
        notify(() => onJob?.(job));
      }
      hasTold = true;
      return onProgress?.(job);
    };
    return await client.jobs.wait(jobId, { ...each, intervalMs, onProgress: tell, signal: deadline.signal });
  } catch (thrown) {
    const isCutShort =
      deadline.reason && !(thrown instanceof OrderError) && Object(thrown).code === "aborted";
    const error = isCutShort ? deadline.reason : thrown;
    // A job that has been refunded is as good as not ordered, so a later run may order it.
    if (jobId && cancelOnAbort && signal?.aborted && (await cancel(client, jobId, each))) {
      await booking?.ledger.record({ key: booking.key, state: "not_ordered" }).catch(() => {});
    }
    if (error instanceof InoueError) error.traceId = each.traceId;
    if (jobId) notePurchase(error, jobId);
    throw error;
  } finally {
    deadline.end();
  }
}

/** Says whether the job is cancelled. A second cancel changes nothing, so it is safe to repeat. */
async function cancel(client: OrderingClient, job_id: string, options: WaitOptions): Promise<boolean> {
  const { timeoutMs, log } = client["~caller"]().settings;
  const deadline = new Deadline(timeoutMs);
  const send = (): Promise<Job> => client.jobs.cancel({ job_id }, { ...options, signal: deadline.signal });
  const job = await patiently(send, deadline, mostTries).catch(() => undefined);
  deadline.end();
  if (!job)
    log?.("warn", "order.not_cancelled", { operation: "generate", traceId: options.traceId, jobId: job_id });
  return job !== undefined && endingOf(job) === "canceled";
}

/** A wait that is given up must not look like an order that was never placed. */
function notePurchase(error: unknown, jobId: string): void {
  if (!(error instanceof InoueError)) return;
  error.jobId = jobId;
  if (!("mayHaveSucceeded" in error)) return;
  error.mayHaveSucceeded = true;
  error.message += `. The job ${jobId} has been ordered, so look for it before you order again`;
}
