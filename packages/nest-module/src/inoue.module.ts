import { UsageError } from "@inoue-ai/core";
import { ConfigurableModuleBuilder, type DynamicModule, Module } from "@nestjs/common";
import type { InoueModuleAsyncOptions, InoueModuleExtras, InoueModuleOptions } from "./inoue.interfaces.ts";
import { createProviders, optionsToken } from "./inoue.providers.ts";
import {
  getInoueClientToken,
  getInoueHealthToken,
  getInoueOrdersToken,
  getInoueWorkerToken,
} from "./inoue.tokens.ts";
import { InoueTraceModule } from "./inoue-trace.module.ts";

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<InoueModuleOptions>({
  optionsInjectionToken: optionsToken,
  // Nest 10 merges registrations whose definitions look alike, and two factories can.
  alwaysTransient: true,
})
  .setClassMethodName("forRoot")
  .setFactoryMethodName("createInoueOptions")
  .setExtras<InoueModuleExtras>({ name: undefined, isGlobal: false })
  .build();

function complete(
  definition: DynamicModule,
  extras: InoueModuleExtras,
  mayHaveWorker: boolean,
): DynamicModule {
  const { name, isGlobal } = extras;
  return {
    module: InoueModule,
    global: isGlobal === true,
    imports: [...(definition.imports ?? []), InoueTraceModule],
    providers: [...(definition.providers ?? []), ...createProviders(name)],
    // Injecting a worker that is known not to exist fails the boot.
    exports: [
      getInoueClientToken(name),
      getInoueHealthToken(name),
      getInoueOrdersToken(name),
      ...(mayHaveWorker ? [getInoueWorkerToken(name)] : []),
    ],
  };
}

/** Provides an `InoueClient`, its `InoueOrders`, its health indicator and, with the `worker` option, an `InoueWorker`. */
@Module({})
// biome-ignore lint/complexity/noStaticOnlyClass: that is what a Nest module is
export class InoueModule {
  /** Registers a client whose options are at hand. */
  static forRoot(options: InoueModuleOptions & InoueModuleExtras): DynamicModule {
    const given = { ...options };
    return complete(ConfigurableModuleClass.forRoot(given), given, given.worker !== undefined);
  }

  /** Registers a client whose options come from `useFactory`, `useClass` or `useExisting`. */
  static forRootAsync(options: InoueModuleAsyncOptions): DynamicModule {
    if (!(options?.useFactory ?? options?.useClass ?? options?.useExisting)) {
      throw new UsageError("InoueModule.forRootAsync needs useFactory, useClass or useExisting");
    }
    return complete(ConfigurableModuleClass.forRootAsync(options), options, true);
  }
}
