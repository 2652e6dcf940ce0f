import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { PassThrough, type Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import {
  type AssetsResource,
  type DownloadOptions,
  fileExtensionOf,
  TransportError,
  UsageError,
} from "@inoue-ai/core";

const decoders = new Map<string, () => Transform>([
  ["identity", () => new PassThrough()],
  ["gzip", createUnzip],
  ["x-gzip", createUnzip],
  ["deflate", createUnzip],
  ["br", createBrotliDecompress],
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
  if (typeof client?.assets?.download !== "function") {
    throw new UsageError("the first argument must be an InoueClient, or have the assets resource");
  }
  if (typeof path !== "string" || !/[^/\\]$/.test(path)) {
    throw new UsageError('the path must name a file, such as "out/lighthouse"');
  }
  await mkdir(dirname(path), { recursive: true });
  const { body, headers } = await client.assets.download(assetId, options);
  const encoding = headers.get("content-encoding")?.toLowerCase() || "identity";
  const decode = decoders.get(encoding);
  if (!decode) {
    await body.cancel();
    const message = `the file is stored with Content-Encoding ${encoding}, which saveAsset cannot undo: use assets.download`;
    throw new TransportError({ code: "invalid_response", message });
  }
  // In the same folder, since a rename is atomic only within one file system.
  const partial = join(dirname(path), `.${randomUUID()}.part`);
  try {
    await pipeline(body, decode(), createWriteStream(partial));
    const start = await flush(partial);
    // "shot 1.5" and "v2.0" have no extension.
    const hasExtension = /[^/\\]\.(?=\d*[a-z])[a-z\d]{2,4}$/i.test(path);
    const target = hasExtension
      ? path
      : `${path}.${fileExtensionOf(headers.get("content-type"), start) ?? "bin"}`;
    await rename(partial, target);
    return target;
  } catch (error) {
    await rm(partial, { force: true });
    throw error;
  }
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
