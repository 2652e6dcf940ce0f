// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  PushSubscribeParams,
  PushSubscriptionDeletionResult,
  VapidPublicKey,
  WebPushSubscription,
} from "../schemas.ts";

/** The methods of `client.pushSubscriptions`. */
export interface PushSubscriptionsResource {
  /** `POST /v1/push-subscriptions` */
  create(params: PushSubscribeParams, options?: CallOptions): Promise<WebPushSubscription>;
  /** `DELETE /v1/push-subscriptions/{subscription_id}` */
  delete(subscriptionId: string, options?: CallOptions): Promise<PushSubscriptionDeletionResult>;
  /** `GET /v1/push-subscriptions` */
  list(options?: CallOptions): Promise<WebPushSubscription[] | null>;
  /** `GET /v1/push-subscriptions/vapid-public-key` */
  vapidPublicKey(options?: CallOptions): Promise<VapidPublicKey>;
}
