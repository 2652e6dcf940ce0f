import { stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { FinishedJob } from "@inoue-ai/core";
import { moveIntoPlace } from "@inoue-ai/node-adapter/internal";
import { sentenceOf } from "../errors.ts";
import type { Waiting } from "../outage.ts";
import { note } from "../terminal/notes.ts";
import { checkOutFolder } from "./check-out.ts";
import { stemOf } from "./file-names.ts";
import { saveJob } from "./save-job.ts";

/** Where `--out` puts one job's files. Without a `stem` it names only a folder. */
export interface Destination {
  folder: string;
  stem?: string;
}

/** What saving one job needs to know. */
interface Delivery {
  job: FinishedJob;
  /** The stem for a destination that has none. */
  name: string;
  isInput(path: string): boolean | Promise<boolean>;
}

/** Reads `--out`, and refuses one that cannot be written to. Call it before anything is paid for. */
export async function destinationOf(out = "./"): Promise<Destination> {
  if (/[/\\]$/.test(out) || (await stat(out).catch(() => undefined))?.isDirectory()) {
    await checkOutFolder(out);
    return { folder: out };
  }
  // The extension comes from the file's bytes.
  const stem = out.replace(/(?<=[^/\\])\.(png|jpe?g|webp|gif|mp4)$/i, "");
  await checkOutFolder(dirname(out), basename(stem));
  return { folder: dirname(out), stem };
}

/**
 * Saves a job's files, and gives their paths. A file's whole name is known only once it is here, so it arrives under a
 * name with the job's id. It keeps that one if the name that the user chose is an input's, or cannot be replaced.
 */
export async function saveTo(
  waiting: Waiting,
  { folder, stem }: Destination,
  { job, name, isInput }: Delivery,
): Promise<string[]> {
  if (stem === undefined) return saveJob(waiting, job.outputs, join(folder, stemOf(name)));
  const spare = join(folder, `${stemOf(basename(stem))}-${stemOf(job.id.slice(0, 8))}`);
  const paths: string[] = [];
  for (const arrived of await saveJob(waiting, job.outputs, spare)) {
    const wanted = stem + arrived.slice(spare.length);
    const obstacle = (await isInput(wanted))
      ? `${wanted} is an input of the job, so it is not replaced.`
      : await moveIntoPlace(arrived, wanted).catch(sentenceOf);
    if (obstacle) note(`${obstacle} The new file is ${arrived}.`);
    paths.push(obstacle ? arrived : wanted);
  }
  return paths;
}
