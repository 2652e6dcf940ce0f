// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Avatar,
  AvatarProfile,
  AvatarProfileCreateParams,
  AvatarProfileUpdateParams,
  AvatarProfilesPayload,
  CandidatesPayload,
  CanonicalSelectParams,
  CharacterCreation,
  CharacterCreationEnqueue,
  CharacterCreationPatchParams,
  CharacterGenerationParams,
  CharacterPromptSchema,
  DatasetImagesPayload,
  DatasetUploadParams,
  GeneratedAvatarsPayload,
  IdentityAsset,
  IdentityAssetCountPayload,
  IdentityAssetCreateParams,
  IdentityAssetsPayload,
  Model,
  ModelCreateInput,
  ModelCreateParams,
  ModelDeletionResult,
  ModelForkParams,
  ModelJob,
  ModelPatchParams,
  ModelSetupParams,
  ModelShareGrant,
  ModelShareParams,
  ModelTransferParams,
  ModelUpdateLegacyParams,
  ModelsListCharacterCreationsQuery,
  ModelsListModelJobsQuery,
  ModelsListQuery,
  ModelsListRunsQuery,
  ModelsListSharesQuery,
  ModelsModelRepliesQuery,
  PromptRun,
  ShareRevokeParams,
} from "../schemas.ts";

