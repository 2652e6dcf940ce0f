import type { Caller } from "../call/caller.ts";
import { atLeast, optionalFunction } from "../checks/values.ts";
import { InoueError, type SdkError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import { notify } from "../observability/callback.ts";
import { failureFields } from "../observability/log.ts";
import { observe } from "../observability/observe.ts";
import type { CallOptions, ResponseInfo } from "../options.ts";
import { failureKind, outageKinds } from "../retry/failure-kind.ts";
import { retryAfterMs } from "../retry/retry-after.ts";
import { Deadline } from "../time/deadline.ts";
import { pause } from "../time/waiting.ts";
import { PollBudget } from "./poll-budget.ts";

/** Options of a wait. `timeoutMs` covers the whole wait, and has no default. */
export interface WaitOptions<Watched = Job> extends CallOptions {
  /** Gets the record at first, and then whenever its status or its progress has changed. If it is async, its calls do not overlap. */
  onProgress?: ((record: Watched) => unknown) | undefined;
  /** A steady time between polls, outside the budget that a client's waits share. Default: 250, rising to 5,000. */
  intervalMs?: number | undefined;
}

/** With this under `~pacing` in its options, an order decides when its wait polls, and when that gives up. */
export interface Pacing {
  /** The pause after a poll that was answered. */
  delayMs(usualMs: number): number;
  /** Gives nothing to leave that to the wait. */
  mayPass(error: unknown): boolean | undefined;
}

/** What is known of a record without asking for it. */
export interface Hint<Watched> {
  /** The record, if a list shows it at work. `gone` if it has left that list. */
  read(): Watched | "gone" | undefined;
  asked(): void;
  end(): void;
}

/** One thing to wait for. */
export interface Subject<Watched, Finished> {
  operation: string;
  get(options: CallOptions): Promise<Watched>;
  /** What counts as a change. A heartbeat changes a record's times, and is no news. */
  progressOf(record: Watched): unknown;
  /** Gives nothing while the work goes on, and throws if it has ended badly. */
  finish(record: Watched, options: CallOptions): Promise<Finished> | Finished | undefined;
  hint?(): Hint<Watched>;
}

const [firstIntervalMs, longestIntervalMs, growth] = [250, 5000, 1.4];
const hintEveryMs = 1000;
const lastStretchMs = 10_000;
/** A token provider's own error does not say whether it will pass, so it gets this many polls: over a minute. */
const mostProviderFailures = 20;
/** Before the Backend has been heard from, another server's page may mean a wrong address, which will not pass. */
const mostPagesAtFirst = 3;

/** Clients that share a transport share a budget. */
const budgets = /* @__PURE__ */ new WeakMap<object, PollBudget>();

export function checkWaitOptions({ onProgress, onResponse, intervalMs }: WaitOptions<never>): void {
  optionalFunction("onProgress", onProgress);
  optionalFunction("onResponse", onResponse);
  if (intervalMs !== undefined) atLeast("intervalMs", intervalMs, 1);
}

/** Polls until the subject has finished, through any outage. */
export async function waitFor<Watched extends { updated_at: string | null }, Finished>(
  caller: Caller,
  subject: Subject<Watched, Finished>,
  options: (WaitOptions<Watched> & { "~pacing"?: Pacing }) | undefined,
): Promise<Finished> {
  const { operation } = subject;
  const settings = caller.longCall(operation, options);
  checkWaitOptions(settings);
  const { onProgress, intervalMs, timeoutMs, signal, retry, "~pacing": pacing, ...rest } = settings;
  const { traceId } = rest;

  const deadline = new Deadline(timeoutMs, signal);
  let response: ResponseInfo | undefined;
  const onResponse = (last: ResponseInfo): void => {
    response = last;
  };
  // The next poll is the retry.
  const each: CallOptions = {
    ...rest,
    signal: deadline.signal,
    retry: { ...retry, attempts: 1 },
    onResponse,
  };
  const budget = intervalMs === undefined ? budgetOf(caller) : undefined;
  // With credentials of its own, the wait may be for another user's record.
  const hint = budget && !rest.accessToken && !rest.headers ? subject.hint?.() : undefined;
  /** Each call of `onProgress` begins when the one before it has ended. */
  let lastReport: Promise<unknown> = Promise.resolve();
  let reportBefore = lastReport;
  let seen: { progress: string; record: Watched } | undefined;

  function show(record: Watched): void {
    const progress = JSON.stringify(subject.progressOf(record));
    if (progress !== seen?.progress) {
      const report = (): unknown => signal?.aborted || onProgress?.(record);
      reportBefore = lastReport;
      lastReport = lastReport.then(() => observe(report, caller.settings.log, { operation, traceId }));
    }
    seen = { progress, record };
  }

  async function turn(): Promise<((hasEnded: boolean) => void) | undefined> {
    // The budget must not be why a wait times out.
    while (budget && !deadline.reason && deadline.at - Date.now() > lastStretchMs) {
      const news = hint?.read();
      const end = typeof news === "object" ? undefined : budget.begin(news === "gone");
      if (end) return end;
      if (typeof news === "object" && String(news.updated_at) > (seen?.record.updated_at ?? "")) show(news);
      await pause(
        (typeof news === "object" ? hintEveryMs : budget.retryMs) * (0.5 + Math.random()),
        deadline.signal,
      );
    }
    return undefined;
  }

  async function poll(): Promise<Finished | undefined> {
    const end = await turn();
    let hasEnded = false;
    try {
      hint?.asked();
      const record = await subject.get(each);
      if (!record) return undefined;
      show(record);
      hasEnded = true;
      const finished = subject.finish(record, each);
      hasEnded = finished !== undefined;
      return await finished;
    } finally {
      end?.(hasEnded);
    }
  }

  function mayPass(error: unknown, failures: number): boolean {
    const kind = failureKind(error);
    if (kind === "no_credentials") return failures < mostProviderFailures;
    const isPassingPage = kind === "foreign_page" && (seen !== undefined || failures < mostPagesAtFirst);
    return pacing?.mayPass(error) ?? (isPassingPage || outageKinds.includes(kind));
  }

  if (budget) budget.waits++;
  try {
    for (let polls = 0, failures = 0; ; polls++) {
      let askedMs: number | undefined;
      try {
        const finished = await poll();
        if (finished) return finished;
        failures = 0;
        askedMs = response && retryAfterMs(response.headers);
      } catch (error) {
        if (deadline.reason) throw deadline.reason;
        if (retry === false || !mayPass(error, failures)) throw error;
        failures++;
        askedMs = (error as SdkError).retryAfterMs;
        caller.settings.log?.("warn", "wait.retry", { operation, traceId, ...failureFields(error) });
      }
      // A steady interval still backs off during an outage.
      const grownMs =
        intervalMs === undefined ? firstIntervalMs * growth ** polls : intervalMs * growth ** failures;
      const usualMs =
        Math.min(grownMs, Math.max(longestIntervalMs, intervalMs ?? 0)) * (1 + Math.random() / 5);
      const delayMs = pacing && !failures ? pacing.delayMs(usualMs) : usualMs;
      await pause(Math.max(delayMs, askedMs ?? 0), deadline.signal);
    }
  } catch (error) {
    if (error instanceof InoueError) error.traceId = traceId;
    throw error;
  } finally {
    if (budget) budget.waits--;
    hint?.end();
    // The last report gets a few seconds to begin.
    const lastChance = deadline.within(longestIntervalMs);
    await lastChance.race(reportBefore).catch(() => {});
    lastChance.end();
    deadline.end();
    if (response) notify(() => rest.onResponse?.(response as ResponseInfo));
  }
}

function budgetOf({ inFlight }: Caller): PollBudget {
  const budget = budgets.get(inFlight) ?? new PollBudget(inFlight);
  budgets.set(inFlight, budget);
  return budget;
}
