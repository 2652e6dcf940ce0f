// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  DiscordWebhook,
  DiscordWebhookCreateParams,
  DiscordWebhookTestResult,
  DiscordWebhookUpdateParams,
  OrgDeletionResult,
  OrgWebhookListPayload,
} from "../schemas.ts";

/** The methods of `client.discordWebhooks`. */
export interface DiscordWebhooksResource {
  /** `POST /v1/orgs/{org_id}/discord-webhooks` */
  create(orgId: string, params: DiscordWebhookCreateParams, options?: CallOptions): Promise<DiscordWebhook>;
  /** `DELETE /v1/orgs/{org_id}/discord-webhooks/{webhook_id}` */
  delete(orgId: string, webhookId: string, options?: CallOptions): Promise<OrgDeletionResult>;
  /** `GET /v1/orgs/{org_id}/discord-webhooks` */
  list(orgId: string, options?: CallOptions): Promise<OrgWebhookListPayload>;
  /** `POST /v1/orgs/{org_id}/discord-webhooks/{webhook_id}/test` */
  test(orgId: string, webhookId: string, options?: CallOptions): Promise<DiscordWebhookTestResult>;
  /** `PATCH /v1/orgs/{org_id}/discord-webhooks/{webhook_id}` */
  update(orgId: string, webhookId: string, params?: DiscordWebhookUpdateParams, options?: CallOptions): Promise<DiscordWebhook>;
}
