import { randomUUID } from "node:crypto";

/** What our client sends on `fetch`, which adds a user agent and the encodings by itself. */
export function fetchHeaders(
  token: string,
  hasBody: boolean,
  traceId: string = randomUUID(),
): Record<string, string> {
  const headers: Record<string, string> = {
    accept: "application/json",
    authorization: `Bearer ${token}`,
    "x-trace-id": traceId,
  };
  if (hasBody) headers["content-type"] = "application/json";
  return headers;
}

/** What our client sends on node:http and undici. */
export function nodeHeaders(token: string, hasBody: boolean, traceId?: string): Record<string, string> {
  const headers = fetchHeaders(token, hasBody, traceId);
  headers["user-agent"] = "inoue-ai-sdk-typescript";
  headers["accept-encoding"] = "gzip, br";
  return headers;
}
