// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  CivitaiDeletionResult,
  CivitaiKeyCreateParams,
  CivitaiKeyItem,
  CivitaiKeyRevokeParams,
  CivitaiKeyShareParams,
  CivitaiKeyUpdateParams,
  CivitaiListKeysQuery,
  CivitaiListSharesQuery,
  CivitaiShareGrant,
} from "../schemas.ts";

/** The methods of `client.civitai`. */
export interface CivitaiResource {
  /** `POST /v1/civitai/keys` */
  createKey(params: CivitaiKeyCreateParams, options?: CallOptions): Promise<CivitaiKeyItem>;
  /** `DELETE /v1/civitai/keys/{key_id}` */
  deleteKey(keyId: string, options?: CallOptions): Promise<CivitaiDeletionResult>;
  /** `GET /v1/civitai/keys` */
  listKeys(params?: CivitaiListKeysQuery, options?: CallOptions): PagePromise<CivitaiKeyItem>;
  /** `GET /v1/civitai/keys/{key_id}/shares` */
  listShares(keyId: string, params?: CivitaiListSharesQuery, options?: CallOptions): PagePromise<CivitaiShareGrant>;
  /** `POST /v1/civitai/keys/revoke` */
  revokeKey(params?: CivitaiKeyRevokeParams, options?: CallOptions): Promise<CivitaiDeletionResult>;
  /** `POST /v1/civitai/keys/share` */
  shareKey(params: CivitaiKeyShareParams, options?: CallOptions): Promise<CivitaiShareGrant>;
  /** `PATCH /v1/civitai/keys/{key_id}` */
  updateKey(keyId: string, params: CivitaiKeyUpdateParams, options?: CallOptions): Promise<CivitaiKeyItem>;
}
