import { UsageError } from "@inoue-ai/core";
import { ensure, isRecord } from "@inoue-ai/core/internal";
import type { ModuleRef, ModulesContainer } from "@nestjs/core";
import { type FoundProcessor, findInjections, findProcessors } from "./fleet.explorer.ts";
import { FleetHandle } from "./fleet.handle.ts";
import type { InoueFleet, InoueFleetModuleOptions } from "./fleet.interfaces.ts";
import { type FleetPlan, planFleet } from "./fleet.options.ts";
import type { Peers } from "./fleet.peers.ts";
import { getInoueFleetToken } from "./fleet.tokens.ts";

export interface RegistryParts {
  options: InoueFleetModuleOptions;
  peers: Peers;
  modules: ModulesContainer;
  moduleRef: ModuleRef;
}

/** Starts and stops the fleets of one app together. */
export class FleetRegistry {
  readonly #parts: RegistryParts;
  /** Those that Nest has asked for. It does not ask for one that a test has replaced with a stub. */
  readonly #handles = new Map<string, FleetHandle>();
  #processors: Map<string, FoundProcessor> | undefined;
  #starting: Promise<void> | undefined;

  constructor(parts: RegistryParts) {
    const { options, modules } = parts;
    ensure(
      isRecord(options),
      "InoueFleetModule's options must be an object, such as { adminToken, bootstrapSecret, connection }",
    );
    ensure(
      [...modules.values()].filter((module) => module.hasProvider(FleetRegistry)).length === 1,
      "InoueFleetModule is imported twice: import it once, and give each processor the options that differ",
    );
    this.#parts = parts;
  }

  /** The fleet of each processor, or the stub in its place. */
  get fleets(): Map<string, InoueFleet> {
    const { moduleRef } = this.#parts;
    return new Map([...this.#found.keys()].map((queue) => [queue, moduleRef.get(getInoueFleetToken(queue))]));
  }

  createHandle(queue: string): FleetHandle {
    const handle = new FleetHandle(queue, this.#parts.peers, () => this.#plan(queue));
    this.#handles.set(queue, handle);
    return handle;
  }

  start(): Promise<void> {
    this.#starting ??= this.#start();
    return this.#starting;
  }

  async stop(): Promise<void> {
    // A shutdown during the boot waits for a start that is under way, and forbids a later one.
    this.#starting ??= Promise.resolve();
    await this.#starting.catch(() => {});
    await this.#stopAll();
  }

  /** Nest has made every provider only by the first hook, so this is not read in the constructor. */
  get #found(): Map<string, FoundProcessor> {
    this.#processors ??= findProcessors(this.#parts.modules);
    return this.#processors;
  }

  #plan(queue: string): FleetPlan {
    const processor = this.#found.get(queue);
    if (!processor) throw noProcessor(queue, "the app");
    return planFleet(this.#parts.options, processor, this.#parts.moduleRef);
  }

  async #start(): Promise<void> {
    for (const { className, queue } of findInjections(this.#parts.modules)) {
      if (this.#handles.has(queue) && !this.#found.has(queue)) throw noProcessor(queue, className);
    }
    const starts = [...this.#found].map(async ([queue, { className }]) => {
      try {
        await this.#handles.get(queue)?.start();
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        // An app can have several processors, so an error says whose options it is about.
        throw new UsageError(error.message.replace("inoue-sdk:", `the processor ${className}:`));
      }
    });
    const failure = (await Promise.allSettled(starts)).find((start) => start.status === "rejected");
    if (!failure) return;
    // Nest runs no shutdown hook after a failed boot, and the other workers would go on taking jobs.
    await this.#stopAll();
    throw failure.reason;
  }

  async #stopAll(): Promise<void> {
    await Promise.all([...this.#handles.values()].map((handle) => handle.stop()));
  }
}

function noProcessor(queue: string, user: string): UsageError {
  return new UsageError(
    `${user} uses the fleet of the queue "${queue}", which has no @InoueProcessor among this app's providers. An app that only hands out jobs calls enqueueJob of @inoue-ai/queues/bullmq`,
  );
}
