// Written by `pnpm generate` from contract/. Do not edit.

import type { Routes } from "../resources/routes.ts";
import { type AlbumsResource, albumsRoutes } from "./resources/albums.ts";
import { type AnalyticsResource, analyticsRoutes } from "./resources/analytics.ts";
import { type AppsResource, appsRoutes } from "./resources/apps.ts";
import { type AuditResource, auditRoutes } from "./resources/audit.ts";
import { type BillingResource, billingRoutes } from "./resources/billing.ts";
import { type CalendarFeedsResource, calendarFeedsRoutes } from "./resources/calendar-feeds.ts";
import { type CaptionTemplatesResource, captionTemplatesRoutes } from "./resources/caption-templates.ts";
import { type CivitaiResource, civitaiRoutes } from "./resources/civitai.ts";
import { type CollectionsResource, collectionsRoutes } from "./resources/collections.ts";
import { type CreditsResource, creditsRoutes } from "./resources/credits.ts";
import { type DiscordWebhooksResource, discordWebhooksRoutes } from "./resources/discord-webhooks.ts";
import { type DownloadsResource, downloadsRoutes } from "./resources/downloads.ts";
import { type ElevenlabsResource, elevenlabsRoutes } from "./resources/elevenlabs.ts";
import { type HuggingfaceResource, huggingfaceRoutes } from "./resources/huggingface.ts";
import { type IntegrationsResource, integrationsRoutes } from "./resources/integrations.ts";
import { type JobsResource, jobsRoutes } from "./resources/jobs.ts";
import { type LegalResource, legalRoutes } from "./resources/legal.ts";
import { type ModelsResource, modelsRoutes } from "./resources/models.ts";
import { type NotificationsResource, notificationsRoutes } from "./resources/notifications.ts";
import { type OrgsResource, orgsRoutes } from "./resources/orgs.ts";
import { type PoolingResource, poolingRoutes } from "./resources/pooling.ts";
import { type PostsResource, postsRoutes } from "./resources/posts.ts";
import { type PromptsResource, promptsRoutes } from "./resources/prompts.ts";
import { type PushSubscriptionsResource, pushSubscriptionsRoutes } from "./resources/push-subscriptions.ts";
import { type ReferralsResource, referralsRoutes } from "./resources/referrals.ts";
import { type ScheduleResource, scheduleRoutes } from "./resources/schedule.ts";
import { type SystemResource, systemRoutes } from "./resources/system.ts";
import { type ThreadsResource, threadsRoutes } from "./resources/threads.ts";
import { type TiktokResource, tiktokRoutes } from "./resources/tiktok.ts";
import { type UserCaptionTemplatesResource, userCaptionTemplatesRoutes } from "./resources/user-caption-templates.ts";
import { type VisionResource, visionRoutes } from "./resources/vision.ts";
import { type WorkflowsResource, workflowsRoutes } from "./resources/workflows.ts";

/** The resources of `InoueClient` that have no written methods. */
export abstract class ClientResources {
  /** @internal */
  protected abstract resource<Resource>(name: string, routes: Routes<Resource>): Resource;

  /** The `albums` routes. */
  get albums(): AlbumsResource {
    return this.resource("albums", albumsRoutes);
  }

  /** The `analytics` routes. */
  get analytics(): AnalyticsResource {
    return this.resource("analytics", analyticsRoutes);
  }

  /** The `apps` routes. */
  get apps(): AppsResource {
    return this.resource("apps", appsRoutes);
  }

  /** The `audit` routes. */
  get audit(): AuditResource {
    return this.resource("audit", auditRoutes);
  }

  /** The `billing` routes. */
  get billing(): BillingResource {
    return this.resource("billing", billingRoutes);
  }

  /** The `calendarFeeds` routes. */
  get calendarFeeds(): CalendarFeedsResource {
    return this.resource("calendarFeeds", calendarFeedsRoutes);
  }

  /** The `captionTemplates` routes. */
  get captionTemplates(): CaptionTemplatesResource {
    return this.resource("captionTemplates", captionTemplatesRoutes);
  }

  /** The `civitai` routes. */
  get civitai(): CivitaiResource {
    return this.resource("civitai", civitaiRoutes);
  }

  /** The `collections` routes. */
  get collections(): CollectionsResource {
    return this.resource("collections", collectionsRoutes);
  }

  /** The `credits` routes. */
  get credits(): CreditsResource {
    return this.resource("credits", creditsRoutes);
  }

  /** The `discordWebhooks` routes. */
  get discordWebhooks(): DiscordWebhooksResource {
    return this.resource("discordWebhooks", discordWebhooksRoutes);
  }

  /** The `downloads` routes. */
  get downloads(): DownloadsResource {
    return this.resource("downloads", downloadsRoutes);
  }

  /** The `elevenlabs` routes. */
  get elevenlabs(): ElevenlabsResource {
    return this.resource("elevenlabs", elevenlabsRoutes);
  }

  /** The `huggingface` routes. */
  get huggingface(): HuggingfaceResource {
    return this.resource("huggingface", huggingfaceRoutes);
  }

  /** The `integrations` routes. */
  get integrations(): IntegrationsResource {
    return this.resource("integrations", integrationsRoutes);
  }

  /** The `jobs` routes. */
  get jobs(): JobsResource {
    return this.resource("jobs", jobsRoutes);
  }

  /** The `legal` routes. */
  get legal(): LegalResource {
    return this.resource("legal", legalRoutes);
  }

  /** The `models` routes. */
  get models(): ModelsResource {
    return this.resource("models", modelsRoutes);
  }

  /** The `notifications` routes. */
  get notifications(): NotificationsResource {
    return this.resource("notifications", notificationsRoutes);
  }

  /** The `orgs` routes. */
  get orgs(): OrgsResource {
    return this.resource("orgs", orgsRoutes);
  }

  /** The `pooling` routes. */
  get pooling(): PoolingResource {
    return this.resource("pooling", poolingRoutes);
  }

  /** The `posts` routes. */
  get posts(): PostsResource {
    return this.resource("posts", postsRoutes);
  }

  /** The `prompts` routes. */
  get prompts(): PromptsResource {
    return this.resource("prompts", promptsRoutes);
  }

  /** The `pushSubscriptions` routes. */
  get pushSubscriptions(): PushSubscriptionsResource {
    return this.resource("pushSubscriptions", pushSubscriptionsRoutes);
  }

  /** The `referrals` routes. */
  get referrals(): ReferralsResource {
    return this.resource("referrals", referralsRoutes);
  }

  /** The `schedule` routes. */
  get schedule(): ScheduleResource {
    return this.resource("schedule", scheduleRoutes);
  }

  /** The `system` routes. */
  get system(): SystemResource {
    return this.resource("system", systemRoutes);
  }

  /** The `threads` routes. */
  get threads(): ThreadsResource {
    return this.resource("threads", threadsRoutes);
  }

  /** The `tiktok` routes. */
  get tiktok(): TiktokResource {
    return this.resource("tiktok", tiktokRoutes);
  }

  /** The `userCaptionTemplates` routes. */
  get userCaptionTemplates(): UserCaptionTemplatesResource {
    return this.resource("userCaptionTemplates", userCaptionTemplatesRoutes);
  }

  /** The `vision` routes. */
  get vision(): VisionResource {
    return this.resource("vision", visionRoutes);
  }

  /** The `workflows` routes. */
  get workflows(): WorkflowsResource {
    return this.resource("workflows", workflowsRoutes);
  }
}
