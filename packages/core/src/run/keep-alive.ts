import { isRecord } from "../checks/values.ts";
import type { CallOptions } from "../options.ts";
import type { RemoteTask, TaskSnapshot } from "../task/remote-task.ts";
import { hasStatus, mayPass } from "../task/task-failures.ts";
import { isFree, phaseOf } from "../task/task-phase.ts";
import type { TaskState } from "../task/task-routes.ts";
import { Heartbeat } from "../time/heartbeat.ts";
import { watchSignal } from "../time/signal-watch.ts";
import { reportDroppedKeys } from "./dropped-keys.ts";
import { ProgressRecord } from "./progress-record.ts";

/** That a lost claim is a 409 is our assumption, so these refusals are looked into. */
const suspectStatuses = [400, 403, 404, 409, 410, 422];
const mostReclaims = 5;
/** `stop` waits for this. */
const lastWriteOptions = { timeoutMs: 1000, retry: { attempts: 5, baseDelayMs: 25 } };

/** Holds on to a claimed task: its heartbeats and its progress, whose answers can be the news that the claim is gone. */
export class KeepAlive {
  readonly progress: ProgressRecord;

  readonly #remote: RemoteTask;
  readonly #mayReclaim: boolean;
  readonly #lost = new AbortController();
  readonly #heartbeat: Heartbeat;
  readonly #unwatch: () => void;
  #looking: { snapshot: Promise<TaskSnapshot<TaskState>>; controller: AbortController } | undefined;
  /** A beat that crosses our own completion gets a 409 too. */
  #isEnding = false;

  constructor(remote: RemoteTask, task: TaskState, mayReclaim: boolean) {
    const { id, worker, signal: graceOver } = remote.context;
    this.#remote = remote;
    this.#mayReclaim = mayReclaim;
    this.#unwatch = watchSignal(graceOver, () => {
      this.#lost.abort(graceOver.reason);
      this.#looking?.controller.abort(graceOver.reason);
    });
    this.#heartbeat = new Heartbeat(worker.heartbeatMs, (signal) => this.#beat(signal));
    this.progress = new ProgressRecord(
      task.progress_json,
      (body) =>
        this.#send(this.lost, async (options) => {
          const answer = await remote.routes.progress(id, body, options);
          reportDroppedKeys(remote.context, body, answer);
          return answer;
        }),
      (error) => this.#failed(error, "progress"),
    );
  }

  /** Fires when the task is no longer this worker's to do. */
  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** Reads the task through any outage. If it may, it first takes back one that has been released. */
  look(): Promise<TaskSnapshot<TaskState>> {
    if (!this.#looking) {
      const controller = new AbortController();
      if (this.#remote.context.signal.aborted) controller.abort();
      const snapshot = this.#lookAndReclaim(this.#remote.until(controller.signal)).finally(() => {
        this.#looking = undefined;
      });
      this.#looking = { snapshot, controller };
    }
    return this.#looking.snapshot;
  }

  /** Whether the Backend takes a heartbeat now. If so, it is not an outage that keeps another write from it. */
  isBackendWell(): Promise<boolean> {
    return this.#sendBeat(this.#remote.context.signal).then(
      () => true,
      () => false,
    );
  }

  /** Sends the last progress. From then on the beats go on, but only the ending can tell of a loss. */
  async flush(): Promise<void> {
    await this.progress.close();
    this.#isEnding = true;
  }

  /** `isGivenUp`: the task is still under this worker's name, and has not ended. */
  async stop(isGivenUp: boolean): Promise<void> {
    this.#isEnding = true;
    this.#unwatch();
    this.#looking?.controller.abort();
    await Promise.all([this.#heartbeat.stop(), isGivenUp && this.#leaveProgress()]);
  }

  async #beat(signal: AbortSignal): Promise<"on time" | "soon"> {
    try {
      await this.#sendBeat(signal);
    } catch (error) {
      void this.#failed(error, "heartbeat");
      return "on time";
    }
    this.progress.rewriteIfDue(this.#remote.context.worker.leaseMs);
    // The Backend is back, but has yet to hear the worker's own beat.
    return this.#remote.context.lease.hasRunOut ? "soon" : "on time";
  }

  #sendBeat(signal: AbortSignal): Promise<void> {
    const { routes, context } = this.#remote;
    return this.#send(signal, (options) => routes.heartbeat(context.id, { ...options, retry: false }));
  }

  async #send(signal: AbortSignal, request: (options: CallOptions) => Promise<unknown>): Promise<void> {
    const { worker, lease, traceId } = this.#remote.context;
    const renew = lease.renewal();
    const answer = await request({ traceId, signal, timeoutMs: worker.beatTimeoutMs });
    const showsHolder = isRecord(answer) && "claimed_by_worker_id" in answer;
    if (!showsHolder || phaseOf(answer as unknown as TaskState, worker.id) === "ours") renew();
    else void this.#checkClaim(true);
  }

  async #failed(error: unknown, stage: "heartbeat" | "progress"): Promise<void> {
    if (this.#isEnding) return;
    const isConflict = hasStatus(error, 409);
    if (!isConflict) this.#remote.context.report(error, stage);
    if (hasStatus(error, ...suspectStatuses)) await this.#checkClaim(isConflict);
  }

  /** `isGone`: the Backend has said that the claim is not ours. If a look fails, the claim stands. */
  async #checkClaim(isGone: boolean): Promise<void> {
    if (this.#isEnding || this.lost.aborted) return;
    const phase = isGone && !this.#mayReclaim ? "theirs" : (await this.look().catch(() => undefined))?.phase;
    if (phase === undefined || phase === "ours" || this.#isEnding) return;
    this.#lost.abort(new Error("inoue-sdk: the job was cancelled, or its claim taken away"));
  }

  async #lookAndReclaim(remote: RemoteTask): Promise<TaskSnapshot<TaskState>> {
    const { lease, log, report } = remote.context;
    for (let tries = 1, answers = 0; ; tries++) {
      const snapshot = await remote.read();
      const isReclaimable = this.#mayReclaim && isFree(snapshot.phase);
      if (tries > 1 || isReclaimable) this.progress.adoptSteps(snapshot.task?.progress_json);
      if (!isReclaimable || answers === mostReclaims) return snapshot;

      const reply = lease.canBeRenewed ? await remote.ask(remote.claimRoute(snapshot.phase)) : undefined;
      // An outage is waited out for as long as it lasts.
      if (reply && !mayPass(reply.error)) answers++;
      if (reply?.error && !hasStatus(reply.error, 409)) report(reply.error, "claim");
      if (reply && !reply.error) log("warn", "job.reclaimed");
      else await remote.backOff(tries);
    }
  }

  async #leaveProgress(): Promise<void> {
    const { routes, context } = this.#remote;
    void this.progress.close();
    try {
      const body = this.progress.lastWrite();
      if (body) await routes.progress(context.id, body, { ...lastWriteOptions, traceId: context.traceId });
    } catch (error) {
      context.report(error, "progress");
    }
  }
}
