import http from "node:http";
import { token as userToken } from "./fixtures.ts";
import { nodeHeaders } from "./headers.ts";

/** Sends one request, and resolves to the `data` of its answer. */
export type Send = <Data>(method: string, path: string, body?: unknown, traceId?: string) => Promise<Data>;

/** The least that a program on node:http does: it sends JSON over kept-alive connections, and parses the answer. */
export function bareHttp(url: string, token = userToken): Send {
  const { hostname, port } = new URL(url);
  const agent = new http.Agent({ keepAlive: true });
  return (method, path, body, traceId) =>
    new Promise((resolve, reject) => {
      const headers = nodeHeaders(token, body !== undefined, traceId);
      const request = http.request({ hostname, port, agent, method, path, headers }, (response) => {
        const chunks: Buffer[] = [];
        response.on("data", (chunk: Buffer) => chunks.push(chunk));
        response.on("end", () => resolve(JSON.parse(Buffer.concat(chunks).toString()).data));
      });
      request.on("error", reject).end(JSON.stringify(body));
    });
}
