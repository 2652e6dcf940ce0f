// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type { Download, DownloadOutputsPayload, DownloadsListQuery } from "../schemas.ts";

/** The methods of `client.downloads`. */
export interface DownloadsResource {
  /** `GET /v1/downloads/{download_id}` */
  get(downloadId: string, options?: CallOptions): Promise<Download>;
  /** `GET /v1/downloads` */
  list(params?: DownloadsListQuery, options?: CallOptions): PagePromise<Download>;
  /** `GET /v1/downloads/{download_id}/outputs` */
  outputs(downloadId: string, options?: CallOptions): Promise<DownloadOutputsPayload>;
}
