import { ensure } from "@inoue-ai/core/internal";
import { ConfigurableModuleBuilder, type DynamicModule, Module, type Provider } from "@nestjs/common";
import { ModuleRef, ModulesContainer } from "@nestjs/core";
import { InoueFleetHealthIndicator } from "./fleet.health.ts";
import type { InoueFleetModuleAsyncOptions, InoueFleetModuleOptions } from "./fleet.interfaces.ts";
import { InoueFleetFirstModule, InoueFleetLastModule } from "./fleet.lifecycle.ts";
import { loadPeers } from "./fleet.peers.ts";
import { FleetRegistry } from "./fleet.registry.ts";
import { fleetOptionsToken, getInoueFleetToken, namedQueues } from "./fleet.tokens.ts";

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<unknown>({
  optionsInjectionToken: fleetOptionsToken,
  // Nest 10 merges registrations whose definitions look alike, and a second one must be refused.
  alwaysTransient: true,
})
  .setClassMethodName("forRoot")
  .setFactoryMethodName("createInoueFleetOptions")
  .build();

const fixedProviders: Provider[] = [
  {
    provide: FleetRegistry,
    inject: [fleetOptionsToken, ModulesContainer, ModuleRef],
    useFactory: async (options: InoueFleetModuleOptions, modules: ModulesContainer, moduleRef: ModuleRef) =>
      new FleetRegistry({ options, modules, moduleRef, peers: await loadPeers() }),
  },
  {
    provide: InoueFleetHealthIndicator,
    inject: [FleetRegistry],
    useFactory: (registry: FleetRegistry) => new InoueFleetHealthIndicator(() => registry.fleets),
  },
];

function fleetProvider(queue: string): Provider {
  return {
    provide: getInoueFleetToken(queue),
    inject: [FleetRegistry],
    useFactory: (registry: FleetRegistry) => registry.createHandle(queue),
  };
}

function complete({ imports = [], providers = [] }: DynamicModule): DynamicModule {
  // `forRoot` may run before a processor's file has been loaded. Nest reads these getters after all have been.
  return {
    module: InoueFleetModule,
    global: true,
    imports: [...imports, InoueFleetFirstModule, InoueFleetLastModule],
    get providers() {
      return [...providers, ...fixedProviders, ...[...namedQueues].map(fleetProvider)];
    },
    get exports() {
      return [FleetRegistry, InoueFleetHealthIndicator, ...[...namedQueues].map(getInoueFleetToken)];
    },
  };
}

/** Runs a fleet's worker for each provider that has `@InoueProcessor`. Import it once, beside `InoueModule`. */
@Module({})
// biome-ignore lint/complexity/noStaticOnlyClass: that is what a Nest module is
export class InoueFleetModule {
  /** Registers options that are at hand. */
  static forRoot<Data = unknown>(options: InoueFleetModuleOptions<Data>): DynamicModule {
    return complete(ConfigurableModuleClass.forRoot(options));
  }

  /** Registers options that come from `useFactory`, `useClass` or `useExisting`. */
  static forRootAsync(options: InoueFleetModuleAsyncOptions): DynamicModule {
    ensure(
      options?.useFactory ?? options?.useClass ?? options?.useExisting,
      "InoueFleetModule.forRootAsync needs useFactory, useClass or useExisting",
    );
    return complete(ConfigurableModuleClass.forRootAsync(options));
  }
}
