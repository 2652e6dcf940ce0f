import type { InoueClient, InoueWorker } from "@inoue-ai/core";
import type {
  BeforeApplicationShutdown,
  OnApplicationShutdown,
  OnModuleDestroy,
  OnModuleInit,
} from "@nestjs/common";

/** The client and the worker are partial, because a test may have put a stub in their place. */
export interface LifecycleParts {
  client: Partial<InoueClient>;
  worker: Partial<InoueWorker>;
  graceMs: number | undefined;
  drainProcessors(): Promise<void>;
  hasMessageHandlers(): boolean;
}

const defaultGraceMs = 25_000;
const longestTimerMs = 2 ** 31 - 1;

/**
 * Ties one client and its worker to the app. A consumer that is handed a message after the worker has stopped
 * would fail it, so the worker takes jobs until Nest has closed its consumers, or until the grace is over.
 */
export class InoueLifecycle
  implements OnModuleInit, OnModuleDestroy, BeforeApplicationShutdown, OnApplicationShutdown
{
  readonly #parts: LifecycleParts;
  #grace: { isOver: Promise<void>; endsAt: number; timer: NodeJS.Timeout | undefined } | undefined;

  constructor(parts: LifecycleParts) {
    this.#parts = parts;
  }

  async onModuleInit(): Promise<void> {
    await this.#parts.worker.start?.();
  }

  /** The grace begins with the first hook. */
  onModuleDestroy(): void {
    const { worker, graceMs = defaultGraceMs, drainProcessors } = this.#parts;
    if (!worker.stop || this.#grace) return;
    worker.drain?.();
    void drainProcessors();
    let timer: NodeJS.Timeout | undefined;
    const isOver = new Promise<void>((resolve) => {
      timer = setTimeout(resolve, Math.min(graceMs, longestTimerMs));
    });
    void isOver.then(() => worker.stop?.({ graceMs: 0 }));
    this.#grace = { isOver, endsAt: performance.now() + graceMs, timer };
  }

  /** Jobs finish here, because the next hook is where an app closes what their handlers need. */
  async beforeApplicationShutdown(): Promise<void> {
    if (!this.#grace) return;
    const { worker, drainProcessors, hasMessageHandlers } = this.#parts;
    const { isOver } = this.#grace;
    await Promise.race([isOver, drainProcessors()]);
    // A microservice gets messages until after this hook, so its worker cannot stop yet.
    if (hasMessageHandlers()) await Promise.race([isOver, worker.settled?.()]);
    else await worker.stop?.({ graceMs: Math.max(0, this.#grace.endsAt - performance.now()) });
  }

  /** By now Nest has closed a hybrid app's microservices, whose last jobs get the rest of the grace. */
  async onApplicationShutdown(): Promise<void> {
    const { client, worker, drainProcessors } = this.#parts;
    await Promise.race([this.#grace?.isOver, this.#finishJobs()]);
    clearTimeout(this.#grace?.timer);
    await worker.stop?.({ graceMs: 0 });
    await drainProcessors();
    await client.close?.();
  }

  async #finishJobs(): Promise<void> {
    const { worker } = this.#parts;
    while (worker.settled && worker.status?.running) await worker.settled();
  }
}
