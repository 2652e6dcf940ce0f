// The loopback server with fixed answers. It runs in a process of its own, and ends with its parent.
import http from "node:http";
import type { AddressInfo } from "node:net";
import { entry, envelope, expiringToken, largeListLength } from "../fixtures.ts";
import { answerJobRequest } from "./job-answers.ts";
import { sendStoredFile } from "./stored-file.ts";
import { record, takeTraffic } from "./traffic.ts";

const created = envelope(entry);
const workerToken = envelope({ worker_token: expiringToken() });
let largeList: Buffer | undefined;
let url = "";
let storedBytes = 0;

function answerTo(path: string, receivedBytes: number): Buffer {
  if (path === "/v1/schedule/") return created;
  if (path.startsWith("/internal/jobs/")) return answerJobRequest(path);
  if (path === "/internal/workers/token") return workerToken;
  if (path === "/traffic") return envelope(takeTraffic());
  if (path === "/large-list") {
    largeList ??= envelope({ items: Array(largeListLength).fill(entry) });
    return largeList;
  }
  if (path === "/v1/assets/upload") return envelope({ method: "PUT", upload_url: `${url}/storage` });
  // An asset's id is its size in bytes.
  const assetId = path.match(/^\/v1\/assets\/(\d+)\/url$/)?.[1];
  if (assetId) return envelope({ url: `${url}/files/${assetId}`, expires_in: 3600 });
  if (path === "/storage") storedBytes = receivedBytes;
  return envelope(storedBytes);
}

const server = http.createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
  const { url: path = "" } = request;
  if (path.startsWith("/files/")) return sendStoredFile(response, Number(path.slice("/files/".length)));
  let receivedBytes = 0;
  request.on("data", (chunk: Buffer) => {
    receivedBytes += chunk.length;
  });
  request.on("end", () => {
    record(request, receivedBytes);
    const body = answerTo(path, receivedBytes);
    response.writeHead(200, { "content-type": "application/json", "content-length": body.length }).end(body);
  });
});

server.listen({ host: "127.0.0.1", port: 0, backlog: 1024 }, () => {
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  process.send?.(url);
});
process.on("disconnect", () => process.exit());
