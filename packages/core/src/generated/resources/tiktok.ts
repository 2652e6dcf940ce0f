// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  ConnectedAccount,
  TiktokAccountIDParams,
  TiktokAnalytics,
  TiktokAnalyticsQuery,
  TiktokIconParams,
  TiktokLabelParams,
  TiktokLinkVideoJobParams,
  TiktokListAccountsQuery,
  TiktokListVideosQuery,
  TiktokModelMapParams,
  TiktokModelUnmapParams,
  TiktokOrgAssignParams,
  Video,
  VideoJobLink,
} from "../schemas.ts";

/** The methods of `client.tiktok`. */
export interface TiktokResource {
  /** `GET /v1/tiktok/accounts/{account_id}` */
  accountDetail(accountId: string, options?: CallOptions): Promise<ConnectedAccount>;
  /** `GET /v1/tiktok/analytics` */
  analytics(params?: TiktokAnalyticsQuery, options?: CallOptions): Promise<TiktokAnalytics>;
  /** `POST /v1/tiktok/accounts/assign-org` */
  assignOrg(params: TiktokOrgAssignParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/ban` */
  banAccount(params: TiktokAccountIDParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/disconnect` */
  disconnectAccount(params: TiktokAccountIDParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/videos/{video_id}/job-links` */
  linkJobToVideo(videoId: string, params: TiktokLinkVideoJobParams, options?: CallOptions): Promise<VideoJobLink>;
  /** `GET /v1/tiktok/accounts` */
  listAccounts(params?: TiktokListAccountsQuery, options?: CallOptions): PagePromise<ConnectedAccount>;
  /** `GET /v1/tiktok/accounts/{account_id}/videos` */
  listVideos(accountId: string, params?: TiktokListVideosQuery, options?: CallOptions): PagePromise<Video>;
  /** `POST /v1/tiktok/accounts/map-model` */
  mapModel(params: TiktokModelMapParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/icon` */
  setIcon(params: TiktokIconParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/label` */
  setLabel(params: TiktokLabelParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/unassign-org` */
  unassignOrg(params: TiktokAccountIDParams, options?: CallOptions): Promise<ConnectedAccount>;
  /** `POST /v1/tiktok/accounts/unmap-model` */
  unmapModel(params: TiktokModelUnmapParams, options?: CallOptions): Promise<ConnectedAccount>;
}
