import { InoueClient, InoueWorker, type Journal, type OrderStore, UsageError } from "@inoue-ai/core";
import { ensure, hasMethods } from "@inoue-ai/core/internal";
import { currentTraceId, nodeTransport } from "@inoue-ai/node-adapter";
import type { Provider } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { drainProcessors, hasMessageHandlers } from "./inoue.consumers.ts";
import { InoueHealthIndicator } from "./inoue.health.ts";
import type { InoueModuleOptions } from "./inoue.interfaces.ts";
import { InoueLifecycle } from "./inoue.lifecycle.ts";
import { nestLogger } from "./inoue.logger.ts";
import { InoueOrders } from "./inoue.orders.ts";
import {
  getInoueClientToken,
  getInoueHealthToken,
  getInoueOrdersToken,
  getInoueWorkerToken,
} from "./inoue.tokens.ts";

export const optionsToken = "InoueModuleOptions";

/** The providers of one registration. */
export function createProviders(name: string | undefined): Provider[] {
  if (name !== undefined && (typeof name !== "string" || !name.trim())) {
    throw new UsageError("InoueModule: name must be a non-empty string");
  }
  const client = getInoueClientToken(name);
  const worker = getInoueWorkerToken(name);
  const health = getInoueHealthToken(name);
  return [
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
      provide: getInoueOrdersToken(name),
      inject: [optionsToken, client],
      useFactory: (options: InoueModuleOptions, instance: InoueClient) =>
        naming(name, () => createOrders(options, instance)),
    },
    {
      provide: InoueLifecycle,
      inject: [optionsToken, client, worker, ModulesContainer],
      useFactory: (
        options: InoueModuleOptions,
        instance: InoueClient,
        running: InoueWorker,
        modules: ModulesContainer,
      ) =>
        new InoueLifecycle({
          client: instance,
          worker: running,
          graceMs: options?.worker?.graceMs,
          drainProcessors: () => drainProcessors(modules),
          hasMessageHandlers: () => hasMessageHandlers(modules),
        }),
    },
  ];
}

function createClient(options: InoueModuleOptions, name: string | undefined): InoueClient {
  if (typeof options !== "object" || options === null) throw new UsageError("the options must be an object");
  if ("name" in options || "isGlobal" in options) {
    throw new UsageError("name and isGlobal go beside useFactory, not into what it returns");
  }
  const { worker: _worker, store: _store, ...clientOptions } = options;
  return new InoueClient({
    ...clientOptions,
    transport: options.transport ?? nodeTransport(),
    traceId: options.traceId ?? currentTraceId,
    logger: options.logger === false ? undefined : (options.logger ?? nestLogger(name)),
  });
}

function createOrders(options: InoueModuleOptions, client: InoueClient): InoueOrders {
  const store = options?.store;
  ensure(
    store === undefined ||
      hasMethods<OrderStore>(store, "get", "swap") ||
      hasMethods<Journal>(store, "open", "append"),
    "store must be a store of orders, such as redisStore(redis)",
  );
  return new InoueOrders(client, store);
}

function createWorker(options: InoueModuleOptions, client: InoueClient): Partial<InoueWorker> {
  if (!options?.worker) {
    // A factory's options come too late to keep this provider from being injected.
    const refuse = (): Promise<never> =>
      Promise.reject(new UsageError("InoueModule has no worker: set its worker option"));
    return { runJob: refuse, runDownload: refuse, runTranscription: refuse };
  }
  const { graceMs = 0, ...workerOptions } = options.worker;
  if (!(typeof graceMs === "number" && graceMs >= 0)) {
    throw new UsageError("worker.graceMs must be a number, 0 or more");
  }
  // A worker gives its client its own token, which must not take the place of the user's.
  const { accessToken, tokenProvider, sessionStore, login } = options;
  const hasCredentials = (accessToken ?? tokenProvider ?? sessionStore ?? login) !== undefined;
  return new InoueWorker(hasCredentials ? client.with({ accessToken: undefined }) : client, workerOptions);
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
