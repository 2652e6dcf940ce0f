import type { ServerResponse } from "node:http";

/** What the responses of Express and Fastify have in common. A test's mock may lack the optional ones. */
interface Reply {
  status(code: number): Reply;
  header?(name: string, value: string): unknown;
  removeHeader?(name: string): unknown;
  send(body: unknown): unknown;
}

/** Express's response, Fastify's reply, or Node's own response, which is all that middleware has on Fastify. */
export type HttpResponse = (ServerResponse & Reply) | (Reply & { raw: ServerResponse }) | ServerResponse;

/** An answer to send in place of the one that a route had in mind. */
export interface JsonAnswer {
  status: number;
  headers: Record<string, string>;
  body: object;
}

/** These describe the body that the route meant to send. Others, such as those of CORS, still hold. */
const bodyHeaders = [
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-length",
  "content-range",
  "etag",
  "last-modified",
];

/** Answers with JSON, whatever the route has prepared. An answer that has already begun is cut off. */
export function answerWithJson(response: HttpResponse, { status, headers, body }: JsonAnswer): void {
  const raw = "raw" in response ? response.raw : response;
  if (raw.headersSent) {
    // Ending it would pass half an answer off as whole.
    raw.destroy?.();
    return;
  }
  for (const name of bodyHeaders) {
    response.removeHeader?.(name);
    raw.removeHeader?.(name);
  }
  const allHeaders = { ...headers, "content-type": "application/json; charset=utf-8" };
  if ("send" in response) {
    for (const [name, value] of Object.entries(allHeaders)) response.header?.(name, value);
    response.status(status).send(body);
  } else {
    response.writeHead(status, allHeaders).end(JSON.stringify(body));
  }
}
