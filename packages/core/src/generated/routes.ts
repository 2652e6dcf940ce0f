// Written by `pnpm generate` from contract/. Do not edit.

import type { RouteTable } from "../request/route.ts";
import type { AdminDownloadsResource } from "./resources/admin-downloads.ts";
import type { AlbumsResource } from "./resources/albums.ts";
import type { AnalyticsResource } from "./resources/analytics.ts";
import type { AppsResource } from "./resources/apps.ts";
import type { AssetsMethods } from "./resources/assets.ts";
import type { AuditResource } from "./resources/audit.ts";
import type { AuthMethods } from "./resources/auth.ts";
import type { BillingResource } from "./resources/billing.ts";
import type { CalendarFeedsResource } from "./resources/calendar-feeds.ts";
import type { CaptionTemplatesResource } from "./resources/caption-templates.ts";
import type { CivitaiResource } from "./resources/civitai.ts";
import type { CollectionsResource } from "./resources/collections.ts";
import type { CreditsResource } from "./resources/credits.ts";
import type { DiscordWebhooksResource } from "./resources/discord-webhooks.ts";
import type { DownloadsResource } from "./resources/downloads.ts";
import type { ElevenlabsResource } from "./resources/elevenlabs.ts";
import type { HuggingfaceResource } from "./resources/huggingface.ts";
import type { IntegrationsResource } from "./resources/integrations.ts";
import type { InternalMethods } from "./resources/internal.ts";
import type { JobsResource } from "./resources/jobs.ts";
import type { LegalResource } from "./resources/legal.ts";
import type { ModelsResource } from "./resources/models.ts";
import type { NotificationsResource } from "./resources/notifications.ts";
import type { OrgsResource } from "./resources/orgs.ts";
import type { PoolingResource } from "./resources/pooling.ts";
import type { PostsResource } from "./resources/posts.ts";
import type { PromptsResource } from "./resources/prompts.ts";
import type { PushSubscriptionsResource } from "./resources/push-subscriptions.ts";
import type { ReferralsResource } from "./resources/referrals.ts";
import type { ScheduleResource } from "./resources/schedule.ts";
import type { SystemResource } from "./resources/system.ts";
import type { ThreadsResource } from "./resources/threads.ts";
import type { TiktokResource } from "./resources/tiktok.ts";
import type { UserCaptionTemplatesResource } from "./resources/user-caption-templates.ts";
import type { VisionResource } from "./resources/vision.ts";
import type { WorkflowsResource } from "./resources/workflows.ts";

export const adminDownloadsRoutes: RouteTable<AdminDownloadsResource> = ["/v1/admin/downloads/providers", {
  listProviderSettings: "GET",
  updateProviderSetting: "PUT /{platform} body",
}];

export const albumsRoutes: RouteTable<AlbumsResource> = ["/v1/albums", {
  list: "GET page",
  create: "POST body",
  addItem: "POST /items body",
  bulkAddItems: "POST /items/bulk body",
  removeItem: "POST /items/remove body id=item_id",
  updateItem: "PATCH /items/{item_id} body",
  itemSecret: "GET /items/{item_id}/secret",
  link: "POST /link body",
  revoke: "POST /revoke body",
  share: "POST /share body",
  unlink: "POST /unlink body",
  delete: "DELETE /{album_id}",
  get: "GET /{album_id}",
  update: "PATCH /{album_id} body",
  listItems: "GET /{album_id}/items",
  shares: "GET /{album_id}/shares",
}];

export const analyticsRoutes: RouteTable<AnalyticsResource> = ["/v1/analytics", {
  modePopularity: "GET /mode-popularity",
  revenue: "GET /revenue offset items=events",
  listRevenueEvents: "GET /revenue/events offset items=events",
  getRevenueEvent: "GET /revenue/events/{event_id}",
  orgRevenue: "GET /revenue/org/{org_id} offset items=events",
}];

export const appsRoutes: RouteTable<AppsResource> = ["", {
  clientAccess: "GET /api/v1/client/apps/{app_slug}/access",
  list: "GET /v1/apps page",
  access: "GET /v1/apps/{app_slug}/access",
  listVersions: "GET /v1/apps/{app_slug}/versions page",
  latestVersion: "GET /v1/apps/{app_slug}/versions/latest",
}];

