import { openAsBlob } from "node:fs";
import { type TransferCosts, watchTransfer } from "../memory.ts";
import { ourClient } from "../ours.ts";
import type { Subject } from "../subject.ts";

/** What it costs to upload `file` as a file-backed Blob. */
export async function measure({ name, url, file }: Subject & { file: string }): Promise<TransferCosts> {
  const client = await ourClient(name, url);
  const params = { filename: "video.mp4", content_type: "video/mp4" };
  await client.assets.upload(new Blob(["warm-up"]), params);
  const blob = await openAsBlob(file);
  const costs = await watchTransfer(() => client.assets.upload(blob, params));
  if ((await client.request("GET", "/stored")).data !== blob.size) {
    throw new Error("the upload did not arrive whole");
  }
  return costs;
}
