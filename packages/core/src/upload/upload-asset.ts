import type { Caller } from "../call/caller.ts";
import { canStream, overStream, storageUrl } from "../call/storage.ts";
import { openStorageAnswer } from "../call/storage-answer.ts";
import { ensure, optionalFunction } from "../checks/values.ts";
import { InoueError, TransportError } from "../errors.ts";
import type { AssetsMethods } from "../generated/resources/assets.ts";
import type { AssetUploadParams, PresignedUpload } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import { cleanSecret } from "../request/headers.ts";
import { retryPolicy } from "../retry/retry.ts";
import { withDeadline } from "../time/deadline.ts";
import type { Transport } from "../transport.ts";
import { contentTypeOf } from "./content-type.ts";
import { UploadBody, type UploadProgress } from "./upload-body.ts";
import { fileFailure, readUploadData } from "./upload-data.ts";

/** Options of `assets.upload`. */
export interface UploadOptions extends CallOptions {
  /** Called as the bytes leave. */
  onProgress?: ((progress: UploadProgress) => unknown) | undefined;
}

/** Any of an upload's params. A `File` brings its own name and type. */
export type FileUploadParams = {
  [Field in keyof AssetUploadParams | "asset_id"]?:
    | (AssetUploadParams & { asset_id: string })[Field]
    | undefined;
};

const slowestBytesPerMs = 125;

/** Creates an asset, or gets a new link for one, and sends its bytes to the storage host. */
export async function uploadAsset(
  caller: Caller,
  methods: AssetsMethods,
  { data, params }: { data: unknown; params: FileUploadParams | undefined },
  options: UploadOptions | undefined,
): Promise<PresignedUpload> {
  const { asset_id, ...fields } = params ?? {};
  const bytes = readUploadData(data, fields.size_bytes);
  const { name, type } = data as Partial<File>;
  const filename = fields.filename ?? name ?? "";
  const knownType = type || (contentTypeOf(name) ?? contentTypeOf(filename));
  const content_type = cleanSecret(
    "content_type",
    fields.content_type ?? knownType ?? (name && "application/octet-stream"),
  );
  ensure(filename || asset_id !== undefined, "filename is missing or empty");
  const { onProgress, ...callOptions } = caller.longCall("assets.upload", options ?? undefined);
  const body = new UploadBody(bytes, optionalFunction("onProgress", onProgress));

  // Unless the call sets one limit for all, the link gets the client's, and the bytes one that fits their size.
  const bytesTimeoutMs = Math.max(
    caller.settings.timeoutMs,
    600_000 + Math.ceil(body.size / slowestBytesPerMs),
  );
  const { traceId, signal, retry } = callOptions;
  const endsAt = Date.now() + callOptions.timeoutMs;
  const timeLeft = (otherwise: number): number =>
    options?.timeoutMs === undefined ? otherwise : Math.max(1, endsAt - Date.now());
  let upload: PresignedUpload | undefined;

  async function bothSteps(): Promise<PresignedUpload> {
    await withDeadline(body.check(), timeLeft(bytesTimeoutMs), signal);
    const linkOptions = { ...callOptions, timeoutMs: timeLeft(caller.settings.timeoutMs), isStep: true };
    upload = await (asset_id === undefined
      ? methods.uploadUrl({ ...fields, filename, content_type, size_bytes: body.size }, linkOptions)
      : methods.retryUpload({ asset_id }, linkOptions));
    const isStreamed = Boolean(body.source ?? onProgress) && body.size > 0;
    await sendBytes(
      caller,
      upload,
      { body, content_type, isStreamed },
      { signal, traceId, retry, timeoutMs: timeLeft(bytesTimeoutMs) },
    );
    return upload;
  }

  /** A transport cannot tell data that fails in mid-upload from a connection that does. */
  async function failureOfData(thrown: unknown): Promise<InoueError | undefined> {
    const wasGivenUp = thrown instanceof TransportError && ["aborted", "timeout"].includes(thrown.code);
    if (wasGivenUp || !(upload || body.failure)) return undefined;
    return (await fileFailure(bytes, name || filename || `of asset ${asset_id}`)) ?? body.failure;
  }

  try {
    return await caller.inFlight.during(bothSteps);
  } catch (thrown) {
    const error = (await failureOfData(thrown)) ?? thrown;
    body.cancel();
    if (error instanceof InoueError) {
      error.traceId ??= traceId;
      // The asset exists by now, whatever became of its bytes.
      if (upload) Object.assign(error, { assetId: upload.asset_id, mayHaveSucceeded: true });
    }
    throw error;
  }
}

async function sendBytes(
  caller: Caller,
  upload: PresignedUpload,
  { body, content_type, isStreamed }: { body: UploadBody; content_type: string; isStreamed: boolean },
  options: CallOptions & { timeoutMs: number },
): Promise<void> {
  const method = String(upload?.method).toUpperCase();
  const url = storageUrl(
    ["PUT", "POST"].includes(method) ? upload.upload_url : undefined,
    "upload_url and method",
  );
  const { transport, retry: usual } = caller.settings;
  // The client's limit per attempt is meant for JSON calls.
  const retry = retryPolicy(options.retry, { ...usual, attemptTimeoutMs: Infinity });
  const inOnePiece: Transport = {
    send: async (request, cancellation) =>
      transport.send({ ...request, body: await body.whole() }, cancellation),
  };
  body.report(0);
  await caller.send(
    {
      operation: "assets.upload",
      route: "{upload_url}",
      method,
      url,
      auth: "none",
      storage: { headers: { "content-type": content_type }, open: openStorageAnswer },
      transport: isStreamed && canStream(transport) ? overStream(transport, { upload: body }) : inOnePiece,
    },
    // What has been read of a stream cannot be sent again.
    { ...options, retry: body.source ? { ...retry, attempts: 1 } : retry },
  );
  body.report(body.size);
}
