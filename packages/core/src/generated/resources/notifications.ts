// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  BulkMarkReadParams,
  BulkMarkReadResult,
  ModelMute,
  MutedModels,
  NotificationCounts,
  NotificationCreateParams,
  NotificationDeletionResult,
  NotificationsCountsQuery,
  NotificationsListQuery,
  UserNotification,
} from "../schemas.ts";

/** The methods of `client.notifications`. */
export interface NotificationsResource {
  /** `POST /v1/notifications/bulk/mark-read` */
  bulkMarkRead(params: BulkMarkReadParams, options?: CallOptions): Promise<BulkMarkReadResult>;
  /** `GET /v1/notifications/counts` */
  counts(params?: NotificationsCountsQuery, options?: CallOptions): Promise<NotificationCounts>;
  /** `POST /v1/notifications` */
  create(params: NotificationCreateParams, options?: CallOptions): Promise<UserNotification>;
  /** `DELETE /v1/notifications/{notification_id}` */
  delete(notificationId: string, options?: CallOptions): Promise<NotificationDeletionResult>;
  /** `GET /v1/notifications` */
  list(params?: NotificationsListQuery, options?: CallOptions): PagePromise<UserNotification>;
  /** `GET /v1/notifications/models/muted` */
  listMutedModels(options?: CallOptions): Promise<MutedModels>;
  /** `POST /v1/notifications/{notification_id}/read` */
  markRead(notificationId: string, options?: CallOptions): Promise<UserNotification>;
  /** `POST /v1/notifications/{notification_id}/unread` */
  markUnread(notificationId: string, options?: CallOptions): Promise<UserNotification>;
  /** `POST /v1/notifications/{notification_id}/mute` */
  mute(notificationId: string, options?: CallOptions): Promise<UserNotification>;
  /** `POST /v1/notifications/models/{model_id}/mute` */
  muteModel(modelId: string, options?: CallOptions): Promise<ModelMute>;
  /** `POST /v1/notifications/{notification_id}/unmute` */
  unmute(notificationId: string, options?: CallOptions): Promise<UserNotification>;
  /** `DELETE /v1/notifications/models/{model_id}/mute` */
  unmuteModel(modelId: string, options?: CallOptions): Promise<ModelMute>;
}
