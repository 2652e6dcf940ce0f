import type { SdkError } from "../errors.ts";
import { silenceMs, timeOf } from "../task/backend-time.ts";
import type { RemoteTask, Reply, TaskSnapshot } from "../task/remote-task.ts";
import { hasStatus, mayPass } from "../task/task-failures.ts";
import { confirmsClaim, hasEnded, type Phase, phaseOf } from "../task/task-phase.ts";
import type { TaskState } from "../task/task-routes.ts";
import { takeUp } from "./take-up.ts";

/** `held` and `finished` are the reasons to skip a task. */
export type ClaimResult = "claimed" | "held" | "finished";

/** What this process remembers of a task from one delivery to the next. */
export interface ClaimMemory {
  /** An earlier run rejected while it may have held the claim. */
  mayHold: boolean;
  onMayHold(): void;
}

/** This counts only the tries after which the task could be read. An outage is waited out for as long as it lasts. */
const mostTries = 5;
/** The Backend's clock is known to within a second. */
const clockSlackMs = 1500;

/** Takes a task. It asks, and if the answer is not yes, it reads the task and goes by the phase that it finds. */
export class Claim {
  readonly #remote: RemoteTask;
  readonly #memory: ClaimMemory;
  readonly #startedAt = performance.now();
  /** One of our requests may have been granted without our hearing of it. */
  #isInDoubt = false;

  constructor(remote: RemoteTask, memory: ClaimMemory) {
    this.#remote = remote;
    this.#memory = memory;
  }

  async take(): Promise<ClaimResult> {
    const remote = this.#remote;
    for (let tries = 1, route = remote.routes.claim; ; tries++) {
      const reply = await remote.ask(route);
      if (!reply.error) return this.#granted(reply.value);
      await this.#rejectIfPlainFailure(reply);

      const snapshot = await remote.read();
      if (hasEnded(snapshot.phase)) return "finished";
      if (snapshot.phase === "ours") return this.#underOurId(snapshot);
      if (snapshot.phase === "theirs") return this.#underAnothers(snapshot);

      const isSameRoute = remote.claimRoute(snapshot.phase) === route;
      const mayFareBetter = !isSameRoute || mayPass(reply.error) || hasStatus(reply.error, 404, 409);
      if (tries === mostTries || !mayFareBetter) throw reply.error;
      if (isSameRoute) await remote.backOff(tries);
      route = remote.claimRoute(snapshot.phase);
    }
  }

  #granted(answer: TaskState = { status: "" }): ClaimResult {
    const { id } = this.#remote.context.worker;
    this.#memory.onMayHold();
    return !answer || confirmsClaim(answer, id) ? "claimed" : whySkipped(phaseOf(answer, id));
  }

  /** Throws a failure that says nothing of the task and cannot have left us holding it, so that the queue retries. */
  async #rejectIfPlainFailure({ error, isRefusal }: Reply<unknown>): Promise<void> {
    this.#isInDoubt ||= (error as Partial<SdkError>).mayHaveSucceeded === true;
    if (this.#isInDoubt) this.#memory.onMayHold();
    if (hasStatus(error, 409)) return;
    if (!this.#isInDoubt && isRefusal) await this.#rejectIfUnreadable(error as SdkError);
    else if (!this.#isInDoubt && !this.#memory.mayHold) throw error;
    this.#remote.context.report(error, "claim");
  }

  /** A queue drops the message of an unknown id. So an id counts as unknown only if two routes say so. */
  async #rejectIfUnreadable(refusal: SdkError): Promise<void> {
    const { error, isRefusal } = await this.#remote.ask(this.#remote.routes.get);
    if (!isRefusal) return;
    if (hasStatus(error, 404, 422) && hasStatus(refusal, 404, 422)) refusal.reason = "unknown_id";
    throw refusal;
  }

  /** The claim is this process's own, or that of another process with this id. */
  async #underOurId(snapshot: TaskSnapshot<TaskState>): Promise<ClaimResult> {
    if (this.#memory.mayHold || (this.#isInDoubt && this.#isFresh(snapshot))) return "claimed";
    const after = await takeUp(this.#remote, snapshot);
    return after === "taken up" ? this.#granted() : whySkipped(after);
  }

  /** Where no release would ever free a dead worker's task, the Backend is asked to hand it over. */
  async #underAnothers({ task, time }: TaskSnapshot<TaskState>): Promise<ClaimResult> {
    const { routes, context } = this.#remote;
    const seemsDead =
      task && silenceMs(task, time) >= context.worker.leaseMs && context.lease.couldHaveHeardOthers;
    if (routes.hasRelease || !seemsDead) return "held";
    const { value, error } = await this.#remote.ask(routes.reclaim);
    if (error && !hasStatus(error, 409)) context.report(error, "claim");
    return error ? "held" : this.#granted(value);
  }

  /** A claim that is older than our request, or has been kept alive since, is not the one whose answer was lost. */
  #isFresh({ task, time }: TaskSnapshot<TaskState>): boolean {
    const claimedAt = timeOf(task?.claimed_at);
    if (!claimedAt) return true;
    const sinceAskedMs = performance.now() - this.#startedAt;
    return time - claimedAt <= sinceAskedMs + clockSlackMs && timeOf(task?.last_heartbeat_at) <= claimedAt;
  }
}

function whySkipped(phase: Phase): ClaimResult {
  return hasEnded(phase) ? "finished" : "held";
}