export const assetsRoutes: RouteTable<AssetsMethods> = ["/v1/assets", {
  list: "GET page times=start,end",
  create: "POST body",
  archive: "POST /archive body id=asset_id",
  bulkUpdate: "POST /bulk-update body",
  delete: "POST /delete body id=asset_id",
  link: "POST /link body",
  modelAssets: "GET /models/{model_id} page",
  permadelete: "POST /permadelete body id=asset_id",
  unlink: "POST /unlink body id=asset_id",
  uploadUrl: "POST /upload body",
  retryUpload: "POST /upload/retry body id=asset_id",
  get: "GET /{asset_id}",
  update: "PATCH /{asset_id} body",
  getUrl: "GET /{asset_id}/url",
}];

export const auditRoutes: RouteTable<AuditResource> = ["/v1/audit", {
  me: "GET /me page times=start,end",
  meByCursor: "GET /me/cursor cursor times=start,end",
  org: "GET /org/{org_id} page times=start,end",
  orgByCursor: "GET /org/{org_id}/cursor cursor times=start,end",
}];

export const authRoutes: RouteTable<AuthMethods> = ["/v1/auth", {
  setup2fa: "POST /2fa/setup body",
  verify2fa: "POST /2fa/verify body",
  login: "POST /login body none",
  logout: "POST /logout",
  me: "GET /me",
  updateMe: "PATCH /me body",
  meAnalytics: "GET /me/analytics query times=start,end",
  preferences: "GET /me/preferences",
  updatePreferences: "PATCH /me/preferences body",
  listSessions: "GET /me/sessions page",
  renameSession: "PATCH /me/sessions/{session_id} body",
  revokeSession: "POST /me/sessions/{session_id}/revoke",
  meStorage: "GET /me/storage query times=start,end",
  meStorageByModel: "GET /me/storage/models",
  refresh: "POST /refresh body none",
  register: "POST /register body none",
  registerSettings: "GET /register/settings none",
}];

export const billingRoutes: RouteTable<BillingResource> = ["/v1/billing", {
  checkoutSubscription: "POST /checkout/subscription body id=price_id",
  checkoutTopup: "POST /checkout/topup body id=price_id",
  listInvoices: "GET /invoices page",
  portal: "POST /portal body",
  products: "GET /products",
  subscription: "GET /subscription",
  changeSubscription: "POST /subscription/change body id=price_id",
  summary: "GET /summary",
}];

export const calendarFeedsRoutes: RouteTable<CalendarFeedsResource> = ["/v1/calendar-feeds", {
  list: "GET",
  create: "POST / body",
  delete: "DELETE /{subscription_id}",
  update: "PATCH /{subscription_id} body",
  regenerateToken: "POST /{subscription_id}/regenerate-token",
}];

export const captionTemplatesRoutes: RouteTable<CaptionTemplatesResource> = ["/v1/caption-templates", {
  list: "GET offset",
  create: "POST body",
  tags: "GET /tags",
  get: "GET /{slug}",
  delete: "DELETE /{template_id}",
  update: "PATCH /{template_id} body",
}];

export const civitaiRoutes: RouteTable<CivitaiResource> = ["/v1/civitai/keys", {
  listKeys: "GET page",
  createKey: "POST body",
  revokeKey: "POST /revoke body",
  shareKey: "POST /share body",
  deleteKey: "DELETE /{key_id}",
  updateKey: "PATCH /{key_id} body",
  listShares: "GET /{key_id}/shares page",
}];

export const collectionsRoutes: RouteTable<CollectionsResource> = ["/v1/collections", {
  list: "GET page",
  create: "POST body",
  addItem: "POST /items body",
  removeItem: "POST /items/remove body id=item_id",
  updateItem: "PATCH /items/{item_id} body",
  itemSecret: "GET /items/{item_id}/secret",
  link: "POST /link body",
  revoke: "POST /revoke body",
  share: "POST /share body",
  unlink: "POST /unlink body",
  delete: "DELETE /{collection_id}",
  get: "GET /{collection_id}",
  update: "PATCH /{collection_id} body",
  listItems: "GET /{collection_id}/items",
  shares: "GET /{collection_id}/shares",
}];