/** The methods of `client.models`. */
export interface ModelsResource {
  /**
   * Makes an asset part of a model's identity, in a role such as face or body.
   *
   * `POST /v1/models/{model_id}/identity-assets`
   */
  addIdentityAsset(modelId: string, params: IdentityAssetCreateParams, options?: CallOptions): Promise<IdentityAsset>;
  /**
   * Reads the schema of the choices that the character designer offers.
   *
   * `GET /v1/models/character-designer/schema`
   */
  characterSchema(options?: CallOptions): Promise<CharacterPromptSchema>;
  /**
   * Says how many assets make up a model's identity.
   *
   * `GET /v1/models/{model_id}/identity-assets/count`
   */
  countIdentityAssets(modelId: string, options?: CallOptions): Promise<IdentityAssetCountPayload>;
  /**
   * Creates a model from traits, or from images or a LoRA, which the Python SDK marks as deprecated.
   *
   * `POST /v1/models/`
   */
  create(params: ModelCreateInput, options?: CallOptions): Promise<Model>;
  /**
   * Creates a model from traits, or from images or a LoRA, which the Python SDK marks as deprecated.
   *
   * `POST /v1/models/`
   */
  create(params: ModelCreateParams, options?: CallOptions): Promise<Model>;
  /**
   * Adds an avatar profile to a model.
   *
   * `POST /v1/models/avatars`
   */
  createAvatar(params: AvatarProfileCreateParams, options?: CallOptions): Promise<AvatarProfile>;
  /**
   * Queues the jobs that generate a designed character, which can spend credits.
   *
   * `POST /v1/models/character-creations`
   */
  createCharacterCreation(params: CharacterGenerationParams, options?: CallOptions): Promise<CharacterCreationEnqueue>;
  /**
   * Marks a model as deleted.
   *
   * `DELETE /v1/models/{model_id}`
   */
  delete(modelId: string, options?: CallOptions): Promise<ModelDeletionResult>;
  /**
   * Removes an avatar profile from its model.
   *
   * `DELETE /v1/models/avatar/{avatar_id}`
   */
  deleteAvatar(avatarId: string, options?: CallOptions): Promise<ModelDeletionResult>;
  /**
   * Removes an image from a model's dataset.
   *
   * `DELETE /v1/models/{model_id}/dataset/images/{image_id}`
   */
  deleteDatasetImage(modelId: string, imageId: string, options?: CallOptions): Promise<ModelDeletionResult>;
  /**
   * Reads a model, with its status and canonical images.
   *
   * `GET /v1/models/{model_id}`
   */
  detail(modelId: string, options?: CallOptions): Promise<Model>;
  /**
   * Makes a new model from an existing one.
   *
   * `POST /v1/models/fork`
   */
  fork(params: ModelForkParams, options?: CallOptions): Promise<Model>;
  /**
   * Reads an avatar profile, with its configuration.
   *
   * `GET /v1/models/avatar/{avatar_id}`
   */
  getAvatar(avatarId: string, options?: CallOptions): Promise<AvatarProfile>;
  /**
   * Reads a designed character, with the ids of its jobs.
   *
   * `GET /v1/models/character-creations/{creation_id}`
   */
  getCharacterCreation(creationId: string, options?: CallOptions): Promise<CharacterCreation>;
  /**
   * Reads a generated avatar, with its images and prompt.
   *
   * `GET /v1/models/avatars/{avatar_id}`
   */
  getGeneratedAvatar(avatarId: string, options?: CallOptions): Promise<Avatar>;
  /**
   * Reads one of a model's own jobs, with its progress and result.
   *
   * `GET /v1/models/model-jobs/{job_id}`
   */
  getModelJob(jobId: string, options?: CallOptions): Promise<ModelJob>;
  /**
   * Lists the models that you can see, your own or shared.
   *
   * `GET /v1/models`
   */
  list(params?: ModelsListQuery, options?: CallOptions): PagePromise<Model>;
  /**
   * Lists a model's avatar profiles.
   *
   * `GET /v1/models/{model_id}/avatars`
   */
  listAvatars(modelId: string, options?: CallOptions): Promise<AvatarProfilesPayload>;
  /**
   * Lists the faces and bodies from which a model's canonical identity can be chosen.
   *
   * `GET /v1/models/{model_id}/candidates`
   */
  listCandidates(modelId: string, options?: CallOptions): Promise<CandidatesPayload>;
  /**
   * Lists the characters that you have designed.
   *
   * `GET /v1/models/character-creations`
   */
  listCharacterCreations(params?: ModelsListCharacterCreationsQuery, options?: CallOptions): PagePromise<CharacterCreation>;
  /**
   * Lists the avatars that were generated of a model.
   *
   * `GET /v1/models/{model_id}/generated-avatars`
   */
  listGeneratedAvatars(modelId: string, options?: CallOptions): Promise<GeneratedAvatarsPayload>;
  /**
   * Lists the assets that make up a model's identity, with their roles.
   *
   * `GET /v1/models/{model_id}/identity-assets`
   */
  listIdentityAssets(modelId: string, options?: CallOptions): Promise<IdentityAssetsPayload>;
  /**
   * Lists a model's own jobs.
   *
   * `GET /v1/models/{model_id}/jobs`
   */
  listModelJobs(modelId: string, params?: ModelsListModelJobsQuery, options?: CallOptions): PagePromise<ModelJob>;
  /**
   * Lists a model's prompt runs, by status or time.
   *
   * `GET /v1/models/{model_id}/runs`
   */
  listRuns(modelId: string, params?: ModelsListRunsQuery, options?: CallOptions): PagePromise<PromptRun>;
  /**
   * Lists who a model is shared with, for its owner or an admin.
   *
   * `GET /v1/models/{model_id}/shares`
   */
  listShares(modelId: string, params?: ModelsListSharesQuery, options?: CallOptions): PagePromise<ModelShareGrant>;
  /**
   * Lists a model's replies.
   *
   * `GET /v1/models/{model_id}/replies`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  modelReplies(modelId: string, params?: ModelsModelRepliesQuery, options?: CallOptions): PagePromise<Record<string, unknown>>;
  /**
   * Changes a model's name, description or canonical face image.
   *
   * `PATCH /v1/models/{model_id}`
   */
  patch(modelId: string, params?: ModelPatchParams, options?: CallOptions): Promise<Model>;
  /**
   * Changes a designed character's title, or whether it is saved.
   *
   * `PATCH /v1/models/character-creations/{creation_id}`
   */
  patchCharacterCreation(creationId: string, params?: CharacterCreationPatchParams, options?: CallOptions): Promise<CharacterCreation>;
  /**
   * Takes an asset out of a model's identity.
   *
   * `DELETE /v1/models/{model_id}/identity-assets/{identity_asset_id}`
   */
  removeIdentityAsset(modelId: string, identityAssetId: string, options?: CallOptions): Promise<ModelDeletionResult>;
  /**
   * Takes back access to a model that was shared.
   *
   * `POST /v1/models/revoke`
   */
  revokeShare(params: ShareRevokeParams, options?: CallOptions): Promise<ModelDeletionResult>;
  /**
   * Chooses one candidate as a model's canonical identity.
   *
   * `POST /v1/models/{model_id}/canonical`
   */
  selectCanonical(modelId: string, params: CanonicalSelectParams, options?: CallOptions): Promise<Model>;
  /**
   * Saves the choices of a model's setup: its name, traits, base LoRA and canonical images.
   *
   * `POST /v1/models/{model_id}/setup`
   */
  setup(modelId: string, params?: ModelSetupParams, options?: CallOptions): Promise<Model>;
  /**
   * Gives a user or an organization access to a model.
   *
   * `POST /v1/models/share`
   */
  share(params: ModelShareParams, options?: CallOptions): Promise<ModelShareGrant>;
  /**
   * Hands a model over to another user or organization.
   *
   * `POST /v1/models/transfer`
   */
  transfer(params: ModelTransferParams, options?: CallOptions): Promise<Model>;
  /**
   * Changes a model as `patch` does, by an older route that takes the id in the body.
   *
   * `POST /v1/models/update`
   */
  update(params: ModelUpdateLegacyParams, options?: CallOptions): Promise<Model>;
  /**
   * Changes an avatar profile's name, configuration or status.
   *
   * `PATCH /v1/models/avatar/{avatar_id}`
   */
  updateAvatar(avatarId: string, params?: AvatarProfileUpdateParams, options?: CallOptions): Promise<AvatarProfile>;
  /**
   * Records images in a model's dataset.
   *
   * `POST /v1/models/{model_id}/dataset/images`
   */
  uploadDatasetImages(modelId: string, params: DatasetUploadParams, options?: CallOptions): Promise<DatasetImagesPayload>;
}
