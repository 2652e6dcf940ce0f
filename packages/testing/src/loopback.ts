import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo, Socket } from "node:net";
import type { Certificate } from "./certificate.ts";

export interface LoopbackServer {
  url: string;
  /** The connections that are open now. */
  sockets: ReadonlySet<Socket>;
  close(): Promise<void>;
}

export async function listenOnLoopback(
  listener: http.RequestListener,
  { port = 0, tls }: { port?: number | undefined; tls?: Certificate | undefined } = {},
): Promise<LoopbackServer> {
  // A large upload takes longer than Node's five minutes for a request.
  const options = { requestTimeout: 0 };
  const server = tls
    ? https.createServer({ ...options, ...tls }, listener)
    : http.createServer(options, listener);
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sockets,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
