import { InoueClient, InoueWorker, UsageError } from "@inoue-ai/core";
import { currentTraceId, nodeTransport } from "@inoue-ai/node-adapter";
import type { InjectionToken, Provider } from "@nestjs/common";
import { InoueHealthIndicator } from "./inoue.health.ts";
import type { InoueModuleOptions } from "./inoue.interfaces.ts";
import { InoueLifecycle } from "./inoue.lifecycle.ts";
import { nestLogger } from "./inoue.logger.ts";
import { getInoueClientToken, getInoueHealthToken, getInoueWorkerToken } from "./inoue.tokens.ts";

export const optionsToken = "InoueModuleOptions";

/** The providers of one registration, and those of them that other modules may inject. */
export function createProviders(name: string | undefined): {
  providers: Provider[];
  exports: InjectionToken[];
} {
  if (name !== undefined && (typeof name !== "string" || !name.trim())) {
    throw new UsageError("InoueModule: name must be a non-empty string");
  }
  const client = getInoueClientToken(name);
  const worker = getInoueWorkerToken(name);
  const health = getInoueHealthToken(name);
  return {
    exports: [client, worker, health],
    providers: [
      {
        provide: client,
        inject: [optionsToken],
        useFactory: (options: InoueModuleOptions) => naming(name, () => createClient(options, name)),
      },
      {
        provide: worker,
        inject: [optionsToken, client],
        useFactory: (options: InoueModuleOptions, instance: InoueClient) =>
          naming(name, () => createWorker(options, instance)),
      },
      {
        provide: health,
        inject: [client],
        useFactory: (instance: InoueClient) => new InoueHealthIndicator(instance),
      },
      {
        provide: InoueLifecycle,
        inject: [optionsToken, client, worker],
        useFactory: (options: InoueModuleOptions, instance: InoueClient, running: InoueWorker | undefined) =>
          new InoueLifecycle(instance, running, options?.worker?.graceMs),
      },
    ],
  };
}

function createClient(options: InoueModuleOptions, name: string | undefined): InoueClient {
  if (typeof options !== "object" || options === null) throw new UsageError("the options must be an object");
  if ("name" in options || "isGlobal" in options) {
    throw new UsageError("name and isGlobal go beside useFactory, not into what it returns");
  }
  return new InoueClient({
    ...options,
    transport: options.transport ?? nodeTransport(),
    traceId: options.traceId ?? currentTraceId,
    logger: options.logger === false ? undefined : (options.logger ?? nestLogger(name)),
  });
}

function createWorker(options: InoueModuleOptions, client: InoueClient): InoueWorker | undefined {
  if (!options?.worker) return undefined;
  const { graceMs = 0 } = options.worker;
  if (!(typeof graceMs === "number" && graceMs >= 0))
    throw new UsageError("worker.graceMs must be a number, 0 or more");
  return new InoueWorker(client, options.worker);
}

/** An app can have several clients, so an error says whose options it is about. */
function naming<Result>(name: string | undefined, create: () => Result): Result {
  try {
    return create();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const module = name === undefined ? "InoueModule" : `InoueModule "${name}"`;
    throw new UsageError(error.message.replace("inoue-sdk:", `${module}:`));
  }
}
