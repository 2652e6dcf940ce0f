// The loopback server with fixed answers. It runs in a process of its own, and ends with its parent.
import http from "node:http";
import type { AddressInfo } from "node:net";
import { entry, envelope } from "./fixtures.ts";

const created = envelope(entry);
const lists = new Map<string, Buffer>();

function listOf(megabytes: string): Buffer {
  const count = Math.round((Number(megabytes) * 1e6) / JSON.stringify(entry).length);
  const list = lists.get(megabytes) ?? envelope({ items: Array(count).fill(entry) });
  lists.set(megabytes, list);
  return list;
}

function answerTo(path: string, receivedBytes: number): Buffer {
  if (path === "/v1/schedule/") return created;
  if (path.startsWith("/list/")) return listOf(path.slice("/list/".length));
  if (path === "/v1/assets/upload") return envelope({ method: "PUT", upload_url: `${url}/storage` });
  if (path === "/storage") storedBytes = receivedBytes;
  return envelope(storedBytes);
}

let url = "";
let storedBytes = 0;

const server = http.createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
  let receivedBytes = 0;
  request.on("data", (chunk: Buffer) => {
    receivedBytes += chunk.length;
  });
  request.on("end", () => {
    const body = answerTo(request.url ?? "", receivedBytes);
    response.writeHead(200, { "content-type": "application/json", "content-length": body.length }).end(body);
  });
});

server.listen({ host: "127.0.0.1", port: 0, backlog: 1024 }, () => {
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  process.send?.(url);
});
process.on("disconnect", () => process.exit());
