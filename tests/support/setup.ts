import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { InoueClient } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { startBackend } from "@inoue-ai/testing";
import { onTestFinished } from "vitest";

const quickRetry = { baseDelayMs: 1, maxDelayMs: 2 };

export const post = {
  model_id: "model",
  platform_id: "platform",
  content_type_id: "content-type",
  scheduled_for: "2027-03-01T09:30:00Z",
};

/** A client that is closed when the test ends. */
export function clientFor(baseUrl, options = {}) {
  const client = new InoueClient({ baseUrl, transport: nodeTransport(), retry: quickRetry, ...options });
  onTestFinished(() => client.close());
  return client;
}

export async function localBackend(options) {
  const backend = await startBackend(options);
  onTestFinished(() => backend.close());
  return backend;
}

/** A local Backend, and a client with a worker's token for it. */
export async function connected(options = {}) {
  const backend = await localBackend();
  return {
    backend,
    client: clientFor(backend.url, { accessToken: await backend.createToken("worker"), ...options }),
  };
}

export function requestsTo(backend, operation) {
  return backend.requests.filter((request) => request.operation === operation);
}

/** A bare server, for answers that the local Backend would never give. */
export async function serve(handler, { tls, ...settings } = {}) {
  const requests = [];
  const sockets = new Set();
  const listener = (request, response) => {
    requests.push(request);
    request.resume().on("end", () => handler(request, response, requests.length));
  };
  const server = Object.assign(
    tls ? https.createServer(tls, listener) : http.createServer(listener),
    settings,
  );
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${server.address().port}`,
    server,
    requests,
    sockets,
    close,
  };
}

export async function closedPort() {
  const { url, close } = await serve(() => {});
  await close();
  return url;
}

export function ok(response, data = {}, meta = {}) {
  response.end(JSON.stringify({ ok: true, data, meta }));
}

/** The error that a promise rejects with. It fails the test if there is none. */
export function failure(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** A pino-shaped logger that keeps its lines. */
export function memoryLogger() {
  const lines = [];
  const at = (level) => (fields) => lines.push({ level, ...fields });
  return { lines, debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
