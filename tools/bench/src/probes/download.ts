import { stat, writeFile } from "node:fs/promises";
import { type TransferCosts, watchTransfer } from "../memory.ts";
import { ourClient } from "../ours.ts";
import type { Subject } from "../subject.ts";

/** What it costs to download 1 GB into `file`. */
export async function measure({ name, url, file }: Subject & { file: string }): Promise<TransferCosts> {
  const client = await ourClient(name, url);
  async function download(bytes: number): Promise<void> {
    // To the server, an asset's id is its size.
    const { body } = await client.assets.download(String(bytes));
    await writeFile(file, body ?? "");
    if ((await stat(file)).size !== bytes) throw new Error("the download did not arrive whole");
  }
  await download(1000);
  return watchTransfer(() => download(1e9));
}