export const creditsRoutes: RouteTable<CreditsResource> = ["/v1/credits", {
  rateCards: "GET /rate-cards",
  usage: "GET /usage page times=start,end",
  usageByCursor: "GET /usage/cursor cursor times=start,end",
  usageSeries: "GET /usage/series query times=start,end",
  wallet: "GET /wallet",
}];

export const discordWebhooksRoutes: RouteTable<DiscordWebhooksResource> = ["/v1/orgs/{org_id}/discord-webhooks", {
  list: "GET",
  create: "POST body",
  delete: "DELETE /{webhook_id}",
  update: "PATCH /{webhook_id} body",
  test: "POST /{webhook_id}/test",
}];

export const downloadsRoutes: RouteTable<DownloadsResource> = ["/v1/downloads", {
  list: "GET page",
  create: "POST / body",
  batchCreate: "POST /batch body",
  cancel: "POST /cancel body id=download_id",
  delete: "POST /delete body id=download_id",
  retry: "POST /retry body id=download_id",
  get: "GET /{download_id}",
  outputs: "GET /{download_id}/outputs",
}];

export const elevenlabsRoutes: RouteTable<ElevenlabsResource> = ["/v1/elevenlabs", {
  listKeys: "GET /keys page",
  createKey: "POST /keys body",
  revokeKey: "POST /keys/revoke body",
  shareKey: "POST /keys/share body",
  deleteKey: "DELETE /keys/{key_id}",
  updateKey: "PATCH /keys/{key_id} body",
  listShares: "GET /keys/{key_id}/shares page",
  listModels: "GET /models query id=key_id",
  textToSpeech: "POST /speech body",
  listVoices: "GET /voices page id=key_id",
  cloneVoice: "POST /voices/clone body",
  designVoice: "POST /voices/design body",
  deleteVoice: "DELETE /voices/{voice_id} query",
  getVoice: "GET /voices/{voice_id} query",
  updateVoice: "PATCH /voices/{voice_id} body",
  voiceModelLinks: "GET /voices/{voice_id}/models query",
  updateVoiceModelLinks: "PUT /voices/{voice_id}/models body",
  voiceSettings: "GET /voices/{voice_id}/settings query",
  updateVoiceSettings: "PATCH /voices/{voice_id}/settings body",
}];

export const huggingfaceRoutes: RouteTable<HuggingfaceResource> = ["/v1/huggingface", {
  listKeys: "GET /keys page",
  createKey: "POST /keys body",
  revokeKey: "POST /keys/revoke body",
  shareKey: "POST /keys/share body",
  deleteKey: "DELETE /keys/{key_id}",
  updateKey: "PATCH /keys/{key_id} body",
  listShares: "GET /keys/{key_id}/shares page",
  probeRepo: "POST /repo-info body",
}];

export const integrationsRoutes: RouteTable<IntegrationsResource> = ["/v1/integrations", {
  listAccounts: "GET /accounts",
  listWebhooks: "GET /webhooks",
  createWebhook: "POST /webhooks body",
  listWebhookEvents: "GET /webhooks/events",
  deleteWebhook: "DELETE /webhooks/{webhook_id}",
  getWebhook: "GET /webhooks/{webhook_id}",
  updateWebhook: "PATCH /webhooks/{webhook_id} body",
}];

