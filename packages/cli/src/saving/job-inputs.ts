import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import type { Job } from "@inoue-ai/core";
import { takesAssets } from "../input/references.ts";
import type { Waiting } from "../outage.ts";

/**
 * Whether a file is one that an earlier command uploaded for this job. Only its bytes can tell, since an asset has no
 * path. If an input cannot be fetched, the answer is yes, which costs the user a name and not a photo.
 */
export async function isInputOf({ client, signal }: Waiting, job: Job, path: string): Promise<boolean> {
  const ids = assetIdsIn(job.input_json);
  if (ids.length === 0 || !existsSync(path)) return false;
  try {
    const own = await hashOf(createReadStream(path));
    for (const id of ids) {
      const { body } = await client.assets.download(id, { signal });
      if ((await hashOf(body)) === own) return true;
    }
    return false;
  } catch {
    return true;
  }
}

/** The shape of `input_json` is not published, so this looks at every depth. */
function assetIdsIn(input: unknown, field = ""): string[] {
  if (typeof input === "string") return input && takesAssets(field) ? [input] : [];
  if (Array.isArray(input)) return input.flatMap((item) => assetIdsIn(item, field));
  if (typeof input !== "object" || input === null) return [];
  return Object.entries(input).flatMap(([name, value]) => assetIdsIn(value, name));
}

async function hashOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
