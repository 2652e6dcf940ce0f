export { InjectInoueFleet, InoueProcessor } from "./fleet/fleet.decorators.ts";
export { InoueFleetHealthIndicator, type InoueFleetHealthResult } from "./fleet/fleet.health.ts";
export type {
  InoueFleet,
  InoueFleetModuleAsyncOptions,
  InoueFleetModuleOptions,
  InoueFleetOptionsFactory,
  InoueJobProcessor,
  InoueProcessorOptions,
} from "./fleet/fleet.interfaces.ts";
export { InoueFleetModule } from "./fleet/fleet.module.ts";
export { getInoueFleetToken } from "./fleet/fleet.tokens.ts";