export const internalRoutes: RouteTable<InternalMethods> = ["/internal", {
  getDownload: "GET /downloads/{download_id}",
  claimDownload: "POST /downloads/{download_id}/claim",
  completeDownload: "POST /downloads/{download_id}/complete body",
  failDownload: "POST /downloads/{download_id}/fail body",
  downloadHeartbeat: "POST /downloads/{download_id}/heartbeat repeatable",
  downloadProgress: "POST /downloads/{download_id}/progress body repeatable",
  reclaimDownload: "POST /downloads/{download_id}/reclaim",
  releaseDeadWorkerClaims: "POST /jobs/recovery/release-dead-claims body adminToken",
  listStaleRunningJobs: "GET /jobs/recovery/stale-running query adminToken",
  getJob: "GET /jobs/{job_id}",
  claimJob: "POST /jobs/{job_id}/claim",
  complete: "POST /jobs/{job_id}/complete body",
  fail: "POST /jobs/{job_id}/fail body",
  forceClaimJob: "POST /jobs/{job_id}/force-claim",
  heartbeat: "POST /jobs/{job_id}/heartbeat repeatable",
  progress: "POST /jobs/{job_id}/progress body repeatable",
  reclaimJob: "POST /jobs/{job_id}/reclaim",
  createScheduleEntry: "POST /schedule/create body times=scheduled_for",
  getTranscription: "GET /transcription-requests/{request_id}",
  claimTranscription: "POST /transcription-requests/{request_id}/claim",
  completeTranscription: "POST /transcription-requests/{request_id}/complete body",
  failTranscription: "POST /transcription-requests/{request_id}/fail body",
  transcriptionHeartbeat: "POST /transcription-requests/{request_id}/heartbeat repeatable",
  transcriptionProgress: "POST /transcription-requests/{request_id}/progress body repeatable",
  reclaimTranscription: "POST /transcription-requests/{request_id}/reclaim",
  setWorkerStatus: "POST /workers/me/status body repeatable",
  registerWorker: "POST /workers/register body adminToken repeatable",
  workerToken: "POST /workers/token body id=worker_id bootstrapSecret repeatable",
}];

export const jobsRoutes: RouteTable<JobsResource> = ["/v1/jobs", {
  list: "GET page times=start,end",
  cancel: "POST /cancel body id=job_id repeatable",
  history: "GET /history/{job_id}",
  outputThumbnails: "POST /outputs/thumbnails body repeatable",
  pipeline: "GET /pipelines/{pipeline_id}",
  retry: "POST /retry body id=job_id paid",
  get: "GET /{job_id}",
  outputs: "GET /{job_id}/outputs",
  saveOutputAsset: "POST /{job_id}/outputs/{asset_id}/save body",
}];

export const legalRoutes: RouteTable<LegalResource> = ["/v1/legal", {
  privacy: "GET /privacy none",
  terms: "GET /terms none",
}];

export const modelsRoutes: RouteTable<ModelsResource> = ["/v1/models", {
  list: "GET page times=start,end",
  create: "POST / body",
  deleteAvatar: "DELETE /avatar/{avatar_id}",
  getAvatar: "GET /avatar/{avatar_id}",
  updateAvatar: "PATCH /avatar/{avatar_id} body",
  createAvatar: "POST /avatars body",
  getGeneratedAvatar: "GET /avatars/{avatar_id}",
  listCharacterCreations: "GET /character-creations page",
  createCharacterCreation: "POST /character-creations body paid",
  getCharacterCreation: "GET /character-creations/{creation_id}",
  patchCharacterCreation: "PATCH /character-creations/{creation_id} body",
  characterSchema: "GET /character-designer/schema",
  fork: "POST /fork body id=model_id",
  getModelJob: "GET /model-jobs/{job_id}",
  revokeShare: "POST /revoke body",
  share: "POST /share body",
  transfer: "POST /transfer body id=model_id",
  update: "POST /update body id=model_id",
  delete: "DELETE /{model_id}",
  detail: "GET /{model_id}",
  patch: "PATCH /{model_id} body",
  listAvatars: "GET /{model_id}/avatars",
  listCandidates: "GET /{model_id}/candidates",
  selectCanonical: "POST /{model_id}/canonical body",
  uploadDatasetImages: "POST /{model_id}/dataset/images body",
  deleteDatasetImage: "DELETE /{model_id}/dataset/images/{image_id}",
  listGeneratedAvatars: "GET /{model_id}/generated-avatars",
  listIdentityAssets: "GET /{model_id}/identity-assets",
  addIdentityAsset: "POST /{model_id}/identity-assets body",
  countIdentityAssets: "GET /{model_id}/identity-assets/count",
  removeIdentityAsset: "DELETE /{model_id}/identity-assets/{identity_asset_id}",
  listModelJobs: "GET /{model_id}/jobs page",
  modelReplies: "GET /{model_id}/replies page",
  listRuns: "GET /{model_id}/runs page times=start,end",
  setup: "POST /{model_id}/setup body",
  listShares: "GET /{model_id}/shares page",
}];

