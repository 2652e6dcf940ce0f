import { once } from "node:events";
import { createServer, type Server } from "node:http";

/**
 * `/livez` answers for as long as the event loop turns: a restart would not mend the Backend or Redis.
 * `/readyz` says whether the worker can take jobs.
 */
export async function serveProbes(port: number, readStatus: () => { ready: boolean }): Promise<Server> {
  const server = createServer(({ url }, response) => {
    const status = readStatus();
    const codes: Record<string, number> = { "/livez": 200, "/readyz": status.ready ? 200 : 503 };
    response.writeHead(codes[url ?? ""] ?? 404, { "content-type": "application/json", connection: "close" });
    response.end(JSON.stringify(status));
  });
  await once(server.listen(port), "listening");
  return server;
}
