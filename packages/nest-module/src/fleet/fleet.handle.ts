import { TransportError, UsageError } from "@inoue-ai/core";
import type { EnqueueOptions, FleetOptions, FleetStatus, FleetWorker } from "@inoue-ai/queues/fleet";
import type { QueueOptions } from "bullmq";
import type { InoueFleet } from "./fleet.interfaces.ts";
import type { FleetPlan } from "./fleet.options.ts";
import type { Peers } from "./fleet.peers.ts";

/** The same as for a running worker's `enqueue`. */
const enqueueLimitMs = 10_000;

/** One queue's worker. It is injected before the worker exists, and is used after that has stopped. */
export class FleetHandle implements InoueFleet {
  readonly #queue: string;
  readonly #peers: Peers;
  readonly #plan: () => FleetPlan;
  #running: { worker: FleetWorker; graceMs: number | undefined } | undefined;
  #isStopping = false;

  constructor(queue: string, peers: Peers, plan: () => FleetPlan) {
    this.#queue = queue;
    this.#peers = peers;
    this.#plan = plan;
  }

  get status(): FleetStatus {
    return (
      this.#running?.worker.status ?? {
        ready: false,
        reason: "stopped",
        running: 0,
        lastHeartbeatAt: undefined,
      }
    );
  }

  async enqueue(jobId: string, options?: EnqueueOptions): Promise<void> {
    if (this.#running && !this.#isStopping) return this.#running.worker.enqueue(jobId, options);
    return this.#enqueueAlone(this.#plan().options, jobId, options);
  }

  async start(): Promise<void> {
    const { client, options, graceMs } = this.#plan();
    this.#running = { worker: await this.#peers.startFleetWorker(client, options), graceMs };
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await this.#running?.worker.stop({ graceMs: this.#running.graceMs });
  }

  /**
   * Nest serves requests until late in its shutdown, and one of them may have paid for a job by then. So without a
   * worker, a message gets a connection of its own.
   */
  async #enqueueAlone(
    { connection, bullmq }: FleetOptions,
    jobId: string,
    options?: EnqueueOptions,
  ): Promise<void> {
    // The worker's start may not have checked this yet, and BullMQ would connect to this machine instead.
    if (!connection || ("url" in connection && !connection.url)) {
      throw new UsageError(`the queue "${this.#queue}" has no connection`);
    }
    const { Queue, enqueueJob } = this.#peers;
    const { prefix, telemetry } = bullmq ?? {};
    const settings = {
      connection,
      ...(prefix && { prefix }),
      ...(telemetry && { telemetry }),
    } as QueueOptions;
    const queue = new Queue(this.#queue, settings).on("error", () => {});
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      const message = `Redis did not take the message for the job ${jobId} within ${enqueueLimitMs} ms. It is safe to enqueue it again`;
      const error = new TransportError({ code: "timeout", message, mayHaveSucceeded: true });
      timer = setTimeout(reject, enqueueLimitMs, error);
    });
    try {
      await Promise.race([enqueueJob(queue, jobId, options), silence]);
    } finally {
      clearTimeout(timer);
      // This leaves a connection of the user's own open. It is not awaited, since Redis may be away.
      queue.close().catch(() => {});
    }
  }
}
