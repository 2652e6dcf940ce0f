// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type {
  CreatedWebhook,
  IntegrationAccounts,
  IntegrationWebhookCatalog,
  IntegrationWebhookCreateParams,
  IntegrationWebhookDeletionResult,
  IntegrationWebhookList,
  IntegrationWebhookUpdateParams,
  Webhook,
} from "../schemas.ts";

/** The methods of `client.integrations`. */
export interface IntegrationsResource {
  /** `POST /v1/integrations/webhooks` */
  createWebhook(params: IntegrationWebhookCreateParams, options?: CallOptions): Promise<CreatedWebhook>;
  /** `DELETE /v1/integrations/webhooks/{webhook_id}` */
  deleteWebhook(webhookId: string, options?: CallOptions): Promise<IntegrationWebhookDeletionResult>;
  /** `GET /v1/integrations/webhooks/{webhook_id}` */
  getWebhook(webhookId: string, options?: CallOptions): Promise<Webhook>;
  /** `GET /v1/integrations/accounts` */
  listAccounts(options?: CallOptions): Promise<IntegrationAccounts>;
  /** `GET /v1/integrations/webhooks/events` */
  listWebhookEvents(options?: CallOptions): Promise<IntegrationWebhookCatalog>;
  /** `GET /v1/integrations/webhooks` */
  listWebhooks(options?: CallOptions): Promise<IntegrationWebhookList>;
  /** `PATCH /v1/integrations/webhooks/{webhook_id}` */
  updateWebhook(webhookId: string, params?: IntegrationWebhookUpdateParams, options?: CallOptions): Promise<Webhook>;
}
