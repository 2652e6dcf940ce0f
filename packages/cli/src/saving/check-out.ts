import { mkdir, mkdtemp, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve, sep } from "node:path";
import { codeOf } from "@inoue-ai/node-adapter/internal";
import { CommandError, fileFaultOf } from "../errors.ts";
import { windowsFaultOf } from "./file-names.ts";

/**
 * Refuses an `--out` in which no file can be saved, before anything is spent. `folder` need not exist, and is not made.
 * Pass `fileName` if the user chose that too.
 */
export async function checkOutFolder(folder: string, fileName?: string): Promise<void> {
  const shown = fileName === undefined ? folder : join(folder, fileName);
  const refuse = (cause: string): never => {
    throw new CommandError(`--out cannot be used: ${cause}.`);
  };
  const existing = await nearestExisting(resolve(folder));
  if (!existing) return refuse(`the drive of ${shown} is not there`);
  if (!existing.isFolder) {
    const file = existing.path === resolve(folder) ? folder : existing.path;
    throw new CommandError(`--out must be a folder, and ${file} is a file.`);
  }
  const missing = relative(existing.path, resolve(folder)).split(sep).filter(Boolean);
  if (process.platform === "win32") {
    const fault = [...missing, fileName ?? ""].map(windowsFaultOf).find(Boolean);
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
async function tryToWrite(parent: string, folders: string[], fileName = "file"): Promise<void> {
  const trial = await mkdtemp(join(parent, ".inoue-"));
  try {
    await mkdir(join(trial, ...folders), { recursive: true });
    await writeFile(join(trial, ...folders, fileName), "trial");
  } finally {
    // A virus scanner may still have the file open, which says nothing against the folder.
    await rm(trial, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}
