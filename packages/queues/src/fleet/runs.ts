import { type InoueWorker, type LogFields, type LogLevel, NonRetryableError } from "@inoue-ai/core";
import { type Consume, createConsumer, type JobEnding, type RunTask } from "../consumer.ts";
import type { JobHandler } from "../kinds.ts";
import { reasonOf } from "./fleet-log.ts";
import type { Readiness } from "./readiness.ts";
import type { FleetSettings } from "./settings.ts";
import { tracked } from "./waiting.ts";

export interface RunParts {
  worker: InoueWorker;
  readiness: Readiness;
  log(level: LogLevel, event: string, fields?: LogFields): void;
}

/** Runs the jobs that messages name. It tells the breaker, the log and the user's `onEnd` how each went. */
export class Runs {
  readonly #settings: FleetSettings;
  readonly #parts: RunParts;
  readonly #onChange: () => void;
  readonly #consume: Consume<unknown>;
  /** The runs whose handler has yet to be called. */
  readonly #claiming = new Set<object>();
  /** The calls of the user's `onEnd` that have yet to return. */
  readonly #endings = new Set<Promise<unknown>>();

  /** `onChange` is called when a run begins or ends. */
  constructor(settings: FleetSettings, parts: RunParts, onChange: () => void) {
    this.#settings = settings;
    this.#parts = parts;
    this.#onChange = onChange;
    this.#consume = createConsumer(this.#run, {
      ...settings.consumer,
      onEnd: (ending) => {
        this.#noteEnd(ending);
        return tracked(this.#endings, this.#tellEnd(ending));
      },
      // The fleet logs a failure of `onEnd` itself, so the worker need not.
      onError: settings.consumer.onError ?? (() => {}),
    });
  }

  get isClaiming(): boolean {
    return this.#claiming.size > 0;
  }

  readonly consume: Consume<unknown> = async (data) => {
    const verdict = await this.#consume(data);
    if (verdict.action === "fail") {
      this.#parts.log("error", "fleet.message_failed", {
        jobId: verdict.jobId,
        cause: reasonOf(verdict.error),
      });
    }
    return verdict;
  };

  /** Resolves once the calls of `onEnd` that are at work now have returned. */
  async endingsTold(): Promise<void> {
    await Promise.allSettled(this.#endings);
  }

  readonly #run: RunTask = (jobId, options, onCall) => {
    const { worker, readiness } = this.#parts;
    const { handler, concurrency } = this.#settings;
    const claim = {};
    const handle: JobHandler = (job, context) => {
      onCall({ job, context });
      readiness.breaker.noteStart(jobId);
      this.#claiming.delete(claim);
      return handler(job, context);
    };
    this.#claiming.add(claim);
    this.#onChange();
    return worker
      .runJob(jobId, handle, { ...options, handBack: true, concurrency })
      .catch((error: unknown) => {
        readiness.breaker.noteEnd(jobId, "rejected");
        throw error;
      })
      .finally(() => this.#claiming.delete(claim));
  };

  #noteEnd({ jobId, outcome, traceId, error }: JobEnding): void {
    const { readiness, log } = this.#parts;
    const isJobsFault = error instanceof NonRetryableError;
    if (outcome === "failed") log("warn", "job.failed", { jobId, traceId, cause: reasonOf(error) });
    if (outcome === "failed" && !isJobsFault) readiness.noteCause("failing", error);
    readiness.breaker.noteEnd(jobId, isJobsFault ? "refused" : outcome);
    this.#onChange();
  }

  async #tellEnd(ending: JobEnding): Promise<void> {
    try {
      await this.#settings.consumer.onEnd?.(ending);
    } catch (error) {
      const { jobId, traceId } = ending;
      this.#parts.log("error", "fleet.on_end_failed", { jobId, traceId, cause: reasonOf(error) });
      throw error;
    }
  }
}
