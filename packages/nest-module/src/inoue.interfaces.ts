import type { ClientOptions, Logger, OrderOptions, Transport, WorkerOptions } from "@inoue-ai/core";
import type { ConfigurableModuleAsyncOptions } from "@nestjs/common";

/** The client's options, with defaults that suit Nest. */
export interface InoueModuleOptions extends Omit<ClientOptions, "transport" | "logger"> {
  /** Default: `nodeTransport()`. */
  transport?: Transport | undefined;
  /** Default: Nest's logger. `false` is silent. */
  logger?: Logger | false | undefined;
  /** Where `InoueOrders` keeps its keys, such as `redisStore(redis)`. */
  store?: OrderOptions["store"];
  /** Runs a worker that starts and stops with the app. `graceMs` is how long its jobs get at shutdown. */
  worker?: (WorkerOptions & { graceMs?: number | undefined }) | undefined;
}

/** What Nest must know before any factory runs. */
export interface InoueModuleExtras {
  /** Tells several clients apart. The one without a name is injected by its class. */
  name?: string | undefined;
  /** Lets every module inject this client without importing it. Default: false. */
  isGlobal?: boolean | undefined;
}

/** What `useClass` and `useExisting` must provide. */
export interface InoueOptionsFactory {
  createInoueOptions(): InoueModuleOptions | Promise<InoueModuleOptions>;
}

/** The options of `InoueModule.forRootAsync`. */
export type InoueModuleAsyncOptions = ConfigurableModuleAsyncOptions<
  InoueModuleOptions,
  "createInoueOptions"
> &
  InoueModuleExtras;
