import { backoffMs } from "../call/retry.ts";
import { SdkError, TransportError } from "../errors.ts";
import type { FailParams } from "../generated/schemas.ts";
import type { CallOptions, ResponseInfo } from "../options.ts";
import { confirmsClaim, type Standing, standingOf } from "./standing.ts";
import type { TaskRoutes, TaskState } from "./task-routes.ts";
import type { WorkerErrorContext } from "./types.ts";
import { pause } from "./waiting.ts";

/** What a claim needs from its worker. */
export interface ClaimContext {
  id: string;
  workerId: string;
  traceId: string;
  /** Fires when the worker gives up on its running tasks. */
  signal: AbortSignal;
  report(error: unknown, stage: WorkerErrorContext["stage"]): void;
  /** An earlier run may have left this worker holding the task. */
  mayHold: boolean;
  onMayHold(): void;
}

/** How a task ended on the Backend. */
export type Ending = "succeeded" | "failed" | "lost";

const backoff = { baseDelayMs: 100, maxDelayMs: 10_000 };
// These count only the tries after which the task could be read. An outage is waited out for as long as it lasts.
const mostClaimTries = 5;
const mostEndTries = 12;
/** Giving up on a held task strands it, so one refusal to show it is not enough. */
const mostRefusals = 3;

/**
 * One worker's hold on one task. Taking and ending it are writes that must not be repeated blindly, so
 * when an answer is lost the task is read, and what it shows decides the next step.
 */
export class Claim<Task extends TaskState, Completion> {
  readonly #routes: TaskRoutes<Task, Completion>;
  readonly #context: ClaimContext;
  readonly #options: CallOptions;
  /** The endings that this worker has sent, and so can take for its own. */
  readonly #sent = new Set<Standing>();

  constructor(routes: TaskRoutes<Task, Completion>, context: ClaimContext) {
    this.#routes = routes;
    this.#context = context;
    this.#options = { traceId: context.traceId, signal: context.signal };
  }

  /** Resolves to whether this worker got the task. */
  async take(): Promise<boolean> {
    const { id, workerId, report, onMayHold } = this.#context;
    let { mayHold } = this.#context;
    for (let tries = 1; ; tries++) {
      try {
        const answer = await this.#routes.claim(id, this.#options);
        const isConfirmed = confirmsClaim(answer ?? { status: "" }, workerId);
        onMayHold();
        return isConfirmed;
      } catch (error) {
        const isConflict = hasStatus(error, 409);
        mayHold ||= (error as Partial<SdkError>).mayHaveSucceeded === true;
        if (!mayHold) {
          if (isConflict) return false;
          throw error;
        }
        onMayHold();
        if (!isConflict) report(error, "claim");
        const standing = standingOf(await this.read(), workerId);
        if (standing !== "free") return standing === "held";
        if (tries === mostClaimTries || !(isConflict || mayPass(error))) throw error;
        await this.#backOff(tries);
      }
    }
  }

  /** Reads the task, through any outage. It gives `undefined` for one that this worker can no longer see. */
  async read(): Promise<Task | undefined> {
    for (let tries = 1, refusals = 0; ; tries++) {
      const { task, error, isRefusal } = await this.#look();
      if (!error) return task;
      if (isRefusal && ++refusals === mostRefusals) {
        if (hasStatus(error, 403, 404)) return undefined;
        throw error;
      }
      if (!(error instanceof SdkError || mayPass(error))) throw error;
      this.#context.report(error, "read");
      await this.#backOff(tries);
    }
  }

  /** One quick look. In doubt, the claim stands. */
  async isStillHeld(timeoutMs: number): Promise<boolean> {
    const { task, error, isRefusal } = await this.#look(timeoutMs);
    return error
      ? !(isRefusal && hasStatus(error, 403, 404))
      : standingOf(task, this.#context.workerId) === "held";
  }

  complete(completion: Completion): Promise<Ending> {
    return this.#end("succeeded", () => this.#routes.complete(this.#context.id, completion, this.#options));
  }

  fail(params: FailParams): Promise<Ending> {
    return this.#end("failed", () => this.#routes.fail(this.#context.id, params, this.#options));
  }

  /** Throws when the task is still held and the Backend will not take this ending. */
  async #end(ending: "succeeded" | "failed", send: () => Promise<unknown>): Promise<Ending> {
    const { workerId, report } = this.#context;
    for (let tries = 1; ; tries++) {
      try {
        await send();
        return ending;
      } catch (error) {
        if (!(error instanceof SdkError || error instanceof TransportError)) throw error;
        if (error.mayHaveSucceeded) this.#sent.add(ending);
        if (!hasStatus(error, 409)) report(error, ending === "failed" ? "fail" : "complete");
        const task = await this.read();
        const standing = standingOf(task, workerId);
        // Our name on the very ending that we sent is proof enough, even if a proxy sent it for us twice.
        if (standing === ending && task?.claimed_by_worker_id) return ending;
        if (standing !== "held") return this.#sent.has(standing) ? (standing as Ending) : "lost";
        // The read has just shown that the task is there, and ours.
        if (tries === mostEndTries || !(mayPass(error) || hasStatus(error, 403, 404, 409))) throw error;
        await this.#backOff(tries);
      }
    }
  }

  /** `isRefusal` is the Backend's own no to this very request, and not a proxy's or the token route's. */
  async #look(timeoutMs?: number): Promise<{ task?: Task; error?: unknown; isRefusal?: boolean }> {
    let status: number | undefined;
    const onResponse = (response: ResponseInfo): void => {
      status = response.status;
    };
    try {
      return { task: await this.#routes.get(this.#context.id, { ...this.#options, timeoutMs, onResponse }) };
    } catch (error) {
      return { error, isRefusal: error instanceof SdkError && error.status === status && !mayPass(error) };
    }
  }

  #backOff(tries: number): Promise<void> {
    return pause(backoffMs(backoff, tries), this.#context.signal);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof SdkError && statuses.includes(error.status);
}

/** Wider than the client's retry rule: a worker has the time to sit out an open circuit or a bad proxy. */
function mayPass(error: unknown): boolean {
  if (error instanceof TransportError) return error.code !== "aborted" && error.code !== "response_too_large";
  if (!(error instanceof SdkError)) return false;
  // A proxy's 413 will not pass, however often the same result is sent.
  const isProxys = error.code === "unknown_error" && error.status !== 413;
  return isProxys || hasStatus(error, 401, 408, 429) || error.status >= 500;
}
