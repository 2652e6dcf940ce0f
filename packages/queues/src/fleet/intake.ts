import { type Queue, Worker, type WorkerOptions } from "bullmq";
import { type BullMessage, leave, settle } from "../bull-message.ts";
import type { BullProcessor } from "../bullmq.ts";
import type { JobEnding } from "../consumer.ts";
import { closeConsumer } from "./close-consumer.ts";
import type { Failover } from "./failover.ts";
import type { QueueMonitor } from "./queue-monitor.ts";
import { bringLastForward } from "./queue-order.ts";
import { blockingClientOf, clientOf } from "./redis-clients.ts";
import { type RunParts, Runs } from "./runs.ts";
import type { FleetSettings } from "./settings.ts";
import { tracked } from "./waiting.ts";

const checkEveryMs = 1000;

export interface IntakeParts extends RunParts {
  queue: Queue<unknown>;
  monitor: QueueMonitor;
  failover: Failover;
  onRedisError(error: unknown): void;
}

/** Owns BullMQ's `Worker`, and keeps one rule: a worker that cannot work takes no messages. */
export class Intake {
  readonly #settings: FleetSettings;
  readonly #parts: IntakeParts;
  readonly #runs: Runs;
  readonly #consumer: Worker<unknown, JobEnding>;
  readonly #timer: ReturnType<typeof setInterval>;
  /** The messages that are with the processor. */
  readonly #inHand = new Set<Promise<unknown>>();
  /** After the worker has handed a message back, it takes none until then, so that another worker gets that one. */
  #restsUntil = 0;
  /** Where the last message of the queue is, which the next trial may need at the front. */
  #lastMessage: "at the far end" | "moving" | "at the front" = "at the far end";
  #isStopping = false;

  constructor(settings: FleetSettings, parts: IntakeParts) {
    const { queue, connection, concurrency, bullmq } = settings;
    this.#settings = settings;
    this.#parts = parts;
    this.#runs = new Runs(settings, parts, () => this.update());
    const process: BullProcessor<unknown> = (message, token) =>
      tracked(this.#inHand, this.#process(message, token));
    const options: WorkerOptions = {
      removeOnComplete: { count: 1000 },
      removeOnFail: { count: 1000 },
      ...bullmq,
      connection,
      concurrency,
      // A message also stalls when another job crashes its worker. So the job's own count of crashes decides instead.
      maxStalledCount: 1_000_000,
    };
    this.#consumer = new Worker<unknown, JobEnding>(queue, process, options);
    this.#consumer.on("error", parts.onRedisError);
    parts.failover.watch(clientOf(this.#consumer));
    parts.failover.watch(blockingClientOf(this.#consumer));
    this.#timer = setInterval(() => this.update(), Math.min(checkEveryMs, settings.heartbeatMs));
    this.update();
  }

  /** Pauses or resumes the consumer. Some versions of BullMQ 5 ignore a resume while a job runs, so it is repeated. */
  update(): void {
    const { worker, readiness, monitor } = this.#parts;
    if (!this.#isStopping) readiness.update(worker.status, monitor.isConnected);
    if (this.#lastMessage === "at the far end" && this.#needsLastMessage() && this.#canWork())
      void this.#fetchLastMessage();
    const mayTake = this.#mayTake();
    if (mayTake !== this.#consumer.isPaused()) return;
    void (async () => (mayTake ? this.#consumer.resume() : this.#consumer.pause(true)))().catch(() => {});
  }

  stopTaking(): void {
    this.#isStopping = true;
    clearInterval(this.#timer);
    this.update();
  }

  /** Resolves once Redis has heard what became of each message, and `onEnd` of each job that the stop cut short. */
  async settled(): Promise<void> {
    await Promise.allSettled([...this.#inHand, this.#runs.endingsTold()]);
    // BullMQ acknowledges a message after its processor has returned.
    await new Promise((resolve) => setTimeout(resolve, 50));
  }

  close(): Promise<void> {
    return closeConsumer(this.#consumer);
  }

  #mayTake(): boolean {
    return this.#canWork() && (!this.#needsLastMessage() || this.#lastMessage === "at the front");
  }

  #canWork(): boolean {
    const { worker, readiness } = this.#parts;
    const { breaker } = readiness;
    if (this.#isStopping || readiness.has("backend_away") || performance.now() < this.#restsUntil)
      return false;
    // BullMQ counts only its own messages, and not a run whose message has gone back.
    const { running } = worker.status;
    if (running >= this.#settings.concurrency && running > this.#inHand.size) return false;
    return !breaker.isOpen || (breaker.isTrialDue && !this.#runs.isClaiming);
  }

  #needsLastMessage(): boolean {
    const { breaker } = this.#parts.readiness;
    return breaker.isOpen && breaker.isTrialFromFarEnd;
  }

  /** If the move fails, the trial takes whatever message is at the front. */
  async #fetchLastMessage(): Promise<void> {
    this.#lastMessage = "moving";
    await bringLastForward(this.#parts.queue).catch(this.#parts.onRedisError);
    this.#lastMessage = "at the front";
    this.update();
  }

  /** BullMQ fetches the next message as soon as this settles, so the consumer is paused before then if it must be. */
  async #process(message: BullMessage<unknown>, token: string | undefined): Promise<JobEnding> {
    const { retryDelayMs } = this.#settings.consumer;
    if (!this.#mayTake()) {
      // A fetch that was under way at a pause still brings its message. That message keeps its place at the front.
      this.update();
      if (message.moveToWait) return leave(message.moveToWait(token));
      return settle(message, token, { action: "put back", delayMs: retryDelayMs });
    }
    this.#lastMessage = "at the far end";
    const verdict = await this.#runs.consume(message.data);
    if (verdict.action === "put back" && verdict.isHandedBack)
      this.#restsUntil = performance.now() + 2 * retryDelayMs;
    this.update();
    return settle(message, token, verdict);
  }
}
