import { once } from "node:events";
import type { BigIntStats } from "node:fs";
import { rm } from "node:fs/promises";
import { connect, createServer, type Server } from "node:net";

/**
 * Node cannot lock a file, and a lock file outlives a process that is killed. So the lock is a local socket that is
 * named after the file, which the system frees when its process ends. It gives nothing if another process has it.
 */
export async function lockFile({ dev, ino }: BigIntStats): Promise<(() => Promise<unknown>) | undefined> {
  const name = `inoue-journal-${dev}-${ino}`;
  const servers: Server[] = [];
  const unlock = (): Promise<unknown> => Promise.all(servers.map((server) => once(server.close(), "close")));
  try {
    for (const path of pathsOf(name)) {
      const server = await listenIfFree(path);
      if (!server) return void (await unlock());
      servers.push(server);
    }
  } catch (error) {
    // Deno may have no permission for sockets. A journal's own checks still stop a second writer, at its first entry.
    if (!["NotCapable", "PermissionDenied"].includes((error as Error).name)) throw error;
  }
  return unlock;
}

function pathsOf(name: string): string[] {
  // Node 20 pads a name to its full length, and other runtimes do not, so only a full one is the same in all.
  // The short one is what earlier releases take.
  if (process.platform === "linux") return [`\0${name}`.padEnd(107, "-"), `\0${name}`];
  return [process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `/tmp/${name}`];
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
