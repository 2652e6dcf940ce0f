import type { Caller } from "../call/caller.ts";
import type { DownloadsResource } from "../generated/resources/downloads.ts";
import type { Download, DownloadOutput } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import { endingOf } from "../task/task-phase.ts";
import { type WaitOptions, waitFor } from "../waiting/wait.ts";
import { DownloadError } from "../waiting/wait-errors.ts";

/** A file that a content download fetched. */
export interface DownloadedFile extends Omit<DownloadOutput, "id"> {
  /** What `assets.download` takes. It is the same as `asset_id`. */
  id: string;
  /** The `id` that `downloads.outputs` gives. */
  output_id: string;
}

/** A content download that has succeeded, with what it fetched. */
export interface FinishedDownload extends Download {
  outputs: DownloadedFile[];
}

/** `client.downloads`: fetching content from other sites. */
export interface DownloadsWithWait extends DownloadsResource {
  /** As `jobs.wait`, for a content download. It throws a {@link DownloadError} if that does not succeed. */
  wait(downloadId: string, options?: WaitOptions<Download>): Promise<FinishedDownload>;
}

export function extendDownloads(methods: DownloadsResource, caller: Caller): Partial<DownloadsWithWait> {
  async function finish(
    downloadId: string,
    download: Download,
    options: CallOptions,
  ): Promise<FinishedDownload> {
    if (endingOf(download) !== "succeeded") throw new DownloadError(download);
    const items = (await methods.outputs(downloadId, options))?.items ?? [];
    return {
      ...download,
      outputs: items.map((item) => ({ ...item, id: item.asset_id, output_id: item.id })),
    };
  }

  const wait: DownloadsWithWait["wait"] = (downloadId, options) =>
    waitFor(
      caller,
      {
        operation: "downloads.wait",
        get: (each) => methods.get(downloadId, each),
        progressOf: (download) => [download.status, download.progress_json],
        finish: (download, each) => endingOf(download) && finish(downloadId, download, each),
      },
      options,
    );
  return { wait };
}
