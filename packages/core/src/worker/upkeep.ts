import { watchSignal } from "../call/signal-watch.ts";
import { isRecord } from "../checks.ts";
import { type Claim, type ClaimContext, hasStatus } from "./claim.ts";
import { Heartbeat } from "./heartbeat.ts";
import { ProgressQueue } from "./progress.ts";
import { standingOf } from "./standing.ts";
import type { TaskRoutes, TaskState } from "./task-routes.ts";

export interface UpkeepContext extends ClaimContext {
  heartbeatMs: number;
  beatTimeoutMs: number;
}

export interface Upkeep {
  /** Fires when the task is no longer this worker's to do. */
  lost: AbortSignal;
  progress(progress: Record<string, unknown>): void;
  /** Sends the last progress. From then on the beats go on, but only the ending can tell of a loss. */
  flush(): Promise<void>;
  stop(): Promise<void>;
}

/** Heartbeats and progress. The answer to either can be the news that the claim is gone. */
export function keepUp<Task extends TaskState, Completion>(
  routes: TaskRoutes<Task, Completion>,
  claim: Claim<Task, Completion>,
  context: UpkeepContext,
): Upkeep {
  const { id, workerId, traceId, beatTimeoutMs: timeoutMs, report } = context;
  const lost = new AbortController();
  const unwatch = watchSignal(context.signal, () => lost.abort(context.signal.reason));
  // A beat that crosses our own completion gets a 409 too.
  let isEnding = false;

  async function check(stage: "heartbeat" | "progress", request: Promise<unknown>): Promise<void> {
    let isHeld = true;
    try {
      const answer = await request;
      if (isRecord(answer) && "claimed_by_worker_id" in answer) {
        isHeld = standingOf(answer as unknown as TaskState, workerId) === "held";
      }
    } catch (error) {
      if (isEnding) return;
      if (hasStatus(error, 409)) isHeld = false;
      else report(error, stage);
      // That a lost claim is a 409 is our assumption, so other refusals are looked into.
      if (hasStatus(error, 400, 403, 404, 410, 422)) isHeld = await claim.isStillHeld(timeoutMs);
    }
    if (!isHeld && !isEnding) {
      lost.abort(new Error("inoue-sdk: the job was cancelled, or its claim taken away"));
    }
  }

  const heartbeat = new Heartbeat(context.heartbeatMs, (signal) =>
    check("heartbeat", routes.heartbeat(id, { traceId, signal, timeoutMs, retry: false })),
  );
  const reports = new ProgressQueue<Record<string, unknown>>((progress_json) =>
    check("progress", routes.progress(id, { progress_json }, { traceId, signal: lost.signal, timeoutMs })),
  );

  return {
    lost: lost.signal,
    progress: (progress) => reports.push(progress),
    async flush() {
      await reports.close();
      isEnding = true;
    },
    async stop() {
      unwatch();
      await heartbeat.stop();
    },
  };
}
