import type { Middleware, TransportRequest, TransportResponse } from "@inoue-ai/core";
import { PrivateText } from "./private-text.ts";

/** One request and its answer, as they were on the wire. */
export interface Exchange {
  request: TransportRequest;
  response: TransportResponse;
  /** The answer's body, if that is JSON. */
  json: unknown;
  /** The least and the most by which the Backend's clock is ahead of ours, if the answer has a `Date`. */
  skewMs: [least: number, most: number] | undefined;
}

const secretHeaders = ["authorization", "x-admin-token", "x-worker-bootstrap"];

/** Sees each exchange before the client does, since the client smooths over much of what the checks look for. */
export class Traffic {
  readonly privateText = new PrivateText();

  readonly #last = new Map<string, Exchange>();

  readonly middleware: Middleware = async (request, next, { operation }) => {
    const sentAt = Date.now();
    const response = await next(request);
    const json = parse(response.body);
    // `Date` has whole seconds, and was written at some time during the request.
    const date = Date.parse(response.headers.date ?? "");
    const skewMs: Exchange["skewMs"] = date ? [date - Date.now(), date + 1000 - sentAt] : undefined;
    for (const name of secretHeaders) this.privateText.add(request.headers[name]?.replace(/^Bearer /, ""));
    this.privateText.addFrom(json);
    this.#last.set(operation, { request, response, json, skewMs });
    return response;
  };

  /** The newest exchange of a method, such as `auth.me`. */
  last(operation: string): Exchange | undefined {
    return this.#last.get(operation);
  }
}

function parse(body: string): unknown {
  try {
    return JSON.parse(body.replace(/^\ufeff/, ""));
  } catch {
    return undefined;
  }
}
