/**
 * What the SDK's other packages need of core. **It is not public,** and nothing is promised to other programs.
 * Those packages also accept a later core, so keep whatever a released one of them uses.
 */
import { ensureSameUser } from "./batch/items.ts";
import type { BaseClient } from "./client/base-client.ts";
import { UsageError, type UsageProblem } from "./errors.ts";
import type { ClientOptions } from "./options.ts";
import { withLedger } from "./ordering/call/order-call.ts";
import { fingerprintOf } from "./ordering/input/fingerprint.ts";
import { Input } from "./ordering/input/input.ts";
import type { OrderOptions } from "./ordering/options.ts";
import { SentInput } from "./ordering/search/compare-job.ts";

export { ensure, ensureClient, fieldOf, hasMethods, isRecord, longestTimerMs } from "./checks/values.ts";
export { messageOf } from "./ordering/errors.ts";
export { defaultSettleMs } from "./ordering/options.ts";
export { costOf, creationOf, idOf, type Match } from "./ordering/protocol/order.ts";
export { clockSlackMs } from "./ordering/protocol/request-times.ts";
export { type Comparison, matchOf, type Verdict } from "./ordering/search/compare-job.ts";
export { restPerJobMs } from "./recovery/lost-messages.ts";
export { usualLivenessSeconds } from "./recovery/start-recovery.ts";
export {
  briefKinds,
  type FailureKind,
  failureKind,
  failureKindOf,
  outageKinds,
} from "./retry/failure-kind.ts";
export { workerWaitsOut } from "./task/task-failures.ts";
export { endingOf } from "./task/task-phase.ts";
export { Turns } from "./time/turns.ts";
export { beatsPerLease, defaultHeartbeatMs } from "./worker/settings.ts";

/** What a client has been given to report with. */
export function settingsOf(client: object): Pick<ClientOptions, "logger" | "logContext" | "telemetry"> {
  return (client as BaseClient)["~caller"]().settings;
}

/** Whether a client logs in by itself. It is false for a test's stub. */
export function hasLogin(client: object): boolean {
  return (client as Partial<BaseClient>)["~caller"]?.().credentials?.login !== undefined;
}

/** What a `UsageError` of ordering is about. With an `itemIndex`, its `cause` says what is wrong with that item. */
export function problemOf(error: unknown): { problem?: UsageProblem; itemIndex?: number } {
  return error instanceof UsageError ? error : {};
}

/** Checks an input as `generate` does, and gives the hash that a journal keeps as its `input`. It sends nothing. */
export function inputHashOf(input: unknown): Promise<string> {
  return fingerprintOf(new Input(input));
}

/** Refuses a journal that is another user's, as a batch does. The error's problem is `other_user`. */
export function checkJournalUser(client: object, options: OrderOptions): Promise<void> {
  return withLedger(client as BaseClient, "generateAll", options, ensureSameUser);
}

/** Its `compare(job, user)` is the comparison by which a lost order with this input would look for its job. */
export function sentInputOf(input: unknown): Pick<SentInput, "compare"> {
  const checked = new Input(input);
  return new SentInput(checked.bodyAsSent([]), checked.engine);
}