export const notificationsRoutes: RouteTable<NotificationsResource> = ["/v1/notifications", {
  list: "GET page times=start,end",
  create: "POST body",
  bulkMarkRead: "POST /bulk/mark-read body id=org_id",
  counts: "GET /counts query times=start,end",
  listMutedModels: "GET /models/muted",
  unmuteModel: "DELETE /models/{model_id}/mute",
  muteModel: "POST /models/{model_id}/mute",
  delete: "DELETE /{notification_id}",
  mute: "POST /{notification_id}/mute",
  markRead: "POST /{notification_id}/read",
  unmute: "POST /{notification_id}/unmute",
  markUnread: "POST /{notification_id}/unread",
}];

export const orgsRoutes: RouteTable<OrgsResource> = ["/v1/orgs", {
  list: "GET page",
  create: "POST / body",
  delete: "POST /delete body id=org_id",
  acceptInvite: "POST /invites/accept body id=invite_id",
  declineInvite: "POST /invites/decline body id=invite_id",
  inviteMember: "POST /members body",
  quit: "POST /members/quit body id=org_id",
  removeMember: "POST /members/remove body",
  changeRole: "POST /members/role body",
  transfer: "POST /transfer body",
  bulkUpdate: "POST /update body id=org_id",
  get: "GET /{org_id}",
  listInvites: "GET /{org_id}/invites page",
  listMembers: "GET /{org_id}/members page",
  listOrgNotifications: "GET /{org_id}/notifications page times=start,end",
  overview: "GET /{org_id}/overview",
  orgStorage: "GET /{org_id}/storage",
  orgStorageByModel: "GET /{org_id}/storage/models",
}];

export const poolingRoutes: RouteTable<PoolingResource> = ["/v1/pooling", {
  accept: "POST /accept body id=member_id",
  decline: "POST /decline body id=member_id",
  invites: "GET /invites page",
  modelPool: "GET /model/{model_id}",
  propose: "POST /propose body",
  revoke: "POST /revoke body id=pool_id",
}];

export const postsRoutes: RouteTable<PostsResource> = ["/v1/posts", {
  create: "POST / body times=publish_at",
  approve: "POST /approve body",
  cancel: "POST /cancel body",
  getPolicy: "GET /policy query",
  setPolicy: "POST /policy body",
  publish: "POST /publish body times=publish_at paid",
  retry: "POST /retry body",
  delete: "DELETE /{post_id}",
  update: "PATCH /{post_id} body times=publish_at",
}];

export const promptsRoutes: RouteTable<PromptsResource> = ["/v1/prompts", {
  createTemplate: "POST / body",
  linkTemplate: "POST /link body",
  modelRuns: "GET /models/{model_id}/runs page times=start,end",
  run: "POST /run body paid",
  listRuns: "GET /runs page times=start,end",
  getRun: "GET /runs/{run_id}",
  duplicateTemplate: "POST /template/duplicate body id=template_id",
  deleteTemplate: "DELETE /template/{template_id}",
  getTemplate: "GET /template/{template_id}",
  updateTemplate: "PATCH /template/{template_id} body",
  setTemplateExamples: "PUT /template/{template_id}/examples body",
  lockTemplate: "POST /template/{template_id}/lock",
  unlockTemplate: "POST /template/{template_id}/unlock",
  listVersions: "GET /template/{template_id}/versions page",
  listTemplates: "GET /templates page times=start,end",
  unlinkTemplate: "POST /unlink body",
  createVersion: "POST /version body",
  getVersion: "GET /version/{version_id}",
}];

export const pushSubscriptionsRoutes: RouteTable<PushSubscriptionsResource> = ["/v1/push-subscriptions", {
  list: "GET",
  create: "POST body",
  vapidPublicKey: "GET /vapid-public-key",
  delete: "DELETE /{subscription_id}",
}];

export const referralsRoutes: RouteTable<ReferralsResource> = ["/v1/referrals", {
  listCodes: "GET /codes",
  createCode: "POST /codes",
  revokeCode: "POST /codes/{code_id}/revoke",
  summary: "GET /summary",
}];

