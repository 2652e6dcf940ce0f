// Written by `pnpm generate` from contract/. Do not edit.

import { bodyDefaults } from "../../generated/body-defaults.ts";
import {
  adminDownloadsRoutes,
  albumsRoutes,
  analyticsRoutes,
  appsRoutes,
  assetsRoutes,
  auditRoutes,
  authRoutes,
  billingRoutes,
  calendarFeedsRoutes,
  captionTemplatesRoutes,
  civitaiRoutes,
  collectionsRoutes,
  creditsRoutes,
  discordWebhooksRoutes,
  downloadsRoutes,
  elevenlabsRoutes,
  huggingfaceRoutes,
  integrationsRoutes,
  internalRoutes,
  jobsRoutes,
  legalRoutes,
  modelsRoutes,
  notificationsRoutes,
  orgsRoutes,
  poolingRoutes,
  postsRoutes,
  promptsRoutes,
  pushSubscriptionsRoutes,
  referralsRoutes,
  scheduleRoutes,
  systemRoutes,
  threadsRoutes,
  tiktokRoutes,
  userCaptionTemplatesRoutes,
  visionRoutes,
  workflowsRoutes,
} from "../../generated/routes.ts";
import { extendAssets } from "../../resources/assets.ts";
import { extendAuth } from "../../resources/auth.ts";
import { extendDownloads } from "../../resources/downloads.ts";
import { extendInternal } from "../../resources/internal.ts";
import { extendJobs } from "../../resources/jobs.ts";
import { extendWorkflows } from "../../resources/workflows.ts";
import type { ResourcePart } from "../../resources/resource.ts";
import type { AllResources } from "../../resources/resources.ts";

/** Gives a client its `adminDownloads`. */
export const adminDownloads: ResourcePart<AllResources["adminDownloads"]> = {
  name: "adminDownloads",
  routes: adminDownloadsRoutes,
};

/** Gives a client its `albums`. */
export const albums: ResourcePart<AllResources["albums"]> = {
  name: "albums",
  routes: albumsRoutes,
};

/** Gives a client its `analytics`. */
export const analytics: ResourcePart<AllResources["analytics"]> = {
  name: "analytics",
  routes: analyticsRoutes,
};

/** Gives a client its `apps`. */
export const apps: ResourcePart<AllResources["apps"]> = {
  name: "apps",
  routes: appsRoutes,
};

/** Gives a client its `assets`. */
export const assets: ResourcePart<AllResources["assets"]> = {
  name: "assets",
  routes: assetsRoutes,
  extend: extendAssets,
};

/** Gives a client its `audit`. */
export const audit: ResourcePart<AllResources["audit"]> = {
  name: "audit",
  routes: auditRoutes,
};

/** Gives a client its `auth`. */
export const auth: ResourcePart<AllResources["auth"]> = {
  name: "auth",
  routes: authRoutes,
  extend: extendAuth,
};

/** Gives a client its `billing`. */
export const billing: ResourcePart<AllResources["billing"]> = {
  name: "billing",
  routes: billingRoutes,
};

/** Gives a client its `calendarFeeds`. */
export const calendarFeeds: ResourcePart<AllResources["calendarFeeds"]> = {
  name: "calendarFeeds",
  routes: calendarFeedsRoutes,
};

/** Gives a client its `captionTemplates`. */
export const captionTemplates: ResourcePart<AllResources["captionTemplates"]> = {
  name: "captionTemplates",
  routes: captionTemplatesRoutes,
};

/** Gives a client its `civitai`. */
export const civitai: ResourcePart<AllResources["civitai"]> = {
  name: "civitai",
  routes: civitaiRoutes,
};

/** Gives a client its `collections`. */
export const collections: ResourcePart<AllResources["collections"]> = {
  name: "collections",
  routes: collectionsRoutes,
};

/** Gives a client its `credits`. */
export const credits: ResourcePart<AllResources["credits"]> = {
  name: "credits",
  routes: creditsRoutes,
};

/** Gives a client its `discordWebhooks`. */
export const discordWebhooks: ResourcePart<AllResources["discordWebhooks"]> = {
  name: "discordWebhooks",
  routes: discordWebhooksRoutes,
};

