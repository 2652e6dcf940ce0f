// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  DeletionResult,
  Download,
  DownloadBatchCreateParams,
  DownloadBatchCreateResult,
  DownloadCreateParams,
  DownloadIdParams,
  DownloadOutputsPayload,
  DownloadsListQuery,
} from "../schemas.ts";

/** The methods of `client.downloads`. */
export interface DownloadsResource {
  /**
   * Asks the Backend to download the content at several URLs, as one batch.
   *
   * `POST /v1/downloads/batch`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  batchCreate(params: DownloadBatchCreateParams, options?: CallOptions): Promise<DownloadBatchCreateResult>;
  /**
   * Cancels a content download.
   *
   * `POST /v1/downloads/cancel`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  cancel(params: DownloadIdParams, options?: CallOptions): Promise<Download>;
  /**
   * Asks the Backend to download the content at a URL.
   *
   * `POST /v1/downloads/`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  create(params: DownloadCreateParams, options?: CallOptions): Promise<Download>;
  /**
   * Deletes a content download.
   *
   * `POST /v1/downloads/delete`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  delete(params: DownloadIdParams, options?: CallOptions): Promise<DeletionResult>;
  /**
   * Reads a content download, with its status and progress.
   *
   * `GET /v1/downloads/{download_id}`
   */
  get(downloadId: string, options?: CallOptions): Promise<Download>;
  /**
   * Lists your content downloads, by status, platform, provider, model or batch.
   *
   * `GET /v1/downloads`
   */
  list(params?: DownloadsListQuery, options?: CallOptions): PagePromise<Download>;
  /**
   * Lists the outputs of a content download, each with the `asset_id` of its file.
   *
   * `GET /v1/downloads/{download_id}/outputs`
   */
  outputs(downloadId: string, options?: CallOptions): Promise<DownloadOutputsPayload>;
  /**
   * Asks the Backend to try a content download again.
   *
   * `POST /v1/downloads/retry`
   *
   * The published contract does not list this route, so the Backend may no longer have it.
   */
  retry(params: DownloadIdParams, options?: CallOptions): Promise<Download>;
}
