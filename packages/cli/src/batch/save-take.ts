import { basename, join } from "node:path";
import type { AssetPublic } from "@inoue-ai/core";
import type { Waiting } from "../outage.ts";
import { saveJob } from "../saving/save-job.ts";
import { type Folder, stemsOf } from "./folder.ts";
import type { Saved } from "./records.ts";
import { describeInput, orderKey, type Result } from "./results.ts";

/** Saves the outputs of a row's job, records them, and gives the files' names. */
export async function saveTake(
  run: Waiting & { folder: Folder },
  result: Result,
  job: string,
  assets: AssetPublic[],
): Promise<string[]> {
  const { folder } = run;
  // This refuses a job that has no outputs.
  if (assets.length === 0) return saveJob(run, assets, folder.path);
  const { row, take, credits, order } = result;
  const key = orderKey(result);
  const before = folder.records.saved.get(key);
  const own =
    before?.job === job && before.outputs.length === assets.length && !before.isStemFree ? before : undefined;
  const stem = own?.stem ?? folder.freeStem(take === 1 ? row.key : `${row.key}-take${take}`, assets.length);
  const outputs = assets.map(({ id }) => id);
  const saved: Saved = {
    key,
    job,
    credits,
    outputs,
    stem,
    files: [],
    input: describeInput(order?.draft ?? row.draft),
  };
  // A run that is killed while it saves must know the files for its own when it comes back.
  if (!own) folder.records.add(saved);

  const files: string[] = [];
  try {
    for (const [at, each] of stemsOf(stem, assets.length).entries()) {
      // Only what is missing is fetched again, since the user may have retouched the rest.
      const kept = own?.files[at];
      const paths =
        kept && folder.has(kept)
          ? [kept]
          : await saveJob(run, assets.slice(at, at + 1), join(folder.path, each));
      files.push(...paths.map((path) => basename(path)));
    }
  } catch (error) {
    if (!own && files.length === 0) folder.records.add({ ...saved, isStemFree: true });
    throw error;
  }
  folder.records.add({ ...saved, files, sizes: files.map((name) => folder.sizeOf(name)) });
  return files;
}
