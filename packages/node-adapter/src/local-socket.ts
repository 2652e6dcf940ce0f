import { once } from "node:events";
import { connect, createServer } from "node:net";
import { codeOf } from "./error-code.ts";

/** Gives a lock up. */
export type Unlock = () => Promise<unknown>;

/** Listens under a name, which the system frees when this process ends. It gives nothing if the name is taken. */
export async function listen(path: string): Promise<Unlock | undefined> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen({ path, exclusive: true }), "listening");
    return () => once(server.close(), "close");
  } catch (error) {
    if (codeOf(error) === "EADDRINUSE") return undefined;
    throw error;
  }
}

/** Connects to a name, and gives `answered`, or else the code of the failure. */
export async function probe(path: string): Promise<string> {
  const socket = connect(path);
  return once(socket, "connect")
    .then(() => "answered", codeOf)
    .finally(() => socket.destroy());
}
