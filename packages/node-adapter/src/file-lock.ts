import type { BigIntStats } from "node:fs";
import { readFile } from "node:fs/promises";
import { lockFolder } from "./folder-lock.ts";
import { listen, probe, type Unlock } from "./local-socket.ts";

/**
 * Node cannot lock a file, and a lock file outlives a process that is killed. So the lock is a local socket that is
 * named after the file, which the system frees when its process ends. It gives nothing if another process has it.
 */
export async function lockFile({ dev, ino }: BigIntStats): Promise<Unlock | undefined> {
  const name = `inoue-journal-${dev}-${ino}`;
  try {
    if (process.platform === "linux") return await lockAbstractName(name);
    if (process.platform === "win32") return await listen(`\\\\.\\pipe\\${name}`);
    return await lockFolder(`/tmp/${name}.lock`);
  } catch (error) {
    // Deno may have no permission for sockets. A journal's own checks still stop a second writer, at its first entry.
    if (["NotCapable", "PermissionDenied"].includes((error as Error).name)) return async () => {};
    throw error;
  }
}

async function lockAbstractName(name: string): Promise<Unlock | undefined> {
  const unlock = await listen(`\0${name}`);
  return unlock && (await isTakenInOtherForm(name)) ? void (await unlock()) : unlock;
}

/**
 * The libuv that comes with Node 20 pads a socket's name with NULs to 108 bytes. Other runtimes do not, and Bun refuses
 * so long a name, so no name is the same in all. Each therefore takes its own form first, and then looks for the other.
 */
async function isTakenInOtherForm(name: string): Promise<boolean> {
  // Deno reads /proc only with every permission.
  if (process.versions.deno) return (await probe(`\0${name}`.padEnd(108, "\0"))) === "answered";
  const sockets = await readFile("/proc/net/unix", "latin1").catch(() => "");
  return new Set(sockets.match(new RegExp(`@${name}[@\\0]*$`, "gm"))).size > 1;
}
