// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Invite,
  PoolAcceptedResult,
  PoolDeclinedResult,
  PoolMembershipParams,
  PoolProposeParams,
  PoolRevokeParams,
  PoolRevokedResult,
  PoolView,
  PoolingInvitesQuery,
  ProposeResult,
} from "../schemas.ts";

/** The methods of `client.pooling`. */
export interface PoolingResource {
  /** `POST /v1/pooling/accept` */
  accept(params: PoolMembershipParams, options?: CallOptions): Promise<PoolAcceptedResult>;
  /** `POST /v1/pooling/decline` */
  decline(params: PoolMembershipParams, options?: CallOptions): Promise<PoolDeclinedResult>;
  /** `GET /v1/pooling/invites` */
  invites(params?: PoolingInvitesQuery, options?: CallOptions): PagePromise<Invite>;
  /** `GET /v1/pooling/model/{model_id}` */
  modelPool(modelId: string, options?: CallOptions): Promise<PoolView>;
  /** `POST /v1/pooling/propose` */
  propose(params: PoolProposeParams, options?: CallOptions): Promise<ProposeResult>;
  /** `POST /v1/pooling/revoke` */
  revoke(params: PoolRevokeParams, options?: CallOptions): Promise<PoolRevokedResult>;
}
