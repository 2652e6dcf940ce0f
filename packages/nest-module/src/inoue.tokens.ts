import { InoueClient, InoueWorker } from "@inoue-ai/core";
import { InoueHealthIndicator } from "./inoue.health.ts";
import { InoueOrders } from "./inoue.orders.ts";

/** The injection token of a client, as `overrideProvider` and `inject` need it. */
export function getInoueClientToken(name?: string): string | typeof InoueClient {
  return name === undefined ? InoueClient : `InoueClient:${name}`;
}

/** The injection token of a client's worker. */
export function getInoueWorkerToken(name?: string): string | typeof InoueWorker {
  return name === undefined ? InoueWorker : `InoueWorker:${name}`;
}

/** The injection token of a client's health indicator. */
export function getInoueHealthToken(name?: string): string | typeof InoueHealthIndicator {
  return name === undefined ? InoueHealthIndicator : `InoueHealthIndicator:${name}`;
}

/** The injection token of a client's orders. */
export function getInoueOrdersToken(name?: string): string | typeof InoueOrders {
  return name === undefined ? InoueOrders : `InoueOrders:${name}`;
}