export const scheduleRoutes: RouteTable<ScheduleResource> = ["/v1/schedule", {
  list: "GET page times=start,end",
  create: "POST / body times=scheduled_for",
  catalog: "GET /catalog",
  complete: "POST /complete body times=completed_at id=schedule_id",
  listRecurringRules: "GET /recurring-rules page",
  createRecurringRule: "POST /recurring-rules body",
  deleteRecurringRule: "DELETE /recurring-rules/{rule_id}",
  updateRecurringRule: "PATCH /recurring-rules/{rule_id} body",
  toggleRule: "POST /recurring-rules/{rule_id}/toggle",
  delete: "DELETE /{schedule_id}",
  update: "PATCH /{schedule_id} body times=scheduled_for",
}];

export const systemRoutes: RouteTable<SystemResource> = ["/v1", {
  ping: "GET /health none",
  enums: "GET /system/enums none",
  health: "GET /system/health none",
  version: "GET /system/version none",
}];

export const threadsRoutes: RouteTable<ThreadsResource> = ["/v1/threads", {
  listAccounts: "GET /accounts page",
  assignOrg: "POST /accounts/assign-org body",
  banAccount: "POST /accounts/ban body id=account_id",
  disconnectAccount: "POST /accounts/disconnect body id=account_id",
  setIcon: "POST /accounts/icon body id=account_id",
  setLabel: "POST /accounts/label body",
  mapModelIdentity: "POST /accounts/map-model body",
  unassignOrg: "POST /accounts/unassign-org body id=account_id",
  unmapModel: "POST /accounts/unmap-model body",
  accountDetail: "GET /accounts/{account_id}",
  connectCallback: "POST /connect/callback body",
}];

export const tiktokRoutes: RouteTable<TiktokResource> = ["/v1/tiktok", {
  listAccounts: "GET /accounts page",
  assignOrg: "POST /accounts/assign-org body",
  banAccount: "POST /accounts/ban body id=account_id",
  disconnectAccount: "POST /accounts/disconnect body id=account_id",
  setIcon: "POST /accounts/icon body",
  setLabel: "POST /accounts/label body",
  mapModel: "POST /accounts/map-model body",
  unassignOrg: "POST /accounts/unassign-org body id=account_id",
  unmapModel: "POST /accounts/unmap-model body",
  accountDetail: "GET /accounts/{account_id}",
  listVideos: "GET /accounts/{account_id}/videos page",
  analytics: "GET /analytics query",
  connectCallback: "POST /connect/callback body",
  connectStart: "POST /connect/start body",
  refreshTokens: "POST /tokens/refresh body",
  linkJobToVideo: "POST /videos/{video_id}/job-links body",
}];

export const userCaptionTemplatesRoutes: RouteTable<UserCaptionTemplatesResource> = ["/v1/user-caption-templates", {
  list: "GET offset",
  create: "POST body",
  delete: "DELETE /{template_id}",
  update: "PUT /{template_id} body",
}];

export const visionRoutes: RouteTable<VisionResource> = ["/v1/vision", {
  flux: "POST /flux body paid",
  grok: "POST /grok body paid",
  kling: "POST /kling body paid",
  nanoBanana: "POST /nano-banana body paid",
  seedream: "POST /seedream body paid",
  topaz: "POST /topaz body paid",
  wan: "POST /wan body paid",
}];

export const workflowsRoutes: RouteTable<WorkflowsResource> = ["/v1", {
  getBatchRun: "GET /batch_runs/{batch_id}",
  updateStepInputs: "PATCH /workflow-runs/run-steps/{step_id}/inputs body",
  cancelRun: "POST /workflow-runs/{run_id}/cancel",
  retryRun: "POST /workflow-runs/{run_id}/retry paid",
  getRun: "GET /workflow_runs/{run_id}",
  list: "GET /workflows page",
  create: "POST /workflows/ body",
  toolDefinitions: "GET /workflows/tool-definitions",
  delete: "DELETE /workflows/{workflow_id}",
  get: "GET /workflows/{workflow_id}",
  update: "PATCH /workflows/{workflow_id} body",
  batchRun: "POST /workflows/{workflow_id}/batch-run body paid",
  listBatchRuns: "GET /workflows/{workflow_id}/batch_runs page",
  duplicate: "POST /workflows/{workflow_id}/duplicate body",
  run: "POST /workflows/{workflow_id}/run body paid",
  listRuns: "GET /workflows/{workflow_id}/runs page",
}];
