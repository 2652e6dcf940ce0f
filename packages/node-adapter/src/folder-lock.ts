import { randomBytes } from "node:crypto";
import { mkdir, readdir, rename, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { codeOf } from "./error-code.ts";
import { listen, probe, type Unlock } from "./local-socket.ts";

/** What a rename answers if the folder is held. In /tmp, another user's folder gives one of the last two. */
const heldCodes = ["ENOTEMPTY", "EEXIST", "EPERM", "EACCES"];

/**
 * A lock for systems, such as macOS, on which a socket's name is a file that outlives a killed process. The lock is a
 * folder with its holder's socket in it. A rename can replace a folder only while that is empty, so one taker wins.
 * Each socket has a name of its own, so whoever clears a dead one away can never remove its successor.
 */
export async function lockFolder(folder: string): Promise<Unlock | undefined> {
  const name = randomBytes(6).toString("hex");
  const candidate = `${folder}.${name}`;
  let close: Unlock | undefined;
  try {
    await mkdir(candidate);
    close = await listen(join(candidate, name));
    await clearDeadHolder(folder);
    await rename(candidate, folder);
  } catch (error) {
    await close?.();
    await rm(candidate, { recursive: true, force: true });
    if (close && heldCodes.includes(codeOf(error))) return undefined;
    throw error;
  }
  return async () => {
    await rm(join(folder, name), { force: true });
    // This fails if the next holder has moved in already.
    await rmdir(folder).catch(() => {});
    await close?.();
  };
}

async function clearDeadHolder(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    if ((await probe(join(folder, name))) === "ECONNREFUSED") await rm(join(folder, name), { force: true });
  }
}
