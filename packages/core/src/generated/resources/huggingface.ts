// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  HfDeletionResult,
  HfKeyCreateParams,
  HfKeyItem,
  HfKeyRevokeParams,
  HfKeyShareParams,
  HfKeyUpdateParams,
  HfRepoInfoParams,
  HfShareGrant,
  HuggingfaceListKeysQuery,
  HuggingfaceListSharesQuery,
  RepoProbeResult,
} from "../schemas.ts";

/** The methods of `client.huggingface`. */
export interface HuggingfaceResource {
  /** `POST /v1/huggingface/keys` */
  createKey(params: HfKeyCreateParams, options?: CallOptions): Promise<HfKeyItem>;
  /** `DELETE /v1/huggingface/keys/{key_id}` */
  deleteKey(keyId: string, options?: CallOptions): Promise<HfDeletionResult>;
  /** `GET /v1/huggingface/keys` */
  listKeys(params?: HuggingfaceListKeysQuery, options?: CallOptions): PagePromise<HfKeyItem>;
  /** `GET /v1/huggingface/keys/{key_id}/shares` */
  listShares(keyId: string, params?: HuggingfaceListSharesQuery, options?: CallOptions): PagePromise<HfShareGrant>;
  /** `POST /v1/huggingface/repo-info` */
  probeRepo(params: HfRepoInfoParams, options?: CallOptions): Promise<RepoProbeResult>;
  /** `POST /v1/huggingface/keys/revoke` */
  revokeKey(params?: HfKeyRevokeParams, options?: CallOptions): Promise<HfDeletionResult>;
  /** `POST /v1/huggingface/keys/share` */
  shareKey(params: HfKeyShareParams, options?: CallOptions): Promise<HfShareGrant>;
  /** `PATCH /v1/huggingface/keys/{key_id}` */
  updateKey(keyId: string, params: HfKeyUpdateParams, options?: CallOptions): Promise<HfKeyItem>;
}
