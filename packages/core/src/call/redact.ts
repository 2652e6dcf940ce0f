import type { TransportRequest } from "../transport.ts";

/** A shorter secret would match ordinary words, and so garble the message and give itself away. */
const shortestSecret = 8;

/** Blanks whatever in `request` is secret: headers and JSON fields by their names, and a presigned query. */
export function redact(text: string, { url, headers, body }: TransportRequest): string {
  const secrets = Object.entries(headers)
    .filter(([name]) => /auth|token|secret|key|cookie|bootstrap/.test(name))
    .map(([, value]) => value.replace(/^(bearer|basic) /i, ""));

  if (typeof body === "string") {
    const fields = /(?:token|secret|password|recovery_code|webhook_url)":("(?:[^"\\]|\\.){0,4096}")/g;
    for (const [, json = ""] of body.matchAll(fields)) secrets.push(json.slice(1, -1), JSON.parse(json));
  } else if (body) {
    const { href, search, searchParams } = new URL(url);
    secrets.push(href, ...search.split(/[?&][^=]*=/));
    searchParams.forEach((value) => void secrets.push(value));
  }

  return secrets.reduce(
    (result, secret) => (secret.length < shortestSecret ? result : result.replaceAll(secret, "[redacted]")),
    text,
  );
}

/**
 * HTTP libraries hang requests, sockets and URLs on their errors. This gives `error` itself if it holds
 * nothing of that kind, and otherwise a copy with its plain fields alone.
 */
export function safeCause(error: unknown, blank: (text: string) => string, depth = 0): unknown {
  if (typeof error === "string") return blank(error);
  if (typeof error !== "object" || error === null) return error;
  if (depth > 4) return undefined;

  const fields: Record<string, unknown> = {};
  let isSafe = true;
  for (const key of ["name", "message", ...Object.getOwnPropertyNames(error)]) {
    const value = (error as Record<string, unknown>)[key];
    if (key === "cause" || typeof value !== "object") fields[key] = safeCause(value, blank, depth + 1);
    isSafe &&= fields[key] === value;
  }
  return isSafe ? error : Object.assign(new Error(), fields);
}
