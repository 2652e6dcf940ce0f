import { isRecord } from "../checks/values.ts";
import { SdkError, TransportError } from "../errors.ts";
import { notify } from "../observability/callback.ts";
import type { RemoteTask, TaskSnapshot } from "../task/remote-task.ts";
import { hasStatus } from "../task/task-failures.ts";
import { namesWorker, type Phase } from "../task/task-phase.ts";
import type { TaskState } from "../task/task-routes.ts";
import type { KeepAlive } from "./keep-alive.ts";
import { storable } from "./storable.ts";
import { mostTries, WriteRetry } from "./write-retry.ts";

/** This worker ended the task, or found it in a phase that is no longer its to end. */
export type EndResult = "succeeded" | "failed" | { lostTo: Phase };

const mostTriesOfDescription = 5;

const plainFailure = { message: "the job failed, and the Backend refused the description of its error" };

/** Completes or fails a held task, once. */
export class Ending<Completion> {
  readonly #remote: RemoteTask<TaskState, Completion>;
  readonly #alive: KeepAlive;
  /** The endings that may have arrived, and so can be taken for this worker's own. */
  readonly #sent = new Set<Phase>();

  constructor(remote: RemoteTask<TaskState, Completion>, alive: KeepAlive) {
    this.#remote = remote;
    this.#alive = alive;
  }

  /** Throws when the task is still held, and the Backend will not take this result. */
  complete(completion: Completion): Promise<EndResult> {
    const { routes, context, options } = this.#remote;
    const params = storable(completion);
    return this.#end("succeeded", mostTries, () => routes.complete(context.id, params, options));
  }

  /** The task must end even if nobody learns why, so a refused description gives way to a plain one. */
  async fail(error: unknown): Promise<EndResult> {
    const { routes, context, options } = this.#remote;
    const send = (error_json: Record<string, unknown>) => () =>
      routes.fail(context.id, { error_json }, options);
    // Even reading a thrown value can throw.
    const description = notify(() => storable(describe(error))) ?? plainFailure;
    try {
      return await this.#end("failed", mostTriesOfDescription, send(description));
    } catch (refusal) {
      if (context.signal.aborted) throw refusal;
      return this.#end("failed", mostTries, send(plainFailure));
    }
  }

  async #end(
    ending: "succeeded" | "failed",
    limit: number,
    send: () => Promise<unknown>,
  ): Promise<EndResult> {
    const { report } = this.#remote.context;
    const retry = new WriteRetry(this.#remote, this.#alive, limit);
    for (;;) {
      try {
        await send();
        return ending;
      } catch (error) {
        if (!(error instanceof SdkError || error instanceof TransportError)) throw error;
        if (error.mayHaveSucceeded) this.#sent.add(ending);
        if (!hasStatus(error, 409)) report(error, ending === "failed" ? "fail" : "complete");
        const snapshot = await this.#alive.look();
        if (snapshot.phase !== "ours") return this.#outcomeOf(snapshot, ending);
        await retry.waitOrThrow(error);
      }
    }
  }

  #outcomeOf({ task, phase }: TaskSnapshot<TaskState>, sentNow: Phase): EndResult {
    if (phase !== "succeeded" && phase !== "failed") return { lostTo: phase };
    const isNamed = namesWorker(task, this.#remote.context.worker.id);
    const isAnothers = Boolean(task?.claimed_by_worker_id) && !isNamed;
    // If the task shows our id and the ending that we sent, it is ours, even after a 409: a proxy may have sent it twice.
    const isOwn = (isNamed && phase === sentNow) || (!isAnothers && this.#sent.has(phase));
    return isOwn ? phase : { lostTo: phase };
  }
}

/** The job's owner can read this, so the stack stays here. */
function describe(error: unknown): Record<string, unknown> {
  const { name, message, code }: Record<string, unknown> = isRecord(error)
    ? error
    : { message: String(error) };
  const text = (value: unknown): string | undefined =>
    typeof value === "string" ? value.slice(0, 2000) : undefined;
  return { name: text(name), message: text(message) ?? "the handler failed", code: text(code) };
}
