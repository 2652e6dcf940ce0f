// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { ReferralCode, ReferralSummary } from "../schemas.ts";

/** The methods of `client.referrals`. */
export interface ReferralsResource {
  /** `POST /v1/referrals/codes` */
  createCode(options?: CallOptions): Promise<ReferralCode>;
  /** `GET /v1/referrals/codes` */
  listCodes(options?: CallOptions): Promise<ReferralCode[] | null>;
  /** `POST /v1/referrals/codes/{code_id}/revoke` */
  revokeCode(codeId: string, options?: CallOptions): Promise<ReferralCode>;
  /** `GET /v1/referrals/summary` */
  summary(options?: CallOptions): Promise<ReferralSummary>;
}
