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
  const nameless = { linux: `\0${name}`, win32: `\\\\.\\pipe\\${name}` }[process.platform as string];
  const path = nameless ?? `/tmp/${name}`;
  let server = await listen(path);
  // Other systems keep a socket's name in a file, which a dead process leaves behind.
  if (!server && !nameless && !(await isAnswered(path))) {
    await rm(path, { force: true });
    server = await listen(path);
  }
  return server && (() => once(server.close(), "close"));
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
