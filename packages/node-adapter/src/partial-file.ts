import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, rm, rmdir, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { codeOf } from "./error-code.ts";

/**
 * Gives `write` a temporary path from which a file can be renamed to `path`, and removes what killed saves of that path
 * have left. Each path has a folder for these beside it, so that no save has to read the whole of a large folder.
 */
export async function withPartialFile<Result>(
  path: string,
  write: (partial: string) => Promise<Result>,
  mode?: number,
): Promise<Result> {
  const hash = createHash("sha256").update(basename(path)).digest("hex").slice(0, 16);
  const folder = join(dirname(path), `.${hash}.part`);
  const partial = join(folder, `${process.pid}_${randomUUID()}`);
  try {
    await createIn(folder, partial, mode);
    return await write(partial);
  } catch (error) {
    // The system names the temporary file, or none. As for a rename, `dest` says which file was meant.
    throw error instanceof Error && "syscall" in error && error.syscall !== "rename"
      ? Object.assign(error, { dest: path })
      : error;
  } finally {
    // This fails while another save of the path is at work, or a virus scanner. The next save tidies up then.
    await tidy(folder, partial).catch(() => {});
  }
}

async function tidy(folder: string, partial: string): Promise<void> {
  await rm(partial, { force: true });
  for (const name of await readdir(folder)) {
    if (await isAbandoned(join(folder, name))) await rm(join(folder, name), { force: true });
  }
  await rmdir(folder);
}

/** Another save of the path may remove the empty folder between the two steps. */
async function createIn(folder: string, partial: string, mode: number | undefined): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await mkdir(folder, { recursive: true });
      return await writeFile(partial, "", { mode });
    } catch (error) {
      if (codeOf(error) !== "ENOENT" || tries === 5) throw error;
    }
  }
}

/** A process id can be reused, as in a container that restarts. So a file from before this process began counts too. */
async function isAbandoned(partial: string): Promise<boolean> {
  const pid = Number.parseInt(basename(partial), 10);
  const changedAt = (await stat(partial).catch(() => undefined))?.mtimeMs ?? 0;
  if (pid === process.pid) return changedAt < Date.now() - process.uptime() * 1000;
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
