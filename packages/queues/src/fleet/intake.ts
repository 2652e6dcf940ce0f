import { type InoueWorker, type LogFields, type LogLevel, NonRetryableError } from "@inoue-ai/core";
import { Worker, type WorkerOptions } from "bullmq";
import { type BullMessage, settle } from "../bull-message.ts";
import type { BullProcessor } from "../bullmq.ts";
import { type Consume, createConsumer, type JobEnding, type RunTask } from "../consumer.ts";
import type { JobHandler } from "../kinds.ts";
import { closeConsumer } from "./close-consumer.ts";
import { reasonOf } from "./fleet-log.ts";
import type { QueueMonitor } from "./queue-monitor.ts";
import type { Readiness } from "./readiness.ts";
import type { FleetSettings } from "./settings.ts";

const checkEveryMs = 1000;

export interface IntakeParts {
  worker: InoueWorker;
  readiness: Readiness;
  monitor: QueueMonitor;
  log(level: LogLevel, event: string, fields?: LogFields): void;
}

/** Owns BullMQ's `Worker`, and keeps one rule: a worker that cannot work takes no messages. */
export class Intake {
  readonly #settings: FleetSettings;
  readonly #parts: IntakeParts;
  readonly #consume: Consume<unknown>;
  readonly #consumer: Worker<unknown, JobEnding>;
  readonly #timer: ReturnType<typeof setInterval>;
  /** The messages that are with the processor. */
  readonly #inHand = new Set<Promise<unknown>>();
  /** The calls of the user's `onEnd` that have yet to return. */
  readonly #endings = new Set<Promise<unknown>>();
  /** The messages whose handler has yet to be called. */
  readonly #claiming = new Set<object>();
  /** After the worker has handed a message back, it leaves the next delivery to another. */
  #restsUntil = 0;
  #isStopping = false;

  constructor(settings: FleetSettings, parts: IntakeParts) {
    const { queue, connection, concurrency, bullmq, consumer } = settings;
    this.#settings = settings;
    this.#parts = parts;
    this.#consume = createConsumer(this.#run, {
      ...consumer,
      onEnd: (ending) => {
        this.#noteEnd(ending);
        return tracked(this.#endings, this.#tellEnd(ending));
      },
      // The fleet logs these errors itself, so the worker need not.
      onError: consumer.onError ?? (() => {}),
    });
    const process: BullProcessor<unknown> = (message, token) =>
      tracked(this.#inHand, this.#process(message, token));
    const options: WorkerOptions = {
      removeOnComplete: { count: 1000 },
      removeOnFail: { count: 1000 },
      ...bullmq,
      connection,
      concurrency,
      // The job's own count of crashes decides, since a message also stalls for its neighbours' crashes.
      maxStalledCount: 1_000_000,
    };
    this.#consumer = new Worker<unknown, JobEnding>(queue, process, options);
    this.#consumer.on("error", (error) => parts.readiness.noteCause("redis_away", error));
    this.#timer = setInterval(() => this.update(), Math.min(checkEveryMs, settings.heartbeatMs));
    this.update();
  }

  /** Pauses or resumes the consumer. Some versions of BullMQ 5 ignore a resume while a job runs, so it is repeated. */
  update(): void {
    const { worker, readiness, monitor } = this.#parts;
    if (!this.#isStopping) readiness.update(worker.status, monitor.isConnected);
    const mayTake = this.#mayTake();
    if (mayTake !== this.#consumer.isPaused()) return;
    void (async () => (mayTake ? this.#consumer.resume() : this.#consumer.pause(true)))().catch(() => {});
  }

  stopTaking(): void {
    this.#isStopping = true;
    clearInterval(this.#timer);
    this.update();
  }

  /** Resolves once Redis has heard what became of each message, and `onEnd` has heard of the jobs that the stop cut short. */
  async settled(): Promise<void> {
    await Promise.allSettled([...this.#inHand, ...this.#endings]);
    // BullMQ acknowledges a message after its processor has returned.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }

  close(): Promise<void> {
    return closeConsumer(this.#consumer);
  }

  #mayTake(): boolean {
    const { worker, readiness } = this.#parts;
    const { breaker } = readiness;
    if (this.#isStopping || readiness.has("backend_away") || performance.now() < this.#restsUntil)
      return false;
    // BullMQ counts only its own messages, and not a run whose message has gone back.
    const { running } = worker.status;
    if (running >= this.#settings.concurrency && running > this.#inHand.size) return false;
    return !breaker.isOpen || (breaker.isTrialDue && this.#claiming.size === 0);
  }

  /** BullMQ fetches the next message as soon as this settles, so it pauses before then. */
  async #process(message: BullMessage<unknown>, token: string | undefined): Promise<JobEnding> {
    const { retryDelayMs } = this.#settings.consumer;
    // A fetch that was under way at a pause still brings its message.
    const verdict = this.#mayTake()
      ? await this.#consume(message.data)
      : ({ action: "put back", delayMs: retryDelayMs } as const);
    if (verdict.action === "fail")
      this.#parts.log("error", "fleet.message_failed", {
        jobId: verdict.jobId,
        cause: reasonOf(verdict.error),
      });
    if ("isHandedBack" in verdict && verdict.isHandedBack)
      this.#restsUntil = performance.now() + 2 * retryDelayMs;
    this.update();
    return settle(message, token, verdict);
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
    this.update();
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
    this.update();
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

/** Keeps `work` in `pending` until it has settled. */
function tracked<Value>(pending: Set<Promise<unknown>>, work: Promise<Value>): Promise<Value> {
  pending.add(work);
  return work.finally(() => pending.delete(work));
}
