import type { Caller } from "../call/caller.ts";
import { canStream, type TransferProgress } from "../call/storage.ts";
import { ensure, optionalFunction } from "../checks/values.ts";
import { InoueError, TransportError } from "../errors.ts";
import type { AssetsMethods } from "../generated/resources/assets.ts";
import { notify } from "../observability/callback.ts";
import type { CallOptions } from "../options.ts";
import { mergeHeaders } from "../request/headers.ts";
import { retryPolicy } from "../retry/retry.ts";
import { Deadline } from "../time/deadline.ts";
import { Assembly } from "./assembly.ts";
import { parseRange } from "./byte-range.ts";
import { Download } from "./download.ts";
import { type DownloadResponse, responseInit, withLength, withOwnErrors } from "./download-response.ts";
import { DownloadSource } from "./download-source.ts";

/**
 * Options of `assets.download`. `timeoutMs` covers the body's last byte, and has no default.
 * With a `range` among the `headers`, the answer is a 206 with those bytes.
 */
export interface DownloadOptions extends CallOptions {
  /** Called as you read the body. */
  onProgress?: ((progress: TransferProgress) => unknown) | undefined;
}

/** A long transfer is worth more patience than a call. */
const fewestAttempts = 8;

export async function downloadAsset(
  caller: Caller,
  getUrl: AssetsMethods["getUrl"],
  assetId: string,
  options: DownloadOptions | undefined,
): Promise<DownloadResponse> {
  const { transport, retry: usual, timeoutMs: clientTimeoutMs } = caller.settings;
  ensure(
    canStream(transport),
    "assets.download needs ReadableStream and a transport with a stream method: fetch the link of assets.getUrl instead",
  );
  const {
    onProgress,
    timeoutMs,
    signal,
    traceId,
    retry: ownRetry,
    ...rest
  } = caller.longCall("assets.download", options);
  optionalFunction("onProgress", onProgress);
  const attempts = usual.attempts === 1 ? 1 : Math.max(usual.attempts, fewestAttempts);
  const retry = retryPolicy(ownRetry, { ...usual, attempts });
  const stallMs = Math.min(retry.attemptTimeoutMs, clientTimeoutMs);

  const assembly = new Assembly(parseRange(mergeHeaders({}, rest.headers).range));
  const headers = { ...rest.headers, range: undefined };

  const deadline = new Deadline(timeoutMs, signal);
  const each = {
    ...rest,
    headers,
    traceId,
    signal: deadline.signal,
    timeoutMs: stallMs,
    retry: false,
  } as const;
  const source = new DownloadSource({ caller, transport, getUrl, assetId, options: each });
  const download = new Download({ source, assembly, deadline, retry, stallMs });
  let failure: unknown;
  function fail(error: unknown): never {
    deadline.end();
    if (error instanceof InoueError) error.traceId = traceId;
    failure = error;
    throw error;
  }

  const first = await caller.inFlight.during(() => download.start()).catch(fail);
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const chunk = await download.read().catch(fail);
        if (chunk) controller.enqueue(chunk);
        // An empty file reports too.
        if (chunk || assembly.loaded === 0)
          notify(() => onProgress?.({ loaded: assembly.loaded, total: assembly.total }));
        if (chunk) return;
        deadline.end();
        controller.close();
      },
      cancel() {
        deadline.abort(new TransportError({ code: "aborted", message: "the download was cancelled" }));
        deadline.end();
      },
    },
    { highWaterMark: 0 },
  );
  return withOwnErrors(
    new Response(withLength(body, assembly.total), responseInit(first, assembly)),
    () => failure,
  );
}
