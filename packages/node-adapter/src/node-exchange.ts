import type http from "node:http";
import type { TLSSocket } from "node:tls";
import { type Cancellation, networkError } from "@inoue-ai/core";
import type { Outgoing } from "./outgoing.ts";
import type { Receive, Receiver } from "./receiver.ts";
import { responseHeaders } from "./response-headers.ts";
import type { SocketPool } from "./socket-pool.ts";

export interface ExchangePlan<Result> {
  body: Outgoing["body"];
  receive: Receive<Result>;
  cancellation: Cancellation;
  /** Absent with the user's own agent. */
  pool: SocketPool | undefined;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Writes one request's body, and hands its answer to a receiver. */
export function exchange<Result>(request: http.ClientRequest, plan: ExchangePlan<Result>): void {
  const { body, receive, cancellation, pool, resolve, reject } = plan;
  const startedAt = Date.now();
  let receiver: Receiver | undefined;
  let isOver = false;
  let tunnelStatus = 200;

  function fail(cause: unknown): void {
    if (isOver) return;
    isOver = true;
    request.destroy();
    const error = networkError(cause, tunnelStatus !== 200 || hasNoConnection(request));
    receiver?.destroy(error);
    reject(error);
  }

  function finish(): void {
    isOver = true;
    // A server can refuse an upload without reading it.
    if (!request.writableFinished) request.destroy();
  }

  request.on("error", fail);
  // https-proxy-agent tells of the proxy's answer here, and then plays a refusal back as if it were the server's.
  request.on("proxyConnect", ({ statusCode }: { statusCode: number }) => {
    tunnelStatus = statusCode;
  });
  request.on("response", (response) => {
    if (tunnelStatus !== 200)
      return fail(new Error(`the proxy refused the tunnel with status ${tunnelStatus}`));
    const { socket, statusCode = 0 } = response;
    const headers = responseHeaders(response.headers);
    const flow = { resolve, finish, fail, pause: () => response.pause(), resume: () => response.resume() };
    const started = receive(statusCode, headers, flow);
    receiver = started;
    response.on("error", fail);
    response.on("data", (chunk: Buffer) => started.write(chunk));
    response.on("end", () => {
      // Bun 1.3 also says this of an answer that we cut short.
      if (isOver) return;
      pool?.release(socket, startedAt, headers["keep-alive"]);
      started.end();
    });
  });
  cancellation.onAbort((reason) => {
    if (!isOver && isUnsent(request)) cancellation.markUnsent?.();
    fail(reason);
  });

  if (isOver) return;
  if (typeof body === "object" && Symbol.asyncIterator in body) writeChunks(body, request).catch(fail);
  else request.end(body);
}

/** Waits for each chunk to leave before reading the next, so that memory stays flat. */
async function writeChunks(chunks: AsyncIterable<Uint8Array>, request: http.ClientRequest): Promise<void> {
  let resume: (() => void) | undefined;
  request.on("drain", () => resume?.()).on("close", () => resume?.());
  for await (const chunk of chunks) {
    if (request.destroyed) return;
    if (request.write(chunk)) continue;
    await new Promise<void>((resolve) => {
      resume = resolve;
    });
  }
  request.end();
}

// Bun and Deno imitate node:http, and their sockets prove nothing.
const isNode = !process.versions.bun && !process.versions.deno;

/** True while the request waits for a socket, for the connection, or for the TLS handshake. */
function isUnsent(request: http.ClientRequest): boolean {
  return hasNoConnection(request) || (isNode && request.socket?.connecting === true);
}

/** An agent that fails to make a connection, such as a proxy's tunnel, never hands a socket over. */
function hasNoConnection(request: http.ClientRequest): boolean {
  return (isNode && !request.socket) || isShakingHands(request);
}

/** Node sets one of these two fields when the handshake ends, and only then writes the request. */
function isShakingHands({ socket }: http.ClientRequest): boolean {
  const tls = socket as TLSSocket | null;
  return isNode && tls?.encrypted === true && tls.authorized === false && tls.authorizationError === null;
}
