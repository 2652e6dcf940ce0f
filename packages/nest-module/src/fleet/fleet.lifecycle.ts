// Nest runs each hook module by module, sorted by their distance from the root, and waits for each in turn. A slow
// `onModuleDestroy` ahead of ours would leave the fleets taking jobs. Nest 10 shuts down in the order in which it
// started, and later versions in reverse. So one module stands at each end, and the first to be told stops the fleets.
import { Inject, Module, type OnApplicationBootstrap, type OnModuleDestroy } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { FleetRegistry } from "./fleet.registry.ts";

/** Nest sorts the modules at its first hook, which comes after every constructor. */
function setDistance(modules: ModulesContainer, type: unknown, distance: number): void {
  for (const module of modules.values()) if (module.metatype === type) module.distance = distance;
}

/** Starts before every other module, and on Nest 10 is the first to hear of a shutdown. */
@Module({})
export class InoueFleetFirstModule implements OnModuleDestroy {
  readonly #registry: FleetRegistry;

  constructor(
    @Inject(FleetRegistry) registry: FleetRegistry,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    this.#registry = registry;
    setDistance(modules, new.target, Number.POSITIVE_INFINITY);
  }

  onModuleDestroy(): Promise<void> {
    return this.#registry.stop();
  }
}

/** Starts after every other module, and from Nest 11 on is the first to hear of a shutdown. */
@Module({})
export class InoueFleetLastModule implements OnApplicationBootstrap, OnModuleDestroy {
  readonly #registry: FleetRegistry;

  constructor(
    @Inject(FleetRegistry) registry: FleetRegistry,
    @Inject(ModulesContainer) modules: ModulesContainer,
  ) {
    this.#registry = registry;
    setDistance(modules, new.target, Number.NEGATIVE_INFINITY);
  }

  onApplicationBootstrap(): Promise<void> {
    return this.#registry.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.#registry.stop();
  }
}
