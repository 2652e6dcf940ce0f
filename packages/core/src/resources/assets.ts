import type { Caller } from "../call/caller.ts";
import { type DownloadOptions, downloadAsset } from "../download/download-asset.ts";
import type { DownloadResponse } from "../download/download-response.ts";
import type { AssetsMethods } from "../generated/resources/assets.ts";
import type { AssetUploadParams, PresignedUpload } from "../generated/schemas.ts";
import { type FileUploadParams, type UploadOptions, uploadAsset } from "../upload/upload-asset.ts";
import type { UploadStream } from "../upload/upload-data.ts";

/** Describes a new asset, or names one whose bytes did not arrive. The size is taken from the data. */
export type UploadParams =
  | (Omit<AssetUploadParams, "size_bytes"> & { size_bytes?: number | undefined })
  | { asset_id: string; content_type: string };

/** `client.assets`: images, videos and other files. */
export interface AssetsResource extends AssetsMethods {
  /** Creates an asset from a `File`, under the file's own name and type, and sends its bytes to the storage host. */
  upload(
    file: Blob & { readonly name: string },
    params?: FileUploadParams,
    options?: UploadOptions,
  ): Promise<PresignedUpload>;
  /** Creates an asset from a web or Node stream of exactly `size_bytes`. A stream is never sent a second time. */
  upload(
    stream: UploadStream,
    params: UploadParams & { size_bytes: number },
    options?: UploadOptions,
  ): Promise<PresignedUpload>;
  /**
   * Creates an asset (`POST /v1/assets/upload`), then sends the bytes to the storage host, with no
   * credential. By default the bytes get ten minutes, plus the time that they take at 1 Mbit/s.
   * If they fail, the error has an `assetId`: pass it as `asset_id` to send them again.
   */
  upload(
    data: Uint8Array | ArrayBuffer | Blob,
    params: UploadParams,
    options?: UploadOptions,
  ): Promise<PresignedUpload>;
  /**
   * Fetches an asset's bytes from the storage host, with no credential. The body streams, and resumes after
   * a cut. It gives exactly the stored bytes, or fails. A `range` among the `headers` gives a 206.
   */
  download(assetId: string, options?: DownloadOptions): Promise<DownloadResponse>;
}

export function extendAssets(methods: AssetsMethods, caller: Caller): Partial<AssetsResource> {
  return {
    upload: (data: unknown, params?: FileUploadParams, options?: UploadOptions) =>
      uploadAsset(caller, methods, { data, params }, options),
    download: (assetId, options) => downloadAsset(caller, methods.getUrl, assetId, options),
  };
}
