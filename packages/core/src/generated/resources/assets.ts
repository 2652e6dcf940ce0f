// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  Asset,
  AssetBulkUpdateParams,
  AssetCreateParams,
  AssetDeletionResult,
  AssetIDParams,
  AssetLink,
  AssetLinkParams,
  AssetUnlinkParams,
  AssetUpdateParams,
  AssetUploadParams,
  AssetUrl,
  AssetsListQuery,
  AssetsModelAssetsQuery,
  DeletionResult,
  PresignedUpload,
} from "../schemas.ts";

/** The methods of `client.assets`. */
export interface AssetsMethods {
  /**
   * Moves an asset to the archive.
   *
   * `POST /v1/assets/archive`
   */
  archive(params: AssetIDParams, options?: CallOptions): Promise<Asset>;
  /**
   * Gives several assets the same title, notes, tags or archive state.
   *
   * `POST /v1/assets/bulk-update`
   */
  bulkUpdate(params: AssetBulkUpdateParams, options?: CallOptions): Promise<Asset[] | null>;
  /**
   * Records an asset by its place in storage, and sends no bytes.
   *
   * `POST /v1/assets`
   */
  create(params: AssetCreateParams, options?: CallOptions): Promise<Asset>;
  /**
   * Marks an asset as deleted, and its links and items go with it.
   *
   * `POST /v1/assets/delete`
   */
  delete(params: AssetIDParams, options?: CallOptions): Promise<AssetDeletionResult>;
  /**
   * Reads an asset's record, without its bytes.
   *
   * `GET /v1/assets/{asset_id}`
   */
  get(assetId: string, options?: CallOptions): Promise<Asset>;
  /**
   * Gives a presigned URL from which an asset's bytes can be fetched for a short time.
   *
   * `GET /v1/assets/{asset_id}/url`
   */
  getUrl(assetId: string, options?: CallOptions): Promise<AssetUrl>;
  /**
   * Attaches an asset to a model.
   *
   * `POST /v1/assets/link`
   */
  link(params: AssetLinkParams, options?: CallOptions): Promise<AssetLink>;
  /**
   * Lists your own assets, or an organization's if you name it, by owner, model, type, time or search text.
   *
   * `GET /v1/assets`
   */
  list(params?: AssetsListQuery, options?: CallOptions): PagePromise<Asset>;
  /**
   * Lists the assets that are attached to a model.
   *
   * `GET /v1/assets/models/{model_id}`
   */
  modelAssets(modelId: string, params?: AssetsModelAssetsQuery, options?: CallOptions): PagePromise<Asset>;
  /**
   * Deletes an asset for good, which cannot be undone.
   *
   * `POST /v1/assets/permadelete`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  permadelete(params: AssetIDParams, options?: CallOptions): Promise<DeletionResult>;
  /**
   * Gives a new upload URL for an asset that still waits for its bytes.
   *
   * `POST /v1/assets/upload/retry`
   */
  retryUpload(params: AssetIDParams, options?: CallOptions): Promise<PresignedUpload>;
  /**
   * Detaches an asset from a model.
   *
   * `POST /v1/assets/unlink`
   */
  unlink(params: AssetUnlinkParams, options?: CallOptions): Promise<AssetDeletionResult>;
  /**
   * Changes an asset's title, notes, tags or archive state.
   *
   * `PATCH /v1/assets/{asset_id}`
   */
  update(assetId: string, params?: AssetUpdateParams, options?: CallOptions): Promise<Asset>;
  /**
   * Creates an asset that waits for its bytes, and gives the presigned URL to send them to.
   *
   * `POST /v1/assets/upload`
   */
  uploadUrl(params: AssetUploadParams, options?: CallOptions): Promise<PresignedUpload>;
}
