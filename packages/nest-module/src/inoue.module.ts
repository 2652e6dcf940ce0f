import { UsageError } from "@inoue-ai/core";
import { ConfigurableModuleBuilder, type DynamicModule, Module } from "@nestjs/common";
import type { InoueModuleAsyncOptions, InoueModuleExtras, InoueModuleOptions } from "./inoue.interfaces.ts";
import { createProviders, optionsToken } from "./inoue.providers.ts";
import { InoueTraceModule } from "./inoue-trace.module.ts";

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<InoueModuleOptions>({
  optionsInjectionToken: optionsToken,
  // Nest 10 merges registrations whose definitions look alike, and two factories can.
  alwaysTransient: true,
})
  .setClassMethodName("forRoot")
  .setFactoryMethodName("createInoueOptions")
  .setExtras<InoueModuleExtras>({ name: undefined, isGlobal: false }, (definition, { name, isGlobal }) => {
    const { providers, exports } = createProviders(name);
    return {
      ...definition,
      global: isGlobal === true,
      imports: [...(definition.imports ?? []), InoueTraceModule],
      providers: [...(definition.providers ?? []), ...providers],
      exports,
    };
  })
  .build();

/** Provides an `InoueClient`, its health indicator and, with the `worker` option, an `InoueWorker`. */
@Module({})
// biome-ignore lint/complexity/noStaticOnlyClass: that is what a Nest module is
export class InoueModule {
  /** Registers a client whose options are at hand. */
  static forRoot(options: InoueModuleOptions & InoueModuleExtras): DynamicModule {
    return { ...ConfigurableModuleClass.forRoot(options ?? {}), module: InoueModule };
  }

  /** Registers a client whose options come from `useFactory`, `useClass` or `useExisting`. */
  static forRootAsync(options: InoueModuleAsyncOptions): DynamicModule {
    if (!(options?.useFactory ?? options?.useClass ?? options?.useExisting)) {
      throw new UsageError("InoueModule.forRootAsync needs useFactory, useClass or useExisting");
    }
    return { ...ConfigurableModuleClass.forRootAsync(options), module: InoueModule };
  }
}
