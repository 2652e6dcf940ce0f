import { createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import type { Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import {
  type AssetsResource,
  type DownloadOptions,
  fileExtensionOf,
  TransportError,
  UsageError,
} from "@inoue-ai/core";
import { makeFolder } from "./make-folder.ts";
import { withPartialFile } from "./partial-file.ts";
import { moveIntoPlace } from "./replace-file.ts";

type Downloader = { assets: Pick<AssetsResource, "download"> };

/** The registered codings that change the bytes. Storage also hands back labels such as `aws-chunked` and `UTF-8`. */
const decoders = new Map<string, (() => Transform) | undefined>([
  ["gzip", createUnzip],
  ["x-gzip", createUnzip],
  ["deflate", createUnzip],
  ["br", createBrotliDecompress],
  ...["zstd", "compress", "x-compress", "aes128gcm", "dcb", "dcz", "exi", "pack200-gzip"].map(
    (coding) => [coding, undefined] as const,
  ),
]);

/**
 * Downloads an asset to a file, and gives the file's path. A path with no extension gets the asset's, such as `.png`.
 * It makes the folder, and replaces a file of that name. The name only ever holds a whole file.
 */
export async function saveAsset(
  client: { assets: Pick<AssetsResource, "download"> },
  assetId: string,
  path: string,
  options?: DownloadOptions,
): Promise<string> {
  checkArguments(client, path);
  // "shot 1.5" and "v2.0" have no extension.
  const hasExtension = /[^/\\]\.(?=\d*[a-z])[a-z\d]{2,4}$/i.test(path);
  return save(client, assetId, path, !hasExtension, options);
}

/**
 * Saves each output of a job as `saveAsset` does, and gives the paths. It always adds the extension that the bytes
 * show: `stem.png` for one output, and `stem-1.png`, `stem-2.png` for several.
 */
export async function saveOutputs(
  client: { assets: Pick<AssetsResource, "download"> },
  outputs: readonly { id: string }[],
  stem: string,
  options?: DownloadOptions,
): Promise<string[]> {
  checkArguments(client, stem);
  if (!Array.isArray(outputs) || !outputs.every((output) => typeof output?.id === "string")) {
    throw new UsageError("the outputs must be an array of assets, such as a finished job's outputs");
  }
  const paths: string[] = [];
  for (const [index, { id }] of outputs.entries()) {
    paths.push(await save(client, id, outputs.length > 1 ? `${stem}-${index + 1}` : stem, true, options));
  }
  return paths;
}

function checkArguments(client: Downloader, path: string): void {
  if (typeof client?.assets?.download !== "function") {
    throw new UsageError("the first argument must be an InoueClient, or have the assets resource");
  }
  if (typeof path !== "string" || !/[^/\\]$/.test(path)) {
    throw new UsageError('the path must name a file, such as "out/lighthouse"');
  }
}

async function save(
  client: Downloader,
  assetId: string,
  path: string,
  addsExtension: boolean,
  options: DownloadOptions | undefined,
): Promise<string> {
  await makeFolder(dirname(path));
  const { body, headers } = await client.assets.download(assetId, options);
  const labels =
    headers
      .get("content-encoding")
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? [];
  const codings = labels.filter((label) => decoders.has(label)).reverse();
  const unknown = codings.find((coding) => !decoders.get(coding));
  if (unknown) {
    await body.cancel();
    const message = `the file is stored with Content-Encoding ${unknown}, which saveAsset cannot undo: use assets.download`;
    throw new TransportError({ code: "invalid_response", message });
  }
  return withPartialFile(path, async (partial) => {
    const decoding = codings.flatMap((coding) => decoders.get(coding)?.() ?? []);
    await pipeline([body as unknown as NodeJS.ReadableStream, ...decoding, createWriteStream(partial)]);
    const start = await flush(partial);
    const target = addsExtension ? `${path}.${extensionOf(start, headers.get("content-type"))}` : path;
    await moveIntoPlace(partial, target);
    return target;
  }).catch(async (error) => {
    // If no file could be made, nothing has read the body, and its connection would stay open.
    if (!body.locked) await body.cancel().catch(() => {});
    throw error;
  });
}

/** A label can be wrong, so the bytes decide. But sound in MP4's container begins as a video does. */
function extensionOf(start: Uint8Array, contentType: string | null): string {
  const [shown, labelled] = [fileExtensionOf(undefined, start), fileExtensionOf(contentType)];
  return (shown === "mp4" && labelled === "m4a" ? labelled : (shown ?? labelled)) ?? "bin";
}

/** Writes the file through to the disk, and gives its first bytes. */
async function flush(path: string): Promise<Uint8Array> {
  const file = await open(path, "r+");
  try {
    await file.sync();
    return (await file.read(new Uint8Array(12), 0, 12, 0)).buffer;
  } finally {
    await file.close();
  }
}
