import { once } from "node:events";
import type { BigIntStats } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { connect, createServer, type Server } from "node:net";

/**
 * Node cannot lock a file, and a lock file outlives a process that is killed. So the lock is a local socket that is
 * named after the file, which the system frees when its process ends. It gives nothing if another process has it.
 */
export async function lockFile({ dev, ino }: BigIntStats): Promise<(() => Promise<unknown>) | undefined> {
  const name = `inoue-journal-${dev}-${ino}`;
  const path =
    { linux: `\0${name}`, win32: `\\\\.\\pipe\\${name}` }[process.platform as string] ?? `/tmp/${name}`;
  try {
    const server = await listenIfFree(path);
    if (!server) return undefined;
    const unlock = (): Promise<unknown> => once(server.close(), "close");
    return process.platform === "linux" && (await isTakenInOtherForm(name)) ? void (await unlock()) : unlock;
  } catch (error) {
    // Deno may have no permission for sockets. A journal's own checks still stop a second writer, at its first entry.
    if (["NotCapable", "PermissionDenied"].includes((error as Error).name)) return async () => {};
    throw error;
  }
}

/**
 * The libuv that comes with Node 20 pads a socket's name with NULs to 108 bytes. Other runtimes do not, and Bun refuses
 * so long a name, so no name is the same in all. Each therefore takes its own form first, and then looks for the other.
 */
async function isTakenInOtherForm(name: string): Promise<boolean> {
  // Deno reads /proc only with every permission.
  if (process.versions.deno) return isAnswered(`\0${name}`.padEnd(108, "\0"));
  const sockets = await readFile("/proc/net/unix", "latin1").catch(() => "");
  return new Set(sockets.match(new RegExp(`@${name}[@\\0]*$`, "gm"))).size > 1;
}

async function listenIfFree(path: string): Promise<Server | undefined> {
  const server = await listen(path);
  // A name that is a file is left behind by a process that is killed.
  if (server || !path.startsWith("/") || (await isAnswered(path))) return server;
  await rm(path, { force: true });
  return listen(path);
}

async function listen(path: string): Promise<Server | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen({ path, exclusive: true }), "listening");
    return server;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return undefined;
    throw error;
  }
}

async function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
