import type { IncomingHttpHeaders, IncomingMessage } from "node:http";

/** For each route, how many requests came, the bytes of their bodies, and the headers of the last. */
export type Traffic = Record<string, { requests: number; bodyBytes: number; headers: IncomingHttpHeaders }>;

/** The benchmark's own route, and those that a worker calls by the clock, whatever its jobs. */
const uncounted = /^\/(traffic|internal\/workers\/)/;
const uuid = /[\da-f-]{36}/;

let traffic: Traffic = {};

export function record({ method, url = "", headers }: IncomingMessage, bodyBytes: number): void {
  if (uncounted.test(url)) return;
  const route = `${method} ${url.replace(uuid, "{id}")}`;
  traffic[route] ??= { requests: 0, bodyBytes: 0, headers };
  traffic[route].requests++;
  traffic[route].bodyBytes += bodyBytes;
  traffic[route].headers = headers;
}

/** Gives what has come since the last time. A trace id is random, so only its form is kept. */
export function takeTraffic(): Traffic {
  const taken = traffic;
  traffic = {};
  for (const { headers } of Object.values(taken)) {
    if (headers["x-trace-id"]) headers["x-trace-id"] = String(headers["x-trace-id"]).replace(uuid, "{id}");
  }
  return taken;
}
