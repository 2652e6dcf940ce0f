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
  /**
   * Registers a URL to which the Backend sends events, and gives the webhook's secret, this once.
   *
   * `POST /v1/integrations/webhooks`
   */
  createWebhook(params: IntegrationWebhookCreateParams, options?: CallOptions): Promise<CreatedWebhook>;
  /**
   * Marks a webhook as deleted.
   *
   * `DELETE /v1/integrations/webhooks/{webhook_id}`
   */
  deleteWebhook(webhookId: string, options?: CallOptions): Promise<IntegrationWebhookDeletionResult>;
  /**
   * Reads a webhook, with only a hint of its secret.
   *
   * `GET /v1/integrations/webhooks/{webhook_id}`
   */
  getWebhook(webhookId: string, options?: CallOptions): Promise<Webhook>;
  /**
   * Lists the accounts that you have connected, on every platform.
   *
   * `GET /v1/integrations/accounts`
   */
  listAccounts(options?: CallOptions): Promise<IntegrationAccounts>;
  /**
   * Lists the event types that a webhook can subscribe to.
   *
   * `GET /v1/integrations/webhooks/events`
   */
  listWebhookEvents(options?: CallOptions): Promise<IntegrationWebhookCatalog>;
  /**
   * Lists your webhooks, with those of the organizations that you administer.
   *
   * `GET /v1/integrations/webhooks`
   */
  listWebhooks(options?: CallOptions): Promise<IntegrationWebhookList>;
  /**
   * Changes a webhook's name, URL or event types, or switches it on or off.
   *
   * `PATCH /v1/integrations/webhooks/{webhook_id}`
   */
  updateWebhook(webhookId: string, params?: IntegrationWebhookUpdateParams, options?: CallOptions): Promise<Webhook>;
}
