import type { InoueClient, InoueWorker } from "@inoue-ai/core";
import type { BeforeApplicationShutdown, OnApplicationShutdown, OnModuleInit } from "@nestjs/common";

/**
 * Ties one client and its worker to the app. Nest runs every `onModuleDestroy` first, so queue consumers
 * stop before the worker does, and providers can still use the client there.
 *
 * Both are partial because a test may have put a stub in their place.
 */
export class InoueLifecycle implements OnModuleInit, BeforeApplicationShutdown, OnApplicationShutdown {
  readonly #client: Partial<InoueClient>;
  readonly #worker: Partial<InoueWorker>;
  readonly #graceMs: number | undefined;

  constructor(client: Partial<InoueClient>, worker: Partial<InoueWorker>, graceMs: number | undefined) {
    this.#client = client;
    this.#worker = worker;
    this.#graceMs = graceMs;
  }

  async onModuleInit(): Promise<void> {
    await this.#worker.start?.();
  }

  async beforeApplicationShutdown(): Promise<void> {
    await this.#worker.stop?.({ graceMs: this.#graceMs });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.#client.close?.();
  }
}
