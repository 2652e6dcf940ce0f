// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type { Routes } from "../../resources/routes.ts";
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

export const poolingRoutes: Routes<PoolingResource> = {
  accept: { method: "POST", path: "/v1/pooling/accept", params: "body" },
  decline: { method: "POST", path: "/v1/pooling/decline", params: "body" },
  invites: { method: "GET", path: "/v1/pooling/invites", params: "query", paging: "page" },
  modelPool: { method: "GET", path: "/v1/pooling/model/{model_id}" },
  propose: { method: "POST", path: "/v1/pooling/propose", params: "body" },
  revoke: { method: "POST", path: "/v1/pooling/revoke", params: "body" },
};
