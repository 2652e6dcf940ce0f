// Written by `pnpm generate` from contract/. Do not edit.

import type { Open } from "../errors.ts";

/** The Backend may add others. */
export type AccessLevel = Open<"view" | "edit" | "editor">;

export interface ActiveModelsMetrics {
  by_day: DailyCountPoint[] | null;
  current_total: number;
  period_active_total: number;
}

export interface AddedAlbumItem {
  album_id: string;
  asset_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  has_password: boolean;
  id: string;
  item_type: string;
  metadata_json?: unknown;
  note_text: string | null;
  password?: string;
  title: string | null;
  url: string | null;
  username?: string;
}

export interface AdminDownloadProviderSetting {
  platform: string;
  provider?: string | null;
  supported_providers?: string[];
  updated_by_user_id?: string | null;
  /** An RFC 3339 time. */
  created_at?: string | null;
  /** An RFC 3339 time. */
  updated_at?: string | null;
}

export interface AdminDownloadProviderSettingUpdateParams {
  provider: string;
}

export interface Album {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string | null;
  /** An RFC 3339 time. */
  deleted_at: string | null;
  description: string | null;
  id: string;
  linked_model_ids?: string[] | null;
  owner_email: string | null;
  owner_name: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  title: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface AlbumBulkAddResult {
  created_count: number;
  items: AddedAlbumItem[] | null;
  skipped_asset_ids: string[] | null;
}

export interface AlbumCreateParams {
  description?: string | undefined;
  owner_org_id?: string | undefined;
  title: string;
}

export interface AlbumDeleteResult {
  deleted: boolean;
}

export interface AlbumDetail {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  /** An RFC 3339 time. */
  deleted_at: string | null;
  description: string | null;
  id: string;
  items: AlbumItem[] | null;
  linked_model_ids?: string[] | null;
  owner_email: string | null;
  owner_name: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  title: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface AlbumItem {
  album_id: string;
  asset_id: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  has_password: boolean;
  id: string;
  item_type: string;
  metadata_json?: unknown;
  note_text: string | null;
  title: string | null;
  url: string | null;
}

export interface AlbumItemCreateParams {
  album_id: string;
  asset_id?: string | undefined;
  item_type: string;
  metadata_json?: Record<string, unknown> | undefined;
  note_text?: string | undefined;
  password?: string | undefined;
  title?: string | undefined;
  url?: string | undefined;
  username?: string | undefined;
}

export interface AlbumItemDetail {
  album_id: string;
  asset_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  has_password: boolean;
  id: string;
  item_type: string;
  metadata_json?: unknown;
  note_text: string | null;
  password?: string;
  title: string | null;
  url: string | null;
  username?: string;
}

export interface AlbumItemIDParams {
  item_id: string;
}

export interface AlbumItemSecretPayload {
  has_password: boolean;
  password: string;
}

export interface AlbumItemUpdateParams {
  album_id?: string | undefined;
  asset_id?: unknown;
  item_type?: string | undefined;
  metadata_json?: unknown;
  note_text?: unknown;
  password?: unknown;
  title?: unknown;
  url?: unknown;
  username?: unknown;
}

export interface AlbumItemsBulkParams {
  album_id: string;
  asset_ids: string[] | null;
}

export interface AlbumItemsPayload {
  items: AlbumItem[] | null;
}

export interface AlbumLinkParams {
  album_id: string;
  model_id: string;
}

export interface AlbumRevokeParams {
  grant_id?: string | undefined;
  share_id?: string | undefined;
}

export interface AlbumRevokeResult {
  revoked: boolean;
}

export interface AlbumShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: ResourceType;
}

export interface AlbumShareParams {
  access_level: AccessLevel;
  album_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface AlbumSharesPayload {
  items: AlbumShareGrant[] | null;
}

export interface AlbumUpdateParams {
  description?: unknown;
  title?: string | undefined;
}

export interface AlbumsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  owner_type?: string | undefined;
  owner_id?: string | undefined;
  org_id?: string | undefined;
  model_id?: string | undefined;
  search?: string | undefined;
}

export interface AnalyticsListRevenueEventsQuery {
  model_id?: string | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface AnalyticsOrgRevenueQuery {
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface AnalyticsPoint {
  comments_count: number;
  date: string;
  engagement_rate: number;
  followers_count: number;
  following_count: number;
  likes_count: number;
  profile_views_count: number;
  shares_count: number;
  video_views_count: number;
  views_count: number;
}

export interface AnalyticsRevenueQuery {
  model_id?: string | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface AnalyticsSummary {
  avg_daily_views: number;
  avg_engagement_rate: number;
  comments_count: number;
  connected_account_id: string;
  follower_growth: number;
  followers_count: number;
  following_count: number;
  likes_count: number;
  model_id: string;
  profile_views_count: number;
  shares_count: number;
  video_views_count: number;
  views_count: number;
}

export interface AppAccess {
  allowed: boolean;
  reason: string | null;
}

export interface AppCatalogItem {
  description: string | null;
  downloads: Record<string, string>;
  icon_url: string | null;
  id: string;
  latest_version: string | null;
  name: string;
  notes: string | null;
  required: boolean | null;
  slug: string;
}

export interface AppLatestVersion {
  downloads: Record<string, string>;
  notes: string | null;
  required: boolean;
  version: string;
}

export interface AppVersionPublic {
  downloads: Record<string, string>;
  id: string;
  is_published: boolean;
  notes: string | null;
  released_at: string | null;
  required: boolean;
  version: string;
}

export interface ApproveParams {
  org_id: string;
  post_id: string;
}

export interface AppsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  include_inactive?: boolean | undefined;
  q?: string | undefined;
}

export interface AppsListVersionsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  published_only?: boolean | undefined;
}

export interface Asset {
  asset_type: AssetType;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string | null;
  /** An RFC 3339 time. */
  deleted_at: string | null;
  id: string;
  linked_models?: AssetLinkedModel[] | null;
  metadata_json?: unknown;
  origin_type: string | null;
  owner_email: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  public_url: string | null;
  storage_key: string | null;
  storage_pod_id: string | null;
  storage_region: string | null;
  storage_url: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface AssetBulkUpdateParams {
  archived?: boolean | undefined;
  asset_ids: string[] | null;
  notes?: string | undefined;
  tags?: string[] | undefined;
  title?: string | undefined;
}

export interface AssetCreateParams {
  asset_type: AssetType;
  metadata_json?: Record<string, unknown> | undefined;
  origin_type?: string | undefined;
  owner_org_id?: string | undefined;
  storage_key?: string | undefined;
  storage_url?: string | undefined;
}

export interface AssetDeletionResult {
  deleted: boolean;
}

export interface AssetIDParams {
  asset_id: string;
}

export interface AssetLink {
  asset_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  linked_by_user_id: string;
  model_id: string;
}

export interface AssetLinkParams {
  asset_id: string;
  model_id: string;
}

export interface AssetLinkedModel {
  id: string;
  name: string;
}

export interface AssetPublic {
  asset_type: AssetType;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  metadata_json: unknown;
  origin_type: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  storage_key: string;
  storage_pod_id: string | null;
  storage_region: string | null;
  storage_url: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

/** The Backend may add others. */
export type AssetType = Open<"image" | "video" | "text" | "audio" | "other">;

export interface AssetUnlinkParams {
  asset_id: string;
  model_id?: string | undefined;
}

export interface AssetUpdateParams {
  archived?: boolean | undefined;
  notes?: string | undefined;
  tags?: string[] | undefined;
  title?: string | undefined;
}

export interface AssetUploadParams {
  content_type: string;
  filename: string;
  notes?: string | undefined;
  owner_org_id?: string | undefined;
  size_bytes: number;
  tags?: string[] | null | undefined;
  title?: string | undefined;
}

export interface AssetUrl {
  expires_in: number;
  url: string;
}

export interface AssetsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  org_id?: string | undefined;
  owner_id?: string | undefined;
  owner_type?: string | undefined;
  model_id?: string | undefined;
  type?: AssetType | undefined;
  archived?: boolean | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  q?: string | undefined;
}

export interface AssetsModelAssetsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface AuditLogEntry {
  action_type: string;
  actor_email: string | null;
  actor_user_id: string;
  context_json?: unknown;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  org_id: string;
  resource_id: string;
  resource_type: string;
}

export interface AuditMeByCursorQuery {
  page_size?: number | undefined;
  cursor?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  include_estimate?: boolean | undefined;
}

export interface AuditMeQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface AuditOrgByCursorQuery {
  page_size?: number | undefined;
  cursor?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  include_estimate?: boolean | undefined;
}

export interface AuditOrgQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface AuthListSessionsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  include_revoked?: boolean | undefined;
}

export interface AuthMeAnalyticsQuery {
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  range?: string | undefined;
}

export interface AuthMeOrg {
  /** An RFC 3339 time. */
  created_at?: string;
  icon_url: string | null;
  id: string;
  membership_id: string | null;
  name: string;
  role: OrgRole;
  status: MembershipStatus | null;
}

export interface AuthMeResult {
  orgs: AuthMeOrg[] | null;
  private_content_access: boolean;
  user: User;
}

export interface AuthMeStorageQuery {
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  range?: string | undefined;
}

export interface Avatar {
  /** An RFC 3339 time. */
  created_at: string | null;
  era_preset_id: string;
  id: string;
  images: AvatarImage[] | null;
  model_id: string;
  negative_prompt: string | null;
  params: unknown;
  prompt: string;
  provenance: unknown;
  scheduler: string | null;
  seed: number | null;
}

export interface AvatarImage {
  avatar_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  image_url: string;
  index: number;
}

export interface AvatarProfile {
  config_json?: unknown;
  id: string;
  model_id: string;
  name: string;
  status: string | null;
}

export interface AvatarProfileCreateParams {
  config?: unknown;
  model_id: string;
  name: string;
}

export interface AvatarProfileUpdateParams {
  config?: unknown;
  name?: string | undefined;
  status?: string | undefined;
}

export interface AvatarProfilesPayload {
  items: AvatarProfile[] | null;
}

export interface BatchRun {
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  input_matrix: (Record<string, unknown>[] | null)[] | null;
  runs: StartedWorkflowRun[] | null;
  /** How a batch ends is not published. A run that failed shows only in its own status. */
  status: WorkflowRunStatus;
  /** An RFC 3339 time. */
  updated_at: string | null;
  workflow_id: string;
}

export interface BatchRunParams {
  concurrency?: number | undefined;
  input_matrix: (Record<string, unknown>[] | null)[] | null;
  owner_org_id?: string | undefined;
}

export interface BillingCheckoutCreateParams {
  price_id: string;
  success_url?: string | null | undefined;
  cancel_url?: string | null | undefined;
}

export interface BillingCheckoutCreateResult {
  checkout_url: string;
  session_id: string;
}

export interface BillingListInvoicesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface BillingPortalCreateParams {
  return_url?: string | null | undefined;
}

export interface BillingPortalCreateResult {
  portal_url: string;
}

export interface BillingSubscription {
  /** An RFC 3339 time. */
  cancel_at: string | null;
  cancel_at_period_end: boolean;
  /** An RFC 3339 time. */
  canceled_at: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  /** An RFC 3339 time. */
  current_period_end: string | null;
  /** An RFC 3339 time. */
  current_period_start: string | null;
  id: string;
  latest_invoice_id: string | null;
  status: string;
  stripe_customer_id: string;
  stripe_price_id: string;
  stripe_product_id: string;
  stripe_subscription_id: string;
  subscription_type: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface BillingSubscriptionChangeParams {
  price_id: string;
}

export interface BillingSubscriptionChangeResult {
  subscription: ChangedSubscription;
}

export interface BillingSummary {
  active_subscription: BillingSubscription;
  active_subscription_type: string | null;
  bundle_credits_only_mode: boolean;
  last_paid_order: Order;
  pending_invoice: Order;
  wallet_balance_credits: string;
}

export interface BuiltInTagsReadPayload {
  tags: string[] | null;
}

export interface BulkMarkReadParams {
  org_id: string | null;
}

export interface BulkMarkReadResult {
  marked: number;
}

export interface CalendarSubscription {
  /** An RFC 3339 time. */
  created_at: string | null;
  feed_url: string;
  id: string;
  is_active: boolean;
  label: string;
  /** An RFC 3339 time. */
  last_fetched_at: string | null;
  model_ids: string[] | null;
  scope_org_id: string | null;
  scope_type: string;
  timezone: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  user_id: string;
}

export interface CalendarSubscriptionCreateParams {
  label: string;
  scope_type: string;
  scope_org_id?: string | null | undefined;
  model_ids?: string[] | null | undefined;
  timezone?: string | undefined;
}

export interface CalendarSubscriptionUpdateParams {
  label?: string | null | undefined;
  model_ids?: string[] | null | undefined;
  timezone?: string | null | undefined;
  is_active?: boolean | null | undefined;
}

export interface CalendarSubscriptionsPayload {
  items: CalendarSubscription[] | null;
}

export interface CandidatesPayload {
  items: ModelCandidate[] | null;
}

export interface CanonicalSelectParams {
  candidate_id: string;
}

export interface CaptionTemplate {
  config_style: unknown;
  /** An RFC 3339 time. */
  created_at: string | null;
  highlight_style: unknown;
  id: string;
  is_builtin: boolean;
  is_premium: boolean;
  name: string;
  slug: string;
  sort_order: number;
  subs: unknown;
  tags: string[] | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CaptionTemplateCreateParams {
  config_style: unknown;
  highlight_style: unknown;
  is_builtin: boolean | null;
  is_premium: boolean | null;
  name: string;
  slug: string;
  sort_order: number | null;
  subs: unknown;
  tags: string[] | null;
}

export interface CaptionTemplateDeletionResult {
  deleted: boolean;
}

export interface CaptionTemplateUpdateParams {
  config_style?: unknown;
  highlight_style?: unknown;
  is_builtin?: boolean | undefined;
  is_premium?: boolean | undefined;
  name?: string | undefined;
  slug?: string | undefined;
  sort_order?: number | undefined;
  subs?: unknown;
  tags?: string[] | null | undefined;
}

export interface CaptionTemplatesListQuery {
  tag?: string | undefined;
  is_premium?: boolean | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface ChangedSubscription {
  id: string;
  stripe_subscription_id: string;
  stripe_customer_id: string;
  stripe_price_id: string;
  stripe_product_id: string;
  subscription_type?: string | null;
  status: string;
  /** An RFC 3339 time. */
  current_period_start?: string | null;
  /** An RFC 3339 time. */
  current_period_end?: string | null;
  cancel_at_period_end?: boolean;
  /** An RFC 3339 time. */
  cancel_at?: string | null;
  /** An RFC 3339 time. */
  canceled_at?: string | null;
  latest_invoice_id?: string | null;
  /** An RFC 3339 time. */
  created_at?: string | null;
  /** An RFC 3339 time. */
  updated_at?: string | null;
}

export interface CharacterCreation {
  config_json: unknown;
  /** An RFC 3339 time. */
  created_at: string | null;
  generation_json: unknown;
  id: string;
  is_saved: boolean;
  /** A creation has no status: follow these jobs. */
  job_ids: unknown;
  job_type: JobType;
  jobs_count: number;
  latest_job_id: string | null;
  model_id: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  prompt_text: string;
  title: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CharacterCreationEnqueue {
  creation: CharacterCreation;
  jobs: CharacterJob[] | null;
}

export interface CharacterCreationPatchParams {
  is_saved?: boolean | undefined;
  title?: string | undefined;
}

export interface CharacterGenerationInput {
  aspect_ratio: string | null;
  /** Sora, face swap and image crop are retired: a new job of such a type gets a 422, `unsupported_job_type`. */
  job_type: JobType;
  jobs_count: number;
  num_images_per_job: number;
  quality: string | null;
  resolution: string | null;
  size: string | null;
}

export interface CharacterGenerationParams {
  config_json?: unknown;
  generation: CharacterGenerationInput;
  is_saved: boolean;
  model_id: string | null;
  owner_org_id: string | null;
  prompt_text: string;
  title: string | null;
}

export interface CharacterJob {
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  idempotency_key: string;
  input_json: unknown;
  job_type: JobType;
  model_id: string;
  requested_by_user_id: string;
  status: JobStatus;
}

export interface CharacterPromptSchema {
  schema: unknown;
}

export interface CivitaiDeletionResult {
  deleted: boolean;
  id?: string;
}

export interface CivitaiKeyCreateParams {
  label: string;
  token: string;
}

export interface CivitaiKeyItem {
  access_level: AccessLevel;
  can_manage: boolean;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  id: string;
  label: string;
  last4: string | null;
  owner_user_id: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CivitaiKeyRevokeParams {
  grant_id?: string | undefined;
  share_id?: string | undefined;
}

export interface CivitaiKeyShareParams {
  access_level: AccessLevel;
  key_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface CivitaiKeyUpdateParams {
  label: string | null;
}

export interface CivitaiListKeysQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface CivitaiListSharesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface CivitaiShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: string;
  target_name: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ClientAccess {
  allowed: boolean;
  reason: string | null;
}

export interface Collection {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string | null;
  /** An RFC 3339 time. */
  deleted_at: string | null;
  description: string | null;
  id: string;
  linked_model_ids?: string[] | null;
  owner_email: string | null;
  owner_name: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  title: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CollectionCreateParams {
  description?: string | undefined;
  owner_org_id?: string | undefined;
  title: string;
}

export interface CollectionDeleteResult {
  deleted: boolean;
}

export interface CollectionDetail {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  /** An RFC 3339 time. */
  deleted_at: string | null;
  description: string | null;
  id: string;
  items: CollectionItem[] | null;
  linked_model_ids?: string[] | null;
  owner_email: string | null;
  owner_name: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  title: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CollectionItem {
  collection_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  has_password: boolean;
  id: string;
  item_type: string;
  metadata_json?: unknown;
  note_text: string | null;
  title: string | null;
  url: string | null;
}

export interface CollectionItemCreateParams {
  asset_id?: string | undefined;
  collection_id: string;
  item_type: string;
  metadata_json?: Record<string, unknown> | undefined;
  note_text?: string | undefined;
  password?: string | undefined;
  title?: string | undefined;
  url?: string | undefined;
  username?: string | undefined;
}

export interface CollectionItemDetail {
  asset_id: string;
  collection_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  has_password: boolean;
  id: string;
  item_type: string;
  metadata_json?: unknown;
  note_text: string | null;
  password?: string;
  title: string | null;
  url: string | null;
  username?: string;
}

export interface CollectionItemIDParams {
  item_id: string;
}

export interface CollectionItemSecretPayload {
  has_password: boolean;
  password: string;
}

export interface CollectionItemUpdateParams {
  asset_id?: unknown;
  collection_id?: string | undefined;
  item_type?: string | undefined;
  metadata_json?: unknown;
  note_text?: unknown;
  password?: unknown;
  title?: unknown;
  url?: unknown;
  username?: unknown;
}

export interface CollectionItemsPayload {
  items: CollectionItem[] | null;
}

export interface CollectionLinkParams {
  collection_id: string;
  model_id: string;
}

export interface CollectionRevokeParams {
  grant_id?: string | undefined;
  share_id?: string | undefined;
}

export interface CollectionRevokeResult {
  revoked: boolean;
}

export interface CollectionShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: ResourceType;
}

export interface CollectionShareParams {
  access_level: AccessLevel;
  collection_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface CollectionSharesPayload {
  items: CollectionShareGrant[] | null;
}

export interface CollectionUpdateParams {
  description?: unknown;
  title?: string | undefined;
}

export interface CollectionsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  owner_type?: string | undefined;
  owner_id?: string | undefined;
  org_id?: string | undefined;
  model_id?: string | undefined;
  search?: string | undefined;
}

export interface ConnectCallbackParams {
  code: string;
  state?: string | undefined;
}

export interface ConnectedAccount {
  connected_by_email?: string;
  connected_by_user_id: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  display_name?: string;
  handle?: string;
  icon_url?: string;
  id: string;
  label?: string;
  model_count: number;
  model_ids: string[] | null;
  owner_org_id: string | null;
  owner_org_name?: string;
  owner_type?: string;
  owner_user_id: string | null;
  ownership: string;
  platform: string;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CreatedPromptRun {
  avatar_profile_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  engine_params_json?: unknown;
  engine_type: EngineType;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  model_id: string;
  prompt_version_id: string;
  resolved_prompt_text: string;
  run_input_json?: unknown;
  status: PromptRunStatus;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface CreatedWebhook {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  event_types: string[] | null;
  has_secret: boolean;
  id: string;
  is_enabled: boolean;
  name: string;
  org_id: string;
  owner_user_id: string;
  scope: string;
  /** No other answer has it, so store it now. */
  secret?: string;
  secret_hint?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  url: string;
}

export interface CreditsUsageByCursorQuery {
  page_size?: number | undefined;
  cursor?: string | undefined;
  model_id?: string | undefined;
  job_type?: JobType | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  include_estimate?: boolean | undefined;
}

export interface CreditsUsageQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  model_id?: string | undefined;
  job_type?: JobType | undefined;
  engine_type?: EngineType | undefined;
  q?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface CreditsUsageSeriesQuery {
  model_id?: string | undefined;
  job_type?: JobType | undefined;
  engine_type?: EngineType | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  range?: string | undefined;
}

export interface DailyCountPoint {
  date: string;
  total: number;
}

export interface DailyOutcomePoint {
  created: number;
  date: string;
  failed: number;
  failure_rate: number;
  succeeded: number;
  success_rate: number;
}

export interface DatasetImageParams {
  file_sha256: string | null;
  file_url: string;
  height: number | null;
  labels: string[] | null;
  metadata?: unknown;
  mime_type: string | null;
  stage_index: number | null;
  width: number | null;
}

export interface DatasetImagesPayload {
  items: ModelDatasetImage[] | null;
}

export interface DatasetUploadParams {
  images: DatasetImageParams[] | null;
}

export interface DeletionResult {
  deleted: boolean;
}

export interface DesignedVoice {
  generated_voice_id?: string;
  previews?: Record<string, unknown>[] | null;
  voice: Voice;
}

export interface DiscordWebhook {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  event_types: string[] | null;
  id: string;
  is_enabled: boolean;
  name: string;
  org_id: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  webhook_url: string;
}

export interface DiscordWebhookCreateParams {
  event_types: string[] | null;
  is_enabled: boolean | null;
  name: string;
  webhook_url: string;
}

export interface DiscordWebhookTestResult {
  message: string;
  success: boolean;
}

export interface DiscordWebhookUpdateParams {
  event_types?: string[] | undefined;
  is_enabled?: boolean | undefined;
  name?: string | undefined;
  webhook_url?: string | undefined;
}

export interface Download {
  batch_id: string | null;
  /** An RFC 3339 time. */
  claimed_at: string | null;
  claimed_by_worker_id: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  /** An RFC 3339 time. */
  dispatched_at: string | null;
  error_json: Loose<ErrorReport>;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  idempotency_key: string;
  /** An RFC 3339 time. */
  last_heartbeat_at: string | null;
  metadata_json: unknown;
  model_id: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  platform: string;
  progress_json: Loose<ProgressReport>;
  provider: string;
  requested_by_user_id: string | null;
  /** An RFC 3339 time. */
  started_at: string | null;
  /** `queued` or `running`, and at the end `succeeded`, `failed` or `canceled`. */
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  url: string;
}

export interface DownloadAsset {
  asset_type: AssetType;
  metadata_json?: Record<string, unknown> | undefined;
  storage_key: string;
  storage_pod_id?: string | undefined;
  storage_region?: string | undefined;
  storage_url?: string | undefined;
}

export interface DownloadBatchCreateParams {
  owner_org_id?: string | null | undefined;
  model_id?: string | null | undefined;
  album_ids?: string[] | null | undefined;
  idempotency_key?: string | null | undefined;
  items: DownloadBatchItemParams[];
}

export interface DownloadBatchCreateResult {
  batch_id: string;
  items: Download[];
}

export interface DownloadBatchItemParams {
  url: string;
  idempotency_key?: string | null | undefined;
}

export interface DownloadClaim {
  claimed_by_worker_id?: string | null;
  download_id: string;
  status: string;
}

export interface DownloadCompleteParams {
  assets?: DownloadAsset[] | undefined;
  metadata_json?: Record<string, unknown> | undefined;
  progress_json?: ProgressReport | undefined;
}

export interface DownloadCompletion {
  asset_ids?: string[] | null;
  download: Download;
}

export interface DownloadCreateParams {
  url: string;
  owner_org_id?: string | null | undefined;
  model_id?: string | null | undefined;
  album_ids?: string[] | null | undefined;
  idempotency_key?: string | null | undefined;
}

export interface DownloadFailInput {
  error_json?: ErrorReport | null | undefined;
  progress_json?: ProgressReport | undefined;
}

/** A stricter form of {@link DownloadFailInput}. */
export interface DownloadFailParams {
  error_json?: ErrorReport | undefined;
  progress_json?: ProgressReport | undefined;
}

export interface DownloadIdParams {
  download_id: string;
}

export interface DownloadOutput {
  /** What `assets.download` takes. */
  asset_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  download_id: string;
  /** The id of this output, and not of its file: that is `asset_id`. */
  id: string;
  metadata_json: unknown;
}

export interface DownloadOutputsPayload {
  items: DownloadOutput[] | null;
}

export interface DownloadsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  owner_org_id?: string | undefined;
  status?: string | undefined;
  platform?: string | undefined;
  provider?: string | undefined;
  model_id?: string | undefined;
  batch_id?: string | undefined;
}

export interface ElevenLabsDeletionResult {
  deleted: boolean;
  id?: string;
}

export interface ElevenLabsDesignParams {
  generated_voice_id?: string | undefined;
  key_id: string;
  labels?: Record<string, unknown> | undefined;
  model_id?: string | undefined;
  model_ids?: string[] | null | undefined;
  output_format?: string | undefined;
  preview_index: number;
  text?: string | undefined;
  voice_description: string;
  voice_name: string;
}

export interface ElevenLabsKeyCreateParams {
  label: string;
  token: string;
}

export interface ElevenLabsKeyItem {
  access_level: AccessLevel;
  can_manage: boolean;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  id: string;
  label: string;
  last4: string | null;
  owner_user_id: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ElevenLabsKeyRevokeParams {
  grant_id: string;
  share_id: string;
}

export interface ElevenLabsKeyShareParams {
  access_level: AccessLevel;
  key_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface ElevenLabsKeyUpdateParams {
  label: string | null;
}

export interface ElevenLabsShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: string;
  target_name: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ElevenLabsSpeech {
  audio_base64: string;
  mime_type?: string | null;
  voice_id: string;
  model_id?: string | null;
  output_format?: string | null;
}

export interface ElevenLabsTtsParams {
  key_id: string;
  model_id: string;
  voice_id: string;
  text: string;
  elevenlabs_model_id?: string | undefined;
  output_format?: string | null | undefined;
  enable_logging?: boolean | null | undefined;
  optimize_streaming_latency?: number | null | undefined;
  seed?: number | null | undefined;
  language_code?: string | null | undefined;
  previous_text?: string | null | undefined;
  next_text?: string | null | undefined;
  previous_request_ids?: string[] | null | undefined;
  next_request_ids?: string[] | null | undefined;
  use_pvc_as_ivc?: boolean | null | undefined;
  apply_text_normalization?: string | null | undefined;
  enable_ssml_parsing?: boolean | null | undefined;
  pronunciation_dictionary_locators?: Record<string, unknown>[] | null | undefined;
  voice_settings?: Record<string, unknown> | null | undefined;
}

export interface ElevenLabsVoice {
  voice_id: string;
  name?: string | null;
  category?: string | null;
  description?: string | null;
  labels?: Record<string, unknown> | null;
  preview_url?: string | null;
  settings?: Record<string, unknown> | null;
  raw?: Record<string, unknown> | null;
  model_ids?: string[];
  model_names?: string[];
}

export interface ElevenLabsVoiceCloneParams {
  key_id: string;
  name: string;
  files?: ElevenLabsVoiceFileInput[] | undefined;
  asset_ids?: string[] | undefined;
  remove_background_noise?: boolean | null | undefined;
  description?: string | null | undefined;
  labels?: Record<string, string | null> | null | undefined;
  model_ids?: string[] | undefined;
}

export interface ElevenLabsVoiceFileInput {
  name?: string | null | undefined;
  mime_type?: string | null | undefined;
  content_base64?: string | null | undefined;
  url?: string | null | undefined;
}

export interface ElevenLabsVoiceModelLinksParams {
  key_id: string;
  model_ids: string[] | null;
}

export interface ElevenLabsVoiceSettingsParams {
  key_id: string;
  settings: Record<string, unknown>;
}

export interface ElevenLabsVoiceUpdateParams {
  key_id: string;
  name?: string | null | undefined;
  description?: string | null | undefined;
  remove_background_noise?: boolean | null | undefined;
  labels?: Record<string, string | null> | null | undefined;
  files?: ElevenLabsVoiceFileInput[] | undefined;
  asset_ids?: string[] | undefined;
  model_ids?: string[] | null | undefined;
}

export interface ElevenlabsDeleteVoiceQuery {
  key_id: string;
}

export interface ElevenlabsGetVoiceQuery {
  key_id: string;
}

export interface ElevenlabsListKeysQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ElevenlabsListModelsQuery {
  key_id: string;
}

export interface ElevenlabsListSharesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ElevenlabsListVoicesQuery {
  key_id: string;
  model_id?: string | undefined;
  search?: string | undefined;
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ElevenlabsVoiceModelLinksQuery {
  key_id: string;
}

export interface ElevenlabsVoiceSettingsQuery {
  key_id: string;
}

/** The Backend may add others. */
export type EngineType = Open<
  | "flux"
  | "grok"
  | "kling"
  | "motionmuse"
  | "nanobanana"
  | "seedream"
  | "sora"
  | "topaz"
  | "wan"
>;

export interface Enums {
  access_levels: AccessLevel[] | null;
  asset_types: AssetType[] | null;
  engine_categories: string[] | null;
  engine_category_map: {
    [key: string]: string[] | null;
  };
  engine_types: EngineType[] | null;
  flux_options: FluxOptions;
  grantee_types: GranteeType[] | null;
  identity_asset_roles: IdentityAssetRole[] | null;
  job_statuses: JobStatus[] | null;
  job_type_titles: Record<string, string>;
  job_types: JobType[] | null;
  membership_statuses: MembershipStatus[] | null;
  model_creation_modes: string[] | null;
  nanobanana_options: NanoBananaOptions;
  org_roles: OrgRole[] | null;
  platforms: string[] | null;
  post_statuses: PostStatus[] | null;
  post_target_statuses: PostTargetStatus[] | null;
  prompt_generators: Record<string, unknown>[] | null;
  prompt_run_engine_types: EngineType[] | null;
  prompt_run_job_types: JobType[] | null;
  prompt_template_schemas: Record<string, unknown>[] | null;
  resource_types: ResourceType[] | null;
  seedream_options: SeedreamOptions;
  topaz_options: TopazOptions;
  vision_generation_schemas: Record<string, unknown>[] | null;
}

/** Why a job, a download or a transcription failed. The known fields are those that this SDK's worker writes. */
export interface ErrorReport {
  /** The thrown error's `code`. */
  code?: Loose<string>;
  /** What went wrong. */
  message?: Loose<string>;
  /** The thrown error's `name`. */
  name?: Loose<string>;
  [field: string]: unknown;
}

export interface EventDescriptor {
  category: string;
  description: string;
  type: string;
}

export interface ExampleOutput {
  asset_id: string;
  asset_type?: AssetType;
  asset_url?: string;
  content_type?: string;
  /** An RFC 3339 time. */
  created_at?: string;
}

export interface FailInput {
  error_json?: ErrorReport | null | undefined;
}

/** A stricter form of {@link FailInput}. */
export interface FailParams {
  error_json?: ErrorReport | undefined;
}

/** The Backend may add others. */
export type FluxAspectRatio = Open<"1:1" | "4:3" | "3:4" | "16:9" | "9:16" | "3:2" | "2:3" | "auto">;

/** {@link FluxParams}, in which only the fields that every call needs are required. */
export interface FluxInput {
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. Sent as `""` if left out. */
  aspect_ratio?: FluxAspectRatio | undefined;
  job_type: FluxJobType;
  prompt: string;
  /** The Python SDK allows 8. `system.enums` serves the Backend's limit. */
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. Sent as `""` if left out. */
  resolution?: FluxResolution | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type FluxJobType = Open<"flux2_pro_t2i" | "flux2_pro_i2i" | "flux2_flex_t2i" | "flux2_flex_i2i">;

export interface FluxOptions {
  aspect_ratios: string[] | null;
  max_reference_images: number;
  resolutions: string[] | null;
}

export interface FluxParams {
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. */
  aspect_ratio: string;
  job_type: FluxJobType;
  prompt: string;
  /** The Python SDK allows 8. `system.enums` serves the Backend's limit. */
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. */
  resolution: string;
}

/** The Backend may add others. */
export type FluxResolution = Open<"1K" | "2K">;

export interface GeneratedAvatarsPayload {
  items: Avatar[] | null;
}

/** The Backend may add others. */
export type GranteeType = Open<"user" | "org">;

/** {@link GrokParams}, in which only the fields that every call needs are required. */
export interface GrokInput {
  /** Sent as `""` if left out. */
  aspect_ratio?: string | undefined;
  /** Sent as `null` if left out. */
  duration?: number | null | undefined;
  /** Sent as `null` if left out. */
  image_urls?: string[] | null | undefined;
  /** Sent as `null` if left out. */
  index?: number | null | undefined;
  job_type: GrokJobType;
  /** Sent as `""` if left out. */
  mode?: string | undefined;
  prompt: string;
  /** Sent as `""` if left out. */
  reference_asset_id?: string | undefined;
  /** Sent as `""` if left out. */
  resolution?: string | undefined;
  /** Sent as `""` if left out. */
  task_id?: string | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type GrokJobType = Open<
  | "grok_imagine_text_to_video"
  | "grok_imagine_image_to_video"
  | "grok_imagine_image_to_image"
  | "grok_imagine_text_to_image"
>;

export interface GrokParams {
  aspect_ratio: string;
  duration: number | null;
  image_urls: string[] | null;
  index: number | null;
  job_type: GrokJobType;
  mode: string;
  prompt: string;
  reference_asset_id: string;
  resolution: string;
  task_id: string;
}

export interface Health {
  env: string;
  status: string;
  version: string;
}

export interface HealthSummary {
  ok: boolean;
  services: ServiceStatus[] | null;
  /** An RFC 3339 time. */
  timestamp: string;
  uptime_ms: number;
}

export interface HfDeletionResult {
  deleted: boolean;
  id?: string;
}

export interface HfKeyCreateParams {
  label: string;
  token: string;
}

export interface HfKeyItem {
  access_level: AccessLevel;
  can_manage: boolean;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  id: string;
  label: string;
  last4: string | null;
  owner_user_id: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface HfKeyRevokeParams {
  grant_id?: string | undefined;
  share_id?: string | undefined;
}

export interface HfKeyShareParams {
  access_level: AccessLevel;
  key_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface HfKeyUpdateParams {
  label: string | null;
}

export interface HfRepoInfoParams {
  hf_api_key_id?: string | undefined;
  repo_url: string;
}

export interface HfShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: string;
  target_name: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface HuggingfaceListKeysQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface HuggingfaceListSharesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface IdentityAsset {
  asset_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  metadata?: unknown;
  model_id: string;
  role: IdentityAssetRole;
  storage_key: string | null;
  storage_url: string | null;
}

export interface IdentityAssetCountPayload {
  count: number;
}

export interface IdentityAssetCreateParams {
  asset_id: string;
  role: IdentityAssetRole;
}

/** The Backend may add others. */
export type IdentityAssetRole = Open<"face" | "body" | "style" | "general">;

export interface IdentityAssetsPayload {
  items: IdentityAsset[] | null;
}

export interface IntegrationAccount {
  access_level?: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  display_name?: string;
  handle?: string;
  icon_url?: string;
  id: string;
  kind: string;
  label?: string;
  last4?: string;
  model_count?: number;
  owner_org_id: string | null;
  owner_user_id: string | null;
  platform: string;
  status?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface IntegrationAccounts {
  items: IntegrationAccount[] | null;
  total: number;
}

export interface IntegrationWebhookCatalog {
  events: EventDescriptor[] | null;
  total: number;
}

export interface IntegrationWebhookCreateParams {
  /** `integrations.listWebhookEvents` serves the names. */
  event_types?: string[] | null | undefined;
  is_enabled?: boolean | undefined;
  name: string;
  org_id?: string | undefined;
  scope?: string | undefined;
  url: string;
}

export interface IntegrationWebhookDeletionResult {
  deleted: boolean;
}

export interface IntegrationWebhookList {
  items: Webhook[] | null;
  total: number;
}

export interface IntegrationWebhookUpdateParams {
  /** `integrations.listWebhookEvents` serves the names. */
  event_types?: string[] | undefined;
  is_enabled?: boolean | undefined;
  name?: string | undefined;
  url?: string | undefined;
}

export interface InternalListStaleRunningJobsQuery {
  older_than_minutes?: number | undefined;
}

export interface Invite {
  /** An RFC 3339 time. */
  created_at: string | null;
  /** An RFC 3339 time. */
  invited_at: string | null;
  member_id: string;
  model_id: string;
  pool_id: string;
  /** An RFC 3339 time. */
  responded_at: string | null;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  weight_percent: number;
}

export interface InviteActionParams {
  invite_id: string;
}

export interface Job {
  bill_failed_by_compute_seconds?: boolean;
  /** An RFC 3339 time. */
  claimed_at: string | null;
  claimed_by_worker_id: string | null;
  compute_seconds?: number;
  /** The credits that were taken when the job was queued. It may be absent. */
  cost_credits?: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  /** An RFC 3339 time. */
  dispatched_at: string | null;
  engine_type: EngineType | null;
  error_json?: Loose<ErrorReport>;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  /** Its shape is not published. It may be absent, or differ from the body that was sent. */
  input_json?: unknown;
  /** Sora, face swap and image crop are retired: a new job of such a type gets a 422, `unsupported_job_type`. */
  job_type: JobType;
  /** An RFC 3339 time. */
  last_heartbeat_at: string | null;
  model_id: string | null;
  model_name: string | null;
  pipeline_run_id: string | null;
  /** The job's owner sees all that a worker keeps here. */
  progress_json?: Loose<ProgressReport>;
  prompt_run_id: string | null;
  requested_by_email: string | null;
  requested_by_user_id: string | null;
  /** An RFC 3339 time. */
  started_at: string | null;
  status: JobStatus;
  template_id?: string;
  template_title?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  workflow_run_step_id: string | null;
}

export interface JobBatchThumbnailsParams {
  job_ids: string[] | null;
}

export interface JobCancelParams {
  job_id: string;
}

export interface JobClaim {
  claimed_by_worker_id?: string | null;
  job_id: string;
  status: JobStatus;
}

export interface JobCompleteParams {
  asset?: JobOutput | undefined;
  assets?: JobOutput[] | undefined;
  provider_output_raw?: Record<string, unknown> | undefined;
}

export interface JobCompletion {
  asset_id?: string | null;
  asset_ids?: string[] | null;
  job: Job;
}

/** A file that a job produced. */
export interface JobOutput {
  /** The kind of file. */
  asset_type?: Loose<AssetType>;
  /** Anything else to keep with the asset. */
  metadata_json?: Loose<Record<string, unknown>>;
  /** Names the file in storage. */
  storage_key?: Loose<string>;
  /** The storage pod that has the file. */
  storage_pod_id?: Loose<string>;
  /** The storage region that has the file. */
  storage_region?: Loose<string>;
  /** The file's URL in storage. */
  storage_url?: Loose<string>;
  [field: string]: unknown;
}

export interface JobOutputSaveParams {
  notes?: string | undefined;
  owner_org_id?: string | undefined;
  tags?: string[] | undefined;
  title?: string | undefined;
}

export interface JobRetryParams {
  job_id: string;
}

/** The Backend may add others. */
export type JobStatus = Open<"queued" | "running" | "succeeded" | "failed" | "canceled">;

export interface JobStatusHistory {
  /** An RFC 3339 time. */
  changed_at: string | null;
  changed_by_worker_id: string | null;
  job_id: string;
  new_status: JobStatus;
  old_status: JobStatus;
}

/** The Backend may add others. */
export type JobType = Open<
  | FluxJobType
  | GrokJobType
  | KlingJobType
  | NanoBananaJobType
  | SeedreamJobType
  | TopazJobType
  | WanJobType
  | "face_swap"
  | "image_crop"
  | "threads_post"
  | "sora2_t2v"
  | "sora2_i2v"
  | "sora2pro_t2v"
  | "sora2pro_i2v"
  | "motionmuse_generate"
  | "sora2_watermark_remove"
  | "sora2_pro_storyboard"
>;

export interface JobsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  pipeline_id?: string | undefined;
  type?: JobType | undefined;
  status?: JobStatus | undefined;
  engine_type?: EngineType | undefined;
  model_id?: string | undefined;
  org_id?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  q?: string | undefined;
}

/** The Backend may add others. */
export type KlingAspectRatio = Open<"1:1" | "16:9" | "9:16">;

/** {@link KlingParams}, in which only the fields that every call needs are required. */
export interface KlingInput {
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. Sent as `""` if left out. */
  aspect_ratio?: KlingAspectRatio | undefined;
  /** Sent as `""` if left out. */
  audio_url?: string | undefined;
  /** Sent as `""` if left out. */
  background_source?: string | undefined;
  /** Sent as `""` if left out. */
  character_orientation?: string | undefined;
  image_urls?: string[] | null | undefined;
  job_type: KlingJobType;
  kling_elements?: Record<string, unknown>[] | null | undefined;
  /** The provider lists 5 and 10 for version 2.6. Name one: the Backend may have no default. Sent as `null` if left out. */
  length_seconds?: number | null | undefined;
  /** Sent as `""` if left out. */
  mode?: string | undefined;
  multi_prompt?: Record<string, unknown>[] | null | undefined;
  /** Sent as `null` if left out. */
  multi_shots?: boolean | null | undefined;
  /** Sent as `""` if left out. */
  prompt?: string | undefined;
  reference_asset_ids?: string[] | null | undefined;
  /** Sent as `""` if left out. */
  reference_video_asset_id?: string | undefined;
  /** Sent as `null` if left out. */
  sound?: boolean | null | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type KlingJobType = Open<
  | "kling_o1_t2v"
  | "kling_o1_i2v"
  | "kling_2_6_t2v"
  | "kling_2_6_i2v"
  | "kling_2_6_motion_v2v"
  | "kling_2_5_turbo_t2v"
  | "kling_2_5_turbo_i2v"
  | "kling_2_1_master_t2v"
  | "kling_2_1_master_i2v"
  | "kling_2_1_t2v"
  | "kling_2_1_i2v"
  | "kling_2_0_t2v"
  | "kling_2_0_i2v"
  | "kling_3_0_video"
  | "kling_3_0_motion_v2v"
  | "kling_avatar_standard"
  | "kling_avatar_pro"
>;

export interface KlingParams {
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. */
  aspect_ratio: string;
  audio_url: string;
  background_source: string;
  character_orientation: string;
  image_urls?: string[] | null | undefined;
  job_type: KlingJobType;
  kling_elements?: Record<string, unknown>[] | null | undefined;
  /** The provider lists 5 and 10 for version 2.6. Name one: the Backend may have no default. */
  length_seconds: number | null;
  mode: string;
  multi_prompt?: Record<string, unknown>[] | null | undefined;
  multi_shots: boolean | null;
  prompt: string;
  reference_asset_ids?: string[] | null | undefined;
  reference_video_asset_id: string;
  sound: boolean | null;
}

export interface LegalDocument {
  effective_date: string;
  key: string;
  sections: LegalSection[] | null;
  summary: string;
  title: string;
  version: string;
}

export interface LegalSection {
  body: string[] | null;
  heading: string;
}

export interface LoginParams {
  email: string;
  password: string;
  recovery_code?: string | undefined;
  totp_code?: string | undefined;
}

/** Any value, as `unknown` is. The editor suggests `Known`, but nothing checks that it is one. */
export type Loose<Known> = Known | NonNullable<unknown> | null | undefined;

export interface Membership {
  /** An RFC 3339 time. */
  created_at: string | null;
  email: string | null;
  id: string;
  name: string | null;
  org_id: string;
  role: OrgRole;
  status: MembershipStatus;
  user_id: string;
}

/** The Backend may add others. */
export type MembershipStatus = Open<"active" | "inactive">;

export interface Meta {
  pagination?: Pagination;
  request_id?: string;
  trace_id: string;
  version: string;
}

export interface ModePopularity {
  engines: Record<string, ModePopularityEntry>;
}

export interface ModePopularityEntry {
  global_most_used: string | null;
  user_most_used: string | null;
}

export interface Model {
  base_lora_id: string | null;
  canonical_body_image_url: string | null;
  canonical_candidate_id: string | null;
  canonical_face_image_url: string | null;
  canonical_provenance?: unknown;
  canonical_source: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  creation_mode: string | null;
  description: string | null;
  hf_api_key_id: string | null;
  hf_repo_is_private: boolean | null;
  hf_repo_url: string | null;
  id: string;
  identity_lora_artifact_id: string | null;
  identity_ready: boolean | null;
  lora_upload_asset_id: string | null;
  lora_upload_metadata?: unknown;
  name: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  stats?: ModelStats;
  status: ModelWorkflowStatus | null;
  traits_spec?: unknown;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ModelCandidate {
  body_image_url: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  face_image_url: string;
  id: string;
  index: number;
  model_id: string;
  provenance: unknown;
}

/** {@link ModelCreateParams}, in which only the fields that every call needs are required. */
export interface ModelCreateInput {
  /** Sent as `null` if left out. */
  base_lora_id?: string | null | undefined;
  /** Sent as `null` if left out. */
  canonical_body_image_url?: string | null | undefined;
  /** Sent as `null` if left out. */
  canonical_face_image_url?: string | null | undefined;
  /** The Python SDK marks making a model from images or a LoRA as deprecated. Sent as `""` if left out. */
  creation_mode?: string | undefined;
  /** Sent as `null` if left out. */
  description?: string | null | undefined;
  /** Sent as `null` if left out. */
  hf_api_key_id?: string | null | undefined;
  /** Sent as `null` if left out. */
  hf_repo_url?: string | null | undefined;
  /** Sent as `null` if left out. */
  lora_upload_asset_id?: string | null | undefined;
  lora_upload_metadata?: unknown;
  name: string;
  /** Sent as `null` if left out. */
  owner_org_id?: string | null | undefined;
  /** Sent as `null` if left out. */
  owner_user_id?: string | null | undefined;
  traits_spec?: unknown;
}

export interface ModelCreateParams {
  base_lora_id: string | null;
  canonical_body_image_url: string | null;
  canonical_face_image_url: string | null;
  /** The Python SDK marks making a model from images or a LoRA as deprecated. */
  creation_mode: string;
  description: string | null;
  hf_api_key_id: string | null;
  hf_repo_url: string | null;
  lora_upload_asset_id: string | null;
  lora_upload_metadata?: unknown;
  name: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  traits_spec?: unknown;
}

export interface ModelDatasetImage {
  /** An RFC 3339 time. */
  created_at: string | null;
  file_sha256: string | null;
  file_url: string;
  height: number | null;
  id: string;
  labels?: string[] | null;
  metadata?: unknown;
  mime_type: string | null;
  model_id: string;
  stage_index: number | null;
  width: number | null;
}

export interface ModelDeletionResult {
  deleted: boolean;
  id?: string;
}

export interface ModelForkParams {
  model_id: string;
  name?: string | undefined;
  owner_org_id?: string | undefined;
  owner_user_id?: string | undefined;
}

export interface ModelInfo {
  can_do_text_to_speech?: boolean;
  can_use_speaker_boost?: boolean;
  can_use_style?: boolean;
  description?: string;
  model_id?: string;
  name?: string;
  serves_pro_voices?: boolean;
}

export interface ModelJob {
  /** An RFC 3339 time. */
  created_at: string | null;
  error: string | null;
  id: string;
  job_type: string;
  model_id: string;
  payload: unknown;
  progress?: string;
  result?: unknown;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ModelMute {
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  model_id: string;
  user_id: string;
}

export interface ModelPatchParams {
  canonical_face_image_url?: string | undefined;
  description?: string | undefined;
  name?: string | undefined;
}

export interface ModelSetupParams {
  base_lora_id?: string | undefined;
  canonical_body_image_url?: string | undefined;
  canonical_face_image_url?: string | undefined;
  description?: string | undefined;
  name?: string | undefined;
  traits_spec?: unknown;
}

export interface ModelShareGrant {
  access_level: AccessLevel;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  grantee_id: string;
  grantee_type: GranteeType;
  id: string;
  resource_id: string;
  resource_type: ResourceType;
  target_name?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ModelShareParams {
  access_level: AccessLevel;
  model_id: string;
  org_id?: string | undefined;
  user_id?: string | undefined;
}

export interface ModelStats {
  asset_count: number;
  identity_asset_count: number;
  job_count: number;
  prompt_run_count: number;
  shared_count: number;
}

export interface ModelStorageItem {
  asset_count: number;
  model_id: string;
  model_name: string;
  size_bytes: number;
}

export interface ModelStorageResult {
  items: ModelStorageItem[] | null;
  total_asset_count: number;
  total_size_bytes: number;
}

export interface ModelTransferParams {
  model_id: string;
  new_owner_org_id?: string | undefined;
  new_owner_user_id?: string | undefined;
  target_id?: string | undefined;
  target_type?: string | undefined;
}

export interface ModelUpdateLegacyParams {
  canonical_face_image_url?: string | undefined;
  description?: string | undefined;
  model_id: string;
  name?: string | undefined;
}

/** The Backend may add others. */
export type ModelWorkflowStatus = Open<
  | "draft"
  | "dataset_ready"
  | "training_queued"
  | "training_running"
  | "training_failed"
  | "ready"
  | "active"
  | "archived"
>;

export interface Models {
  items: ModelInfo[] | null;
}

export interface ModelsListCharacterCreationsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ModelsListModelJobsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ModelsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  q?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
  org_id?: string | undefined;
  owner_type?: string | undefined;
  owner_id?: string | undefined;
  shared_with_me?: boolean | undefined;
}

export interface ModelsListRunsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  status?: PromptRunStatus | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface ModelsListSharesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface ModelsModelRepliesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface MutedModels {
  model_ids: string[] | null;
}

/** {@link NanoBananaParams}, in which only the fields that every call needs are required. */
export interface NanoBananaInput {
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. Sent as `""` if left out. */
  aspect_ratio?: string | undefined;
  job_type: NanoBananaJobType;
  /** The Python SDK allows 10. `system.enums` serves the Backend's limit. Sent as `1` if left out. */
  num_images?: number | undefined;
  prompt: string;
  /** The Python SDK allows 10. `system.enums` serves the Backend's limit. */
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. Sent as `""` if left out. */
  resolution?: string | undefined;
  /** Sent as `""` if left out. */
  size?: string | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type NanoBananaJobType = Open<
  | "nanobanana_t2i"
  | "nanobanana_i2i"
  | "nanobanana_pro_t2i_1k2k"
  | "nanobanana_pro_t2i_4k"
  | "nanobanana_pro_i2i_1k2k"
  | "nanobanana_pro_i2i_4k"
  | "nanobanana2_t2i_1k"
  | "nanobanana2_t2i_2k"
  | "nanobanana2_t2i_4k"
  | "nanobanana2_i2i_1k"
  | "nanobanana2_i2i_2k"
  | "nanobanana2_i2i_4k"
>;

export interface NanoBananaOptions {
  aspect_ratios: string[] | null;
  default_num_images: number;
  max_num_images: number;
  max_reference_images: number;
  pro_resolutions: string[] | null;
  sizes: string[] | null;
}

export interface NanoBananaParams {
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. */
  aspect_ratio: string;
  job_type: NanoBananaJobType;
  /** The Python SDK allows 10. `system.enums` serves the Backend's limit. */
  num_images: number;
  prompt: string;
  /** The Python SDK allows 10. `system.enums` serves the Backend's limit. */
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  /** `system.enums` serves the valid values. Name one: the Backend may have no default. */
  resolution: string;
  size: string;
}

export interface NotificationCounts {
  muted: number;
  total: number;
  unread: number;
}

export interface NotificationCreateParams {
  body: string;
  model_id: string | null;
  org_id: string;
  title: string;
}

export interface NotificationDeletionResult {
  deleted: boolean;
}

export interface NotificationsCountsQuery {
  org_id?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface NotificationsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  org_id?: string | undefined;
  model_id?: string | undefined;
  unread?: boolean | undefined;
  muted?: boolean | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface Order {
  amount_subtotal_cents: number | null;
  amount_total_cents: number | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  credits_amount: string;
  currency: string | null;
  id: string;
  order_type: string;
  status: string;
  stripe_checkout_session_id: string | null;
  stripe_invoice_id: string | null;
  stripe_payment_intent_id: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface Org {
  /** An RFC 3339 time. */
  created_at: string | null;
  icon_url: string | null;
  id: string;
  membership_id: string | null;
  name: string;
  owner_user_id: string | null;
  status: MembershipStatus | null;
}

export interface OrgCreateParams {
  icon_url: string | null;
  name: string;
}

export interface OrgDeletionResult {
  deleted: boolean;
}

export interface OrgIDParams {
  org_id: string;
}

export interface OrgInviteParams {
  email: string | null;
  org_id: string;
  role: OrgRole;
  user_id: string | null;
}

export interface OrgNotification {
  body: string;
  /** An RFC 3339 time. */
  created_at: string;
  created_by_user_id: string;
  id: string;
  is_read: boolean;
  model_id: string;
  org_id: string;
  title: string;
}

export interface OrgOverview {
  audits: OrgOverviewAudit[] | null;
  members: OrgOverviewMember[] | null;
}

export interface OrgOverviewAudit {
  action: string;
  actor: string;
  /** An RFC 3339 time. */
  at: string;
  id: string;
  trace_id?: string;
}

export interface OrgOverviewMember {
  id: string;
  name: string;
  role: OrgRole;
  status: MembershipStatus;
}

export interface OrgRemoveMemberParams {
  member_id: string | null;
  org_id: string;
  user_id: string | null;
}

/** The Backend may add others. */
export type OrgRole = Open<"owner" | "admin" | "member">;

export interface OrgRoleChangeParams {
  org_id: string;
  role: OrgRole;
  user_id: string;
}

export interface OrgStorage {
  org_id: string;
  total_bytes: number;
  total_objects: number;
}

export interface OrgTransferParams {
  new_owner_user_id: string;
  org_id: string;
}

export interface OrgUpdateParams {
  icon_url?: string | undefined;
  name?: string | undefined;
  org_id: string;
}

export interface OrgWebhookListPayload {
  items: DiscordWebhook[] | null;
}

export interface OrgsListInvitesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  role?: OrgRole | undefined;
  status?: MembershipStatus | undefined;
  q?: string | undefined;
}

export interface OrgsListMembersQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  role?: OrgRole | undefined;
  status?: MembershipStatus | undefined;
  q?: string | undefined;
}

export interface OrgsListOrgNotificationsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  model_id?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface OrgsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  search?: string | undefined;
  owner_id?: string | undefined;
}

export interface OutcomeMetrics {
  by_day: DailyOutcomePoint[] | null;
  created: number;
  creation_rate_per_day: number;
  failed: number;
  failure_rate: number;
  succeeded: number;
  success_rate: number;
}

export interface Pagination {
  page: number;
  page_size: number;
  total?: number;
}

export interface PipelineRun {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  id: string;
  model_id: string;
  status: PipelineStatus;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

/** The Backend may add others. */
export type PipelineStatus = Open<"queued" | "running" | "succeeded" | "failed" | "canceled">;

export interface PipelineStep {
  /** An RFC 3339 time. */
  endedAt: string | null;
  id: string;
  name: string;
  /** An RFC 3339 time. */
  startedAt: string | null;
  status: PipelineStatus;
}

export interface PipelineWithSteps {
  id: string;
  steps: PipelineStep[] | null;
}

export interface PolicyParams {
  org_id: string;
  requires_approval: boolean;
}

export interface Pool {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  id: string;
  model_id: string;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface PoolAcceptedResult {
  accepted: boolean;
}

export interface PoolDeclinedResult {
  declined: boolean;
}

export interface PoolMember {
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  /** An RFC 3339 time. */
  invited_at: string | null;
  pool_id: string;
  /** An RFC 3339 time. */
  responded_at: string | null;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  user_id: string;
  weight_percent: number;
}

export interface PoolMemberParams {
  user_id: string;
  weight_percent: number;
}

export interface PoolMembershipParams {
  member_id: string;
}

export interface PoolProposeParams {
  members: PoolMemberParams[] | null;
  model_id: string;
}

export interface PoolRevokeParams {
  pool_id: string;
}

export interface PoolRevokedResult {
  revoked: boolean;
}

export interface PoolView {
  members: PoolMember[] | null;
  model_id: string;
  pool: Pool;
}

export interface PoolingInvitesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  status?: string | undefined;
}

export interface Post {
  body_text?: string;
  /** An RFC 3339 time. */
  created_at?: string;
  created_by_user_id?: string;
  id: string;
  model_id: string;
  /** An RFC 3339 time. */
  publish_at?: string;
  status: PostStatus;
  /** An RFC 3339 time. */
  updated_at?: string;
}

export interface PostActionParams {
  org_id: string;
  post_id: string;
}

export interface PostCreateParams {
  attachments?: string[] | null | undefined;
  body_text: string;
  model_id: string;
  org_id: string;
  /** An RFC 3339 time. */
  publish_at?: Date | string | undefined;
  targets?: PostTargetCreateParams[] | null | undefined;
}

/** The Backend may add others. */
export type PostStatus = Open<"draft" | "approved" | "published" | "canceled" | "failed">;

export interface PostTargetCreateParams {
  connected_account_id?: string | undefined;
  platform: string;
  status?: PostTargetStatus | undefined;
}

/** The Backend may add others. */
export type PostTargetStatus = Open<"pending" | "published" | "failed">;

export interface PostUpdateParams {
  body_text?: unknown;
  /** An RFC 3339 time. */
  publish_at?: Date | string | null | undefined;
}

export interface PostingPolicy {
  /** An RFC 3339 time. */
  created_at?: string;
  org_id: string;
  requires_approval: boolean;
  /** An RFC 3339 time. */
  updated_at?: string;
}

export interface PostsDeletionResult {
  deleted: boolean;
  id: string;
}

export interface PostsGetPolicyQuery {
  org_id?: string | undefined;
}

export interface PresignedUpload {
  asset_id: string;
  bucket: string;
  /** An RFC 3339 time. */
  expires_at: string;
  expires_in: number;
  method: string;
  storage_key: string;
  upload_url: string;
}

export interface Product {
  credits_amount: string;
  currency: string;
  description: string | null;
  interval: string | null;
  interval_count: number | null;
  metadata: Record<string, string>;
  name: string;
  price_active: boolean;
  price_id: string;
  product_active: boolean;
  product_id: string;
  subscription_type: string | null;
  type: string;
  unit_amount_cents: number | null;
}

export interface ProgressInput {
  progress_json?: ProgressReport | undefined;
}

/** A stricter form of {@link ProgressInput}. */
export interface ProgressParams {
  progress_json: ProgressReport;
}

/** How far a job, a download or a transcription has come. The known field is this SDK's convention. */
export interface ProgressReport {
  /** From 0 to 100. */
  percent?: Loose<number>;
  [field: string]: unknown;
}

export interface PromptDeletionResult {
  deleted: boolean;
}

export interface PromptLinkParams {
  model_id: string;
  prompt_template_id: string;
}

export interface PromptRun {
  avatar_profile_id: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  engine_params_json?: unknown;
  engine_type: EngineType | null;
  id: string;
  job_id: string | null;
  job_input_json?: unknown;
  job_type: JobType | null;
  model_id: string;
  output_preview: string | null;
  prompt_version_id: string;
  resolved_prompt_text: string | null;
  run_input_json?: unknown;
  status: PromptRunStatus;
  template_id: string | null;
  template_title: string | null;
}

export interface PromptRunBundle {
  job: PromptRunJobView;
  pipeline_run: PipelineRun;
  prompt_run: CreatedPromptRun;
}

export interface PromptRunCreateParams {
  avatar_profile_id?: string | undefined;
  engine_params_json?: Record<string, unknown> | undefined;
  engine_type: EngineType;
  idempotency_key?: string | undefined;
  job_input?: Record<string, unknown> | undefined;
  /** Sora, face swap and image crop are retired: a new job of such a type gets a 422, `unsupported_job_type`. */
  job_type: JobType;
  model_id: string;
  prompt_version_id: string;
  resolved_prompt_text: string;
  run_input_json?: Record<string, unknown> | undefined;
}

export interface PromptRunJobView {
  engine_type: EngineType;
  id: string;
  idempotency_key: string;
  input_json?: unknown;
  job_type: JobType;
  model_id: string;
  pipeline_run_id: string;
  prompt_run_id: string;
  requested_by_user_id: string;
  status: JobStatus;
}

/** The Backend may add others. */
export type PromptRunStatus = Open<"queued" | "running" | "succeeded" | "failed" | "canceled">;

export interface PromptTemplate {
  /** An RFC 3339 time. */
  created_at: string | null;
  description: string | null;
  example_outputs: ExampleOutput[] | null;
  id: string;
  is_locked: boolean | null;
  latest_run_outputs: ExampleOutput[] | null;
  latest_version_json?: PromptVersion;
  linked_model_ids?: string[] | null;
  owner_email: string | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  tags: string[] | null;
  title: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface PromptTemplateCreateParams {
  description: string | null;
  is_locked: boolean | null;
  owner_org_id: string | null;
  owner_user_id: string | null;
  tags: string[] | null;
  title: string;
}

export interface PromptTemplateDuplicateParams {
  owner_org_id?: string | undefined;
  owner_user_id?: string | undefined;
  template_id: string;
  title?: string | undefined;
}

export interface PromptTemplateExamplesParams {
  asset_ids: string[] | null;
}

export interface PromptTemplateModelLink {
  id: string;
  model_id: string;
  prompt_template_id: string;
}

export interface PromptTemplateUpdateParams {
  description?: string | undefined;
  tags?: string[] | null | undefined;
  title?: string | undefined;
}

export interface PromptVersion {
  content_json: unknown;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  prompt_template_id: string;
  version_number: number;
}

export interface PromptVersionCreateParams {
  content: unknown;
  template_id: string;
  version_number?: number | undefined;
}

export interface PromptsListRunsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  org_id?: string | undefined;
  model_id?: string | undefined;
  template_id?: string | undefined;
  status?: PromptRunStatus | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface PromptsListTemplatesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  owner_type?: string | undefined;
  owner_id?: string | undefined;
  org_id?: string | undefined;
  model_id?: string | undefined;
  tag?: string | undefined;
  locked?: boolean | undefined;
  search?: string | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface PromptsListVersionsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface PromptsModelRunsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  status?: PromptRunStatus | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface ProposeResult {
  id: string;
  model_id: string;
  status: string;
}

export interface PublishDispatchedForRecord {
  platform: string;
  target_id: string;
}

export interface PublishParams {
  org_id: string;
  post_id: string;
  /** An RFC 3339 time. */
  publish_at?: Date | string | undefined;
}

export interface PublishResult {
  dispatched_for: PublishDispatchedForRecord[] | null;
  post: Post;
  uncharged_target_count: number;
}

export interface PushSubscribeKeys {
  auth: string;
  p256dh: string;
}

export interface PushSubscribeParams {
  endpoint: string;
  keys: PushSubscribeKeys;
  org_id?: string | undefined;
}

export interface PushSubscriptionDeletionResult {
  deleted: boolean;
}

export interface QuitResult {
  quit: boolean;
}

export interface RateCardEntry {
  category: string | null;
  cost_credits: string;
  description: string | null;
  engine_type: EngineType | null;
  id: string | null;
  job_title: string | null;
  job_type: JobType;
  /** Not published, and nor is whether a job type can have several cards. */
  params?: Record<string, unknown>;
  /** Only `credits` is known. */
  rate_unit: string;
}

export interface Recurrence {
  Extra: Record<string, unknown>;
  day_of_month: number | null;
  days_of_week: number[] | null;
  frequency: RecurrenceFrequency;
  interval: number;
  time: string;
  timezone: string;
}

/** The Backend may add others. */
export type RecurrenceFrequency = Open<"daily" | "weekly" | "monthly">;

export interface RecurringRule {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string | null;
  event_type: string;
  id: string;
  is_active: boolean;
  label: string;
  /** An RFC 3339 time. */
  last_run_at: string | null;
  /** An RFC 3339 time. */
  next_run_at: string | null;
  owner_org_id: string | null;
  owner_type: string;
  owner_user_id: string | null;
  recurrence: unknown;
  template: unknown;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface RecurringRuleCreateParams {
  event_type: string;
  label: string;
  org_id?: string | undefined;
  recurrence: Recurrence;
  template?: Record<string, unknown> | undefined;
}

export interface RecurringRuleUpdateParams {
  is_active?: boolean | undefined;
  label?: string | undefined;
  recurrence?: Recurrence | undefined;
  template?: Record<string, unknown> | undefined;
}

export interface ReferralCode {
  code: string;
  code_hint: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  is_revoked: boolean;
  /** An RFC 3339 time. */
  revoked_at: string | null;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  uses_count: number;
}

export interface ReferralSummary {
  active_codes_count: number;
  credits_per_reward: number;
  earned_credits_total: number;
  max_codes_per_user: number;
  next_reward_users_remaining: number;
  pending_users_count: number;
  referred_users_count: number;
  rewards_earned_count: number;
  users_per_reward: number;
}

export interface RefreshParams {
  refresh_token: string;
}

export interface RegisterParams {
  display_name?: string | undefined;
  email: string;
  password: string;
  referral_code?: string | undefined;
  registration_code?: string | undefined;
}

export interface RegisterSettingsResult {
  registration_codes_enabled: boolean;
}

export interface ReleaseDeadClaimsParams {
  limit?: number | undefined;
  worker_liveness_seconds?: number | undefined;
}

export interface ReleasedClaims {
  dead_worker_ids?: string[] | null;
  released_count: number;
  released_job_ids?: string[] | null;
}

export interface RepoProbeResult {
  accessible: boolean;
  is_private: boolean;
  repo_id: string;
}

/** The Backend may add others. */
export type ResourceType = Open<"model" | "collection" | "album">;

export interface RevenueEvent {
  amount_cents: number;
  connected_account_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  currency: string;
  id: string;
  model_id: string | null;
  /** An RFC 3339 time. */
  occurred_at: string;
  platform: string;
  remote_event_id: string;
  revenue_type: string;
}

export interface RevenueEventAnnotation {
  annotated_by: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  note: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface RevenueEventDetail {
  annotation: RevenueEventAnnotation;
  event: RevenueEvent;
}

export interface RunParams {
  inputs: Record<string, unknown>[] | null;
  owner_org_id?: string | undefined;
}

export interface ScheduleCatalog {
  platforms: ScheduleCatalogPlatform[] | null;
  statuses: ScheduleStatus[] | null;
}

export interface ScheduleCatalogPlatform {
  content_types: ScheduleContentType[] | null;
  id: string;
  is_active: boolean;
  key: string;
  label: string;
  logo_key: string | null;
  sort_order: number;
}

export interface ScheduleCompleteParams {
  /** An RFC 3339 time. */
  completed_at?: Date | string | undefined;
  schedule_id: string;
}

export interface ScheduleContentType {
  /** An RFC 3339 time. */
  created_at?: string;
  id: string;
  is_active: boolean;
  key: string;
  label: string;
  platform_id: string;
  sort_order: number;
  /** An RFC 3339 time. */
  updated_at?: string;
}

export interface ScheduleDeletionResult {
  deleted: boolean;
  id: string;
}

export interface ScheduleEntry {
  asset_ids: string[] | null;
  /** An RFC 3339 time. */
  completed_at: string | null;
  completed_by_user_id: string | null;
  content_type_id: string | null;
  content_type_key: string | null;
  content_type_label: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string | null;
  id: string;
  model_id: string | null;
  model_name: string | null;
  notes: string | null;
  owner_org_id: string | null;
  owner_type: string | null;
  owner_user_id: string | null;
  platform_id: string | null;
  platform_key: string | null;
  platform_label: string | null;
  /** An RFC 3339 time. */
  scheduled_for: string;
  status: ScheduleStatus;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ScheduleEntryCreateParams {
  asset_ids?: string[] | null | undefined;
  content_type_id: string;
  model_id: string;
  notes?: string | undefined;
  org_id?: string | undefined;
  platform_id: string;
  /** An RFC 3339 time. */
  scheduled_for: Date | string | null;
}

export interface ScheduleEntryUpdateParams {
  asset_ids?: string[] | undefined;
  content_type_id?: string | undefined;
  model_id?: string | undefined;
  notes?: unknown;
  org_id?: unknown;
  platform_id?: string | undefined;
  /** An RFC 3339 time. */
  scheduled_for?: Date | string | undefined;
}

export interface ScheduleListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  calendar?: string | undefined;
  model_id?: string | undefined;
  platform_id?: string | undefined;
  content_type_id?: string | undefined;
  status?: ScheduleStatus | undefined;
  /** An RFC 3339 time. */
  start?: Date | string | undefined;
  /** An RFC 3339 time. */
  end?: Date | string | undefined;
}

export interface ScheduleListRecurringRulesQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  calendar?: string | undefined;
  event_type?: string | undefined;
  is_active?: boolean | undefined;
}

/** The Backend may add others. */
export type ScheduleStatus = Open<"scheduled" | "completed" | "canceled">;

/** {@link SeedreamParams}, in which only the fields that every call needs are required. */
export interface SeedreamInput {
  /** `system.enums` serves the valid values. */
  aspect_ratio?: string | undefined;
  /** `system.enums` serves the valid values. */
  image_resolution?: string | undefined;
  image_size?: string | undefined;
  job_type: SeedreamJobType;
  /** The Python SDK allows 6. `system.enums` serves the Backend's limit. */
  max_images?: number | undefined;
  prompt: string;
  quality?: string | undefined;
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  seed?: number | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type SeedreamJobType = Open<
  | "seedream_v4_t2i"
  | "seedream_v4_edit"
  | "seedream_v4_5_t2i"
  | "seedream_v4_5_edit"
  | "seedream_5_lite_t2i"
  | "seedream_5_lite_i2i"
>;

export interface SeedreamOptions {
  aspect_ratios: string[] | null;
  image_resolutions: string[] | null;
  image_sizes: string[] | null;
  max_images: number;
  qualities: string[] | null;
}

export interface SeedreamParams {
  /** `system.enums` serves the valid values. */
  aspect_ratio?: string | undefined;
  /** `system.enums` serves the valid values. */
  image_resolution?: string | undefined;
  image_size?: string | undefined;
  job_type: SeedreamJobType;
  /** The Python SDK allows 6. `system.enums` serves the Backend's limit. */
  max_images?: number | undefined;
  prompt: string;
  quality?: string | undefined;
  reference_asset_ids?: string[] | null | undefined;
  reference_image_urls?: string[] | null | undefined;
  seed?: number | undefined;
}

export interface SeriesPoint {
  date: string;
  total: string;
}

export interface ServiceStatus {
  name: string;
  status: string;
}

export interface ShareRevokeParams {
  model_id: string;
  share_id: string;
}

export interface StartedWorkflowRun {
  batch_index: number | null;
  batch_run_id?: string;
  batch_total: number | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  error: string | null;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  inputs: Record<string, unknown>[] | null;
  /** It ends at `completed`, `failed` or `cancelled`, which are not a job's spellings. */
  status: WorkflowRunStatus;
  steps: StartedWorkflowStep[] | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  workflow_id: string;
  workflow_name: string | null;
}

export interface StartedWorkflowStep {
  engine_slug: string | null;
  error: string | null;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  inputs: unknown;
  job_id: string;
  job_type: JobType | null;
  node_id: string;
  node_label: string;
  /** What the step made. `assets.download` takes each. */
  output_asset_ids: string[] | null;
  outputs: unknown;
  /** An RFC 3339 time. */
  started_at: string | null;
  /** No route moves a step on from `awaiting_client` or `awaiting_input`, so it may stay there. */
  status: WorkflowStepStatus;
}

export interface StepInputsUpdateParams {
  inputs: Record<string, unknown>;
}

export interface StorageTrendPoint {
  bytes_used: number;
  date: string;
}

export interface ThreadsAccountIDParams {
  account_id: string;
}

export interface ThreadsConnectedAccount {
  connected_by_user_id: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  display_name?: string;
  handle?: string;
  icon_url?: string;
  id: string;
  label?: string;
  model_count: number;
  model_ids: string[] | null;
  owner_org_id: string | null;
  owner_org_name?: string;
  owner_type?: string;
  owner_user_id: string | null;
  ownership: string;
  platform: string;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface ThreadsIconParams {
  account_id: string;
  icon_url?: string | undefined;
}

export interface ThreadsLabelParams {
  account_id: string;
  label: string | null;
}

export interface ThreadsListAccountsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  ownership?: string | undefined;
  status?: string | undefined;
}

export interface ThreadsModelMapParams {
  account_id: string;
  connected_account_id: string;
  model_id: string;
  remote_identity_id: string | null;
}

export interface ThreadsModelUnmapParams {
  account_id: string;
  connected_account_id: string;
  model_id: string | null;
}

export interface ThreadsOrgAssignParams {
  account_id: string;
  org_id: string;
}

export interface TiktokAccountIDParams {
  account_id: string;
}

export interface TiktokAnalytics {
  account: ConnectedAccount;
  series: AnalyticsPoint[] | null;
  summary: AnalyticsSummary;
  top_videos: Video[] | null;
}

export interface TiktokAnalyticsQuery {
  connected_account_id?: string | undefined;
  model_id?: string | undefined;
  days?: number | undefined;
}

export interface TiktokConnectCallbackParams {
  code: string;
  state?: string | null | undefined;
}

export interface TiktokConnectStart {
  url: string;
  state: string;
  mode: string;
}

export type TiktokConnectStartParams = Record<string, unknown>;

export interface TiktokIconParams {
  account_id: string;
  icon_url: string | null;
}

export interface TiktokLabelParams {
  account_id: string;
  label: string | null;
}

export interface TiktokLinkVideoJobParams {
  connected_account_id: string;
  job_id: string;
  note: string | null;
}

export interface TiktokListAccountsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  ownership?: string | undefined;
  status?: string | undefined;
}

export interface TiktokListVideosQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  q?: string | undefined;
  include_unlinked?: boolean | undefined;
}

export interface TiktokModelMapParams {
  account_id: string;
  connected_account_id: string;
  model_id: string;
  remote_identity_id: string | null;
}

export interface TiktokModelUnmapParams {
  account_id: string;
  connected_account_id: string;
  model_id: string | null;
}

export interface TiktokOrgAssignParams {
  account_id: string;
  org_id: string;
}

export interface TiktokTokenRefresh {
  connected_account_id: string;
  access_token: string;
  refresh_token: string;
  /** An RFC 3339 time. */
  token_expires_at: string;
}

export interface TiktokTokenRefreshParams {
  connected_account_id: string;
  refresh_token: string;
}

export interface TokenPair {
  access_token: string;
  refresh_token: string;
  user: User;
}

export interface ToolConfigField {
  depends_on?: string;
  key: string;
  label: string;
  options?: ToolConfigOption[] | null;
  placeholder?: string;
  required?: boolean;
  type: string;
}

export interface ToolConfigOption {
  label: string;
  value: string;
}

export interface ToolDefinition {
  accent_bg: string;
  accent_border: string;
  accent_class: string;
  client_side: boolean;
  config_fields: ToolConfigField[] | null;
  description: string;
  icon_name: string;
  inputs: ToolPort[] | null;
  label: string;
  outputs: ToolPort[] | null;
  type: string;
}

export interface ToolPort {
  data_type: string;
  id: string;
  label: string;
  required?: boolean;
}

/** {@link TopazParams}, in which only the fields that every call needs are required. */
export interface TopazInput {
  job_type: TopazJobType;
  reference_asset_id: string;
  /** The Python SDK allows 1, 2, 4 or 8 for an image, and 1, 2 or 4 for a video. `system.enums` serves the Backend's factors. Sent as `"2"` if left out. */
  upscale_factor?: unknown;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type TopazJobType = Open<"topaz_image_upscale" | "topaz_video_upscale">;

export interface TopazOptions {
  image_upscale_factors: string[] | null;
  video_upscale_factors: string[] | null;
}

export interface TopazParams {
  job_type: TopazJobType;
  reference_asset_id: string;
  /** The Python SDK allows 1, 2, 4 or 8 for an image, and 1, 2 or 4 for a video. `system.enums` serves the Backend's factors. */
  upscale_factor: unknown;
}

export interface TranscribedWord {
  confidence: number;
  end_time: number;
  speaker?: string | null;
  start_time: number;
  text: string;
}

export interface Transcription {
  asset_id: string | null;
  /** The media to transcribe. */
  asset_url?: string | null;
  caption_project_id: string;
  chunks_json?: Record<string, unknown>[] | null;
  /** An RFC 3339 time. */
  claimed_at?: string | null;
  claimed_by_worker_id?: string | null;
  /** An RFC 3339 time. */
  created_at: string;
  /** An RFC 3339 time. */
  deleted_at?: string | null;
  /** An RFC 3339 time. */
  dispatched_at?: string | null;
  duration_seconds?: number | null;
  error_json?: ErrorReport | null;
  /** An RFC 3339 time. */
  finished_at?: string | null;
  id: string;
  language_detected?: string | null;
  language_hint?: string | null;
  /** An RFC 3339 time. */
  last_heartbeat_at?: string | null;
  metadata_json?: Record<string, unknown> | null;
  progress_json?: ProgressReport | null;
  provider: string;
  /** An RFC 3339 time. */
  started_at?: string | null;
  status: string;
  /** An RFC 3339 time. */
  updated_at: string;
  words_json?: TranscribedWord[] | null;
}

export interface TranscriptionClaim {
  /** An RFC 3339 time. */
  claimed_at: string;
  claimed_by_worker_id: string;
  id: string;
  status: string;
}

export interface TranscriptionCompleteParams {
  chunks_json: Record<string, unknown>[];
  duration_seconds: number;
  language_detected: string;
  words_json: TranscriptionWord[];
}

export interface TranscriptionWord {
  confidence: number;
  end_time: number;
  speaker?: string | undefined;
  start_time: number;
  text: string;
}

export interface TwoFactorSetupParams {
  user_id?: string | undefined;
}

export interface TwoFactorSetupResult {
  provisioning_uri: string;
  recovery_codes: string[] | null;
  secret: string;
}

export interface TwoFactorVerifyParams {
  code: string;
  user_id?: string | undefined;
}

export interface TwoFactorVerifyResult {
  verified: boolean;
}

export interface UsageRecord {
  compute_seconds: number | null;
  cost_credits: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  job_id: string | null;
  job_type: JobType;
  model_id: string | null;
  user_id: string;
}

export interface User {
  /** An RFC 3339 time. */
  created_at?: string;
  display_name: string | null;
  email: string;
  id: string;
  is_2fa_enabled: boolean;
  is_admin: boolean;
  /** An RFC 3339 time. */
  last_login_at?: string;
  preferences?: Record<string, unknown>;
  roles?: string[] | null;
  /** An RFC 3339 time. */
  updated_at?: string;
}

export interface UserAnalyticsResult {
  active_models: ActiveModelsMetrics;
  /** An RFC 3339 time. */
  end: string;
  jobs: OutcomeMetrics;
  prompt_runs: OutcomeMetrics;
  /** An RFC 3339 time. */
  start: string;
}

export interface UserCaptionTemplate {
  base_template_id: string | null;
  config_style: unknown;
  /** An RFC 3339 time. */
  created_at: string | null;
  highlight_style: unknown;
  id: string;
  name: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  slug: string;
  subs: unknown;
  /** An RFC 3339 time. */
  updated_at: string | null;
}

export interface UserCaptionTemplateCreateParams {
  base_template_id: string | null;
  config_style: unknown;
  highlight_style: unknown;
  name: string;
  owner_org_id: string | null;
  slug: string;
  subs: unknown;
}

export interface UserCaptionTemplateUpdateParams {
  config_style?: unknown;
  highlight_style?: unknown;
  name?: string | undefined;
  slug?: string | undefined;
  subs?: unknown;
}

export interface UserCaptionTemplatesListQuery {
  owner_org_id?: string | undefined;
  limit?: number | undefined;
  offset?: number | undefined;
}

export interface UserDisplayNameParams {
  display_name: string;
}

export interface UserModelStorageItem {
  asset_count: number;
  model_id: string | null;
  model_name: string;
  size_bytes: number;
}

export interface UserModelStorageResult {
  items: UserModelStorageItem[] | null;
  total_asset_count: number;
  total_size_bytes: number;
}

export interface UserNotification {
  body: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by: string;
  id: string;
  model_id: string;
  model_image_url: string | null;
  model_name: string | null;
  muted: boolean;
  org_id: string;
  org_name: string | null;
  read: boolean;
  target_user_id: string;
  title: string;
}

export interface UserPreferences {
  default_model_id?: string;
}

export interface UserSession {
  /** An RFC 3339 time. */
  created_at: string | null;
  device_name: string;
  id: string;
  ip_address: string | null;
  is_current: boolean;
  /** An RFC 3339 time. */
  last_activity_at: string | null;
  /** An RFC 3339 time. */
  last_login_at: string | null;
  /** An RFC 3339 time. */
  revoked_at: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  user_agent: string | null;
  user_id: string;
}

export interface UserSessionRevoke {
  success: boolean;
}

export interface UserSessionUpdateParams {
  device_name: string;
}

export interface UserStorageResult {
  bucket: string;
  by_day: StorageTrendPoint[] | null;
  prefix: string;
  total_bytes: number;
  total_objects: number;
}

export interface VapidPublicKey {
  public_key: string;
}

export interface Version {
  build: string | null;
  version: string;
}

export interface Video {
  comment_count: number | null;
  connected_account_id: string;
  cover_url: string | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  description: string | null;
  duration_seconds: number | null;
  id: string;
  like_count: number | null;
  linked_jobs: VideoJobLink[] | null;
  model_id: string;
  /** An RFC 3339 time. */
  published_at: string | null;
  remote_video_id: string;
  save_count: number | null;
  share_count: number | null;
  share_url: string | null;
  title: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  view_count: number | null;
  watch_time_seconds: number | null;
}

export interface VideoJobLink {
  id: string;
  job_id: string;
  job_status?: JobStatus;
  job_type?: JobType;
  /** An RFC 3339 time. */
  linked_at: string | null;
  linked_by_user_id: string;
  model_id: string;
  note?: string;
}

export interface Voice {
  category?: string;
  description?: string;
  labels?: Record<string, unknown>;
  model_ids: string[] | null;
  model_names: string[] | null;
  name?: string;
  preview_url?: string;
  raw?: Record<string, unknown>;
  settings?: Record<string, unknown>;
  voice_id: string;
}

export interface VoiceModelLinks {
  model_ids: string[] | null;
  model_names: string[] | null;
  voice_id: string;
}

export interface VoiceSettings {
  settings: Record<string, unknown>;
  voice_id: string;
}

export interface Wallet {
  balance_credits: string;
  /** An RFC 3339 time. */
  created_at: string | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  user_id: string;
}

/** The Backend may add others. */
export type WanDuration = Open<"5" | "10" | "15">;

/** {@link WanParams}, in which only the fields that every call needs are required. */
export interface WanInput {
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. Sent as `""` if left out. */
  duration?: WanDuration | undefined;
  job_type: WanJobType;
  prompt: string;
  /** Sent as `""` if left out. */
  reference_asset_id?: string | undefined;
  reference_asset_ids?: string[] | null | undefined;
  /** Sent as `""` if left out. */
  reference_video_asset_id?: string | undefined;
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. Sent as `""` if left out. */
  resolution?: WanResolution | undefined;
  /** It may make the Backend create one job for two equal requests. To pay once, use `submit` with a `key`. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  idempotency_key?: string | undefined;
  /** It may tie the job to this model. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  model_id?: string | undefined;
  /** It may make the job this organisation's. **Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it. */
  owner_org_id?: string | undefined;
}

/** The Backend may add others. */
export type WanJobType = Open<"wan_2_6_t2v" | "wan_2_6_i2v" | "wan_2_6_v2v">;

export interface WanParams {
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. */
  duration: string;
  job_type: WanJobType;
  prompt: string;
  reference_asset_id: string;
  reference_asset_ids?: string[] | null | undefined;
  reference_video_asset_id: string;
  /** The suggested values are those that the provider lists for version 2.6. Name one: the Backend may have no default. */
  resolution: string;
}

/** The Backend may add others. */
export type WanResolution = Open<"720p" | "1080p">;

export interface WebPushSubscription {
  /** An RFC 3339 time. */
  created_at: string;
  endpoint: string;
  id: string;
  org_id: string;
  /** An RFC 3339 time. */
  updated_at: string;
  user_id: string;
}

export interface Webhook {
  /** An RFC 3339 time. */
  created_at: string | null;
  created_by_user_id: string;
  event_types: string[] | null;
  has_secret: boolean;
  id: string;
  is_enabled: boolean;
  name: string;
  org_id: string;
  owner_user_id: string;
  scope: string;
  secret_hint?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  url: string;
}

export interface WorkerRecord {
  id: string;
  name: string;
  status: WorkerStatus;
  /** An RFC 3339 time. */
  updated_at?: string | null;
}

export interface WorkerRegisterParams {
  id?: string | undefined;
  name?: string | undefined;
}

export interface WorkerScheduleEntryParams {
  asset_ids?: string[] | undefined;
  content_type_id?: string | undefined;
  model_id?: string | undefined;
  notes?: string | undefined;
  owner_org_id?: string | undefined;
  owner_user_id?: string | undefined;
  platform_id?: string | undefined;
  /** An RFC 3339 time. */
  scheduled_for: Date | string;
}

/** The Backend may add others. */
export type WorkerStatus = Open<"active" | "disabled">;

export interface WorkerStatusParams {
  status: WorkerStatus;
}

export interface WorkerToken {
  worker_token: string;
}

export interface WorkerTokenParams {
  worker_id: string;
}

export interface Workflow {
  /** An RFC 3339 time. */
  created_at: string | null;
  description: string | null;
  engine_slugs: string[] | null;
  id: string;
  /** An RFC 3339 time. */
  last_run_at: string | null;
  name: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  run_count: number;
  status: WorkflowStatus;
  tags: string[] | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  version: number;
}

export interface WorkflowBatchRun {
  /** An RFC 3339 time. */
  created_at: string | null;
  id: string;
  input_matrix: unknown;
  runs: WorkflowRun[] | null;
  /** How a batch ends is not published. A run that failed shows only in its own status. */
  status: WorkflowRunStatus;
  /** An RFC 3339 time. */
  updated_at: string | null;
  workflow_id: string;
}

export interface WorkflowCreateParams {
  description: string | null;
  graph: unknown;
  name: string;
  owner_org_id: string | null;
  status: WorkflowStatus | null;
  tags: string[] | null;
}

export interface WorkflowDeletionResult {
  deleted: boolean;
}

export interface WorkflowDetail {
  /** An RFC 3339 time. */
  created_at: string | null;
  description: string | null;
  engine_slugs: string[] | null;
  graph: unknown;
  id: string;
  /** An RFC 3339 time. */
  last_run_at: string | null;
  name: string;
  owner_org_id: string | null;
  owner_user_id: string | null;
  run_count: number;
  status: WorkflowStatus;
  tags: string[] | null;
  /** An RFC 3339 time. */
  updated_at: string | null;
  version: number;
}

export interface WorkflowDuplicateParams {
  name?: string | undefined;
}

export interface WorkflowRun {
  batch_index: number | null;
  batch_run_id: string;
  batch_total: number | null;
  /** An RFC 3339 time. */
  created_at: string | null;
  error: string | null;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  inputs: unknown;
  /** It ends at `completed`, `failed` or `cancelled`, which are not a job's spellings. */
  status: WorkflowRunStatus;
  steps: WorkflowRunStep[] | null;
  total_cost?: string;
  /** An RFC 3339 time. */
  updated_at: string | null;
  workflow_id: string;
  workflow_name: string | null;
}

/** The Backend may add others. */
export type WorkflowRunStatus = Open<"pending" | "running" | "completed" | "failed" | "cancelled">;

export interface WorkflowRunStep {
  /** An RFC 3339 time. */
  created_at: string | null;
  engine_slug: string | null;
  error: string | null;
  /** An RFC 3339 time. */
  finished_at: string | null;
  id: string;
  inputs: unknown;
  job_id: string | null;
  job_type: JobType | null;
  node_id: string;
  node_label: string;
  /** What the step made. `assets.download` takes each. */
  output_asset_ids: string[] | null;
  outputs: unknown;
  /** An RFC 3339 time. */
  started_at: string | null;
  /** No route moves a step on from `awaiting_client` or `awaiting_input`, so it may stay there. */
  status: WorkflowStepStatus;
  workflow_run_id: string;
}

/** The Backend may add others. */
export type WorkflowStatus = Open<"draft" | "published" | "archived">;

/** The Backend may add others. */
export type WorkflowStepStatus = Open<
  | "pending"
  | "running"
  | "awaiting_client"
  | "awaiting_input"
  | "completed"
  | "failed"
  | "skipped"
>;

export interface WorkflowTools {
  tools: ToolDefinition[] | null;
}

export interface WorkflowUpdateParams {
  description?: string | undefined;
  graph?: unknown;
  name?: string | undefined;
  status?: WorkflowStatus | undefined;
  tags?: string[] | null | undefined;
}

export interface WorkflowsListBatchRunsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}

export interface WorkflowsListQuery {
  page?: number | undefined;
  page_size?: number | undefined;
  owner_org_id?: string | undefined;
  status?: WorkflowStatus | undefined;
  search?: string | undefined;
}

export interface WorkflowsListRunsQuery {
  page?: number | undefined;
  page_size?: number | undefined;
}
