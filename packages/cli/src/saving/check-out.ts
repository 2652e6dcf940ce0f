import { mkdir, mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { codeOf } from "@inoue-ai/node-adapter/internal";
import { CommandError, fileFaultOf } from "../errors.ts";
import { windowsFaultOf } from "./file-names.ts";

/**
 * Refuses an `--out` in which no file can be saved, before anything is spent. `folder` need not exist, and is not made.
 * Pass `stem` if the user chose the name of the files too.
 */
export async function checkOutFolder(folder: string, stem?: string): Promise<void> {
  const shown = stem === undefined ? folder : join(folder, stem);
  // With the longest ending that a job's files get.
  const fileName = `${stem ?? "file"}-10.webp`;
  const refuse = (cause: string): never => {
    throw new CommandError(`--out cannot be used: ${cause}.`);
  };
  const existing = await nearestExisting(resolve(folder));
  if (!existing) return refuse(`the drive of ${shown} is not there`);
  if (!existing.isFolder) {
    const isOut = stem === undefined && existing.path === resolve(folder);
    const file = isAbsolute(folder) ? existing.path : relative(".", existing.path);
    throw new CommandError(
      isOut ? `--out must be a folder, and ${folder} is a file.` : `${file} is a file, and not a folder.`,
    );
  }
  const missing = relative(existing.path, resolve(folder)).split(sep).filter(Boolean);
  if (process.platform === "win32") {
    const fault = [...missing, ...(stem ? [`${stem}.png`] : [])].map(windowsFaultOf).find(Boolean);
    if (fault) refuse(fault);
  }
  await tryToWrite(existing.path, missing, fileName).catch((error) =>
    refuse(`${shown} ${fileFaultOf(error) ?? `is not a name that this disk takes (${codeOf(error)})`}`),
  );
}

async function nearestExisting(path: string): Promise<{ path: string; isFolder: boolean } | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (found) return { path, isFolder: found.isDirectory() };
  return dirname(path) === path ? undefined : nearestExisting(dirname(path));
}

/** Only a real write tells: permissions say nothing of a full disk, of Windows' access lists, or of a USB stick's names. */
async function tryToWrite(parent: string, folders: string[], fileName: string): Promise<void> {
  const trial = await mkdtemp(join(parent, ".inoue-"));
  try {
    await mkdir(join(trial, ...folders), { recursive: true });
    await writeFile(join(trial, ...folders, fileName), "trial");
  } finally {
    // A virus scanner may still have the file open, which says nothing against the folder.
    await rm(trial, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}
