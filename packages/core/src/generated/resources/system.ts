// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { Enums, Health, HealthSummary, Version } from "../schemas.ts";

/** The methods of `client.system`. */
export interface SystemResource {
  /**
   * Reads the Backend's own lists of job types, statuses, roles and engine options, and needs no token.
   *
   * `GET /v1/system/enums`
   */
  enums(options?: CallOptions): Promise<Enums>;
  /**
   * Reports the Backend's uptime, and the status of each of its services.
   *
   * `GET /v1/system/health`
   */
  health(options?: CallOptions): Promise<HealthSummary>;
  /**
   * Checks that the Backend is up.
   *
   * `GET /v1/health`
   */
  ping(options?: CallOptions): Promise<Health>;
  /**
   * Reads which version and build the Backend runs.
   *
   * `GET /v1/system/version`
   */
  version(options?: CallOptions): Promise<Version>;
}
