// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { LegalDocument } from "../schemas.ts";

/** The methods of `client.legal`. */
export interface LegalResource {
  /** `GET /v1/legal/privacy` */
  privacy(options?: CallOptions): Promise<LegalDocument>;
  /** `GET /v1/legal/terms` */
  terms(options?: CallOptions): Promise<LegalDocument>;
}
