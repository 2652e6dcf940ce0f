// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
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
