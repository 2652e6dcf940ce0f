export {
  InjectInoueClient,
  InjectInoueHealth,
  InjectInoueOrders,
  InjectInoueWorker,
} from "./inoue.decorators.ts";
export { InoueExceptionFilter } from "./inoue.filter.ts";
export { InoueHealthIndicator, type InoueHealthOptions, type InoueHealthResult } from "./inoue.health.ts";
export type {
  InoueModuleAsyncOptions,
  InoueModuleExtras,
  InoueModuleOptions,
  InoueOptionsFactory,
} from "./inoue.interfaces.ts";
export { InoueModule } from "./inoue.module.ts";
export { InoueOrders } from "./inoue.orders.ts";
export {
  getInoueClientToken,
  getInoueHealthToken,
  getInoueOrdersToken,
  getInoueWorkerToken,
} from "./inoue.tokens.ts";
