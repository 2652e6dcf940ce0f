// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type { Routes } from "../../resources/routes.ts";
import type {
  InviteActionParams,
  Membership,
  ModelStorageResult,
  Org,
  OrgCreateParams,
  OrgDeletionResult,
  OrgIDParams,
  OrgInviteParams,
  OrgNotification,
  OrgOverview,
  OrgRemoveMemberParams,
  OrgRoleChangeParams,
  OrgStorage,
  OrgTransferParams,
  OrgUpdateParams,
  OrgsListInvitesQuery,
  OrgsListMembersQuery,
  OrgsListOrgNotificationsQuery,
  OrgsListQuery,
  QuitResult,
} from "../schemas.ts";

/** The methods of `client.orgs`. */
export interface OrgsResource {
  /** `POST /v1/orgs/invites/accept` */
  acceptInvite(params: InviteActionParams, options?: CallOptions): Promise<Membership>;
  /** `POST /v1/orgs/update` */
  bulkUpdate(params: OrgUpdateParams, options?: CallOptions): Promise<Org>;
  /** `POST /v1/orgs/members/role` */
  changeRole(params: OrgRoleChangeParams, options?: CallOptions): Promise<Membership>;
  /** `POST /v1/orgs/` */
  create(params: OrgCreateParams, options?: CallOptions): Promise<Org>;
  /** `POST /v1/orgs/invites/decline` */
  declineInvite(params: InviteActionParams, options?: CallOptions): Promise<Membership>;
  /** `POST /v1/orgs/delete` */
  delete(params: OrgIDParams, options?: CallOptions): Promise<OrgDeletionResult>;
  /** `GET /v1/orgs/{org_id}` */
  get(orgId: string, options?: CallOptions): Promise<Org>;
  /** `POST /v1/orgs/members` */
  inviteMember(params: OrgInviteParams, options?: CallOptions): Promise<Membership>;
  /** `GET /v1/orgs` */
  list(params?: OrgsListQuery, options?: CallOptions): PagePromise<Org>;
  /** `GET /v1/orgs/{org_id}/invites` */
  listInvites(orgId: string, params?: OrgsListInvitesQuery, options?: CallOptions): PagePromise<Membership>;
  /** `GET /v1/orgs/{org_id}/members` */
  listMembers(orgId: string, params?: OrgsListMembersQuery, options?: CallOptions): PagePromise<Membership>;
  /** `GET /v1/orgs/{org_id}/notifications` */
  listOrgNotifications(orgId: string, params?: OrgsListOrgNotificationsQuery, options?: CallOptions): PagePromise<OrgNotification>;
  /** `GET /v1/orgs/{org_id}/storage` */
  orgStorage(orgId: string, options?: CallOptions): Promise<OrgStorage>;
  /** `GET /v1/orgs/{org_id}/storage/models` */
  orgStorageByModel(orgId: string, options?: CallOptions): Promise<ModelStorageResult>;
  /** `GET /v1/orgs/{org_id}/overview` */
  overview(orgId: string, options?: CallOptions): Promise<OrgOverview>;
  /** `POST /v1/orgs/members/quit` */
  quit(params: OrgIDParams, options?: CallOptions): Promise<QuitResult>;
  /** `POST /v1/orgs/members/remove` */
  removeMember(params: OrgRemoveMemberParams, options?: CallOptions): Promise<OrgDeletionResult>;
  /** `POST /v1/orgs/transfer` */
  transfer(params: OrgTransferParams, options?: CallOptions): Promise<Org>;
}

export const orgsRoutes: Routes<OrgsResource> = {
  acceptInvite: { method: "POST", path: "/v1/orgs/invites/accept", params: "body" },
  bulkUpdate: { method: "POST", path: "/v1/orgs/update", params: "body" },
  changeRole: { method: "POST", path: "/v1/orgs/members/role", params: "body" },
  create: { method: "POST", path: "/v1/orgs/", params: "body" },
  declineInvite: { method: "POST", path: "/v1/orgs/invites/decline", params: "body" },
  delete: { method: "POST", path: "/v1/orgs/delete", params: "body" },
  get: { method: "GET", path: "/v1/orgs/{org_id}" },
  inviteMember: { method: "POST", path: "/v1/orgs/members", params: "body" },
  list: { method: "GET", path: "/v1/orgs", params: "query", paging: "page" },
  listInvites: { method: "GET", path: "/v1/orgs/{org_id}/invites", params: "query", paging: "page" },
  listMembers: { method: "GET", path: "/v1/orgs/{org_id}/members", params: "query", paging: "page" },
  listOrgNotifications: { method: "GET", path: "/v1/orgs/{org_id}/notifications", params: "query", paging: "page", times: ["start", "end"] },
  orgStorage: { method: "GET", path: "/v1/orgs/{org_id}/storage" },
  orgStorageByModel: { method: "GET", path: "/v1/orgs/{org_id}/storage/models" },
  overview: { method: "GET", path: "/v1/orgs/{org_id}/overview" },
  quit: { method: "POST", path: "/v1/orgs/members/quit", params: "body" },
  removeMember: { method: "POST", path: "/v1/orgs/members/remove", params: "body" },
  transfer: { method: "POST", path: "/v1/orgs/transfer", params: "body" },
};