/** Gives a client its `downloads`. */
export const downloads: ResourcePart<AllResources["downloads"]> = {
  name: "downloads",
  routes: downloadsRoutes,
  extend: extendDownloads,
};

/** Gives a client its `elevenlabs`. */
export const elevenlabs: ResourcePart<AllResources["elevenlabs"]> = {
  name: "elevenlabs",
  routes: elevenlabsRoutes,
};

/** Gives a client its `huggingface`. */
export const huggingface: ResourcePart<AllResources["huggingface"]> = {
  name: "huggingface",
  routes: huggingfaceRoutes,
};

/** Gives a client its `integrations`. */
export const integrations: ResourcePart<AllResources["integrations"]> = {
  name: "integrations",
  routes: integrationsRoutes,
};

/** Gives a client its `internal`. */
export const internal: ResourcePart<AllResources["internal"]> = {
  name: "internal",
  routes: internalRoutes,
  extend: extendInternal,
};

/** Gives a client its `jobs`. */
export const jobs: ResourcePart<AllResources["jobs"]> = {
  name: "jobs",
  routes: jobsRoutes,
  extend: extendJobs,
};

/** Gives a client its `legal`. */
export const legal: ResourcePart<AllResources["legal"]> = {
  name: "legal",
  routes: legalRoutes,
};

/** Gives a client its `models`. */
export const models: ResourcePart<AllResources["models"]> = {
  name: "models",
  routes: modelsRoutes,
  defaults: bodyDefaults,
};

/** Gives a client its `notifications`. */
export const notifications: ResourcePart<AllResources["notifications"]> = {
  name: "notifications",
  routes: notificationsRoutes,
};

/** Gives a client its `orgs`. */
export const orgs: ResourcePart<AllResources["orgs"]> = {
  name: "orgs",
  routes: orgsRoutes,
};

/** Gives a client its `pooling`. */
export const pooling: ResourcePart<AllResources["pooling"]> = {
  name: "pooling",
  routes: poolingRoutes,
};

/** Gives a client its `posts`. */
export const posts: ResourcePart<AllResources["posts"]> = {
  name: "posts",
  routes: postsRoutes,
};

/** Gives a client its `prompts`. */
export const prompts: ResourcePart<AllResources["prompts"]> = {
  name: "prompts",
  routes: promptsRoutes,
};

/** Gives a client its `pushSubscriptions`. */
export const pushSubscriptions: ResourcePart<AllResources["pushSubscriptions"]> = {
  name: "pushSubscriptions",
  routes: pushSubscriptionsRoutes,
};

/** Gives a client its `referrals`. */
export const referrals: ResourcePart<AllResources["referrals"]> = {
  name: "referrals",
  routes: referralsRoutes,
};

/** Gives a client its `schedule`. */
export const schedule: ResourcePart<AllResources["schedule"]> = {
  name: "schedule",
  routes: scheduleRoutes,
};

/** Gives a client its `system`. */
export const system: ResourcePart<AllResources["system"]> = {
  name: "system",
  routes: systemRoutes,
};

/** Gives a client its `threads`. */
export const threads: ResourcePart<AllResources["threads"]> = {
  name: "threads",
  routes: threadsRoutes,
};

/** Gives a client its `tiktok`. */
export const tiktok: ResourcePart<AllResources["tiktok"]> = {
  name: "tiktok",
  routes: tiktokRoutes,
};

/** Gives a client its `userCaptionTemplates`. */
export const userCaptionTemplates: ResourcePart<AllResources["userCaptionTemplates"]> = {
  name: "userCaptionTemplates",
  routes: userCaptionTemplatesRoutes,
};

/** Gives a client its `vision`. */
export const vision: ResourcePart<AllResources["vision"]> = {
  name: "vision",
  routes: visionRoutes,
  defaults: bodyDefaults,
};

/** Gives a client its `workflows`. */
export const workflows: ResourcePart<AllResources["workflows"]> = {
  name: "workflows",
  routes: workflowsRoutes,
  extend: extendWorkflows,
};
