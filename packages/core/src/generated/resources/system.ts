// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { Enums, Health, HealthSummary, Version } from "../schemas.ts";

/** The methods of `client.system`. */
export interface SystemResource {
  /** `GET /v1/system/enums` */
  enums(options?: CallOptions): Promise<Enums>;
  /** `GET /v1/system/health` */
  health(options?: CallOptions): Promise<HealthSummary>;
  /** `GET /v1/health` */
  ping(options?: CallOptions): Promise<Health>;
  /** `GET /v1/system/version` */
  version(options?: CallOptions): Promise<Version>;
}
