import { TransportError, type TransportErrorCode } from "../errors.ts";
import { parseUrl } from "../request/url.ts";
import type { TransportRequest } from "../transport.ts";

/** A shorter secret would match ordinary words, and so garble the message and give itself away. */
const shortestSecret = 8;

export type Redact = (text: string) => string;

const secretHeaders = /auth|token|secret|key|cookie|bootstrap/;
/** A JSON field whose name ends in one of these, and its value as a JSON string. */
const secretFields = /(?:token|secret|password|recovery_code|webhook_url)":("(?:[^"\\]|\\.){0,4096}")/g;
/** The user and password of a URL. Some versions of Node quote a proxy's whole URL when it refuses a tunnel. */
const urlCredentials = /\/\/[^\s"/?]*@/g;

function secretsInHeaders(headers: TransportRequest["headers"]): string[] {
  return Object.entries(headers)
    .filter(([name]) => secretHeaders.test(name))
    .map(([, value]) => value.replace(/^(bearer|basic) /i, ""));
}

/** Each value, escaped as it was sent and plain. */
function secretsInBody(body: TransportRequest["body"]): string[] {
  if (typeof body !== "string") return [];
  return [...body.matchAll(secretFields)].flatMap(([, json = ""]) => [json.slice(1, -1), JSON.parse(json)]);
}

/** A presigned link, and each value of its query, escaped and plain. */
function secretsInLink(url: string): string[] {
  const link = parseUrl(url);
  return link ? [link.href, ...link.search.split(/[?&][^=]*=/), ...link.searchParams.values()] : [];
}

/**
 * Blanks whatever in `request` is secret: headers and JSON fields by their names, and a presigned query. It also
 * blanks the credentials of any URL.
 */
export function redactor({ url, headers, body }: TransportRequest): Redact {
  const secrets = [
    ...secretsInHeaders(headers),
    ...secretsInBody(body),
    // Every request to the Backend has a trace id, so one without goes to the storage host.
    ...("x-trace-id" in headers ? [] : secretsInLink(url)),
  ].filter((secret) => secret.length >= shortestSecret);
  return (text) =>
    secrets
      .reduce((result, secret) => result.replaceAll(secret, "[redacted]"), text)
      .replace(urlCredentials, "//[redacted]@");
}

/** A transport's failure as it may be thrown: with no secret of `request` in its message or its cause. */
export function redactedError(
  request: TransportRequest,
  { code, message, cause }: { code: TransportErrorCode; message: string; cause: unknown },
): TransportError {
  const redact = redactor(request);
  return new TransportError({ code, message: redact(message), cause: safeCause(cause, redact) });
}

/** `errors` is an `AggregateError`'s, with one for each address that was tried. */
const usualFields = [
  "name",
  "message",
  "stack",
  "cause",
  "errors",
  "code",
  "errno",
  "syscall",
  "address",
  "port",
];

/**
 * HTTP libraries hang requests, sockets and raw responses on their errors. This gives `error` itself if it
 * holds nothing of that kind, and otherwise a copy with the usual fields alone.
 */
function safeCause(error: unknown, redact: Redact, depth = 0): unknown {
  if (typeof error === "string") return redact(error);
  if (typeof error !== "object" || error === null) return error;
  if (depth > 6) return undefined;
  if (Array.isArray(error)) {
    const members = error.map((member) => safeCause(member, redact, depth + 1));
    return members.every((member, index) => member === error[index]) ? error : members;
  }

  const fields: Record<string, unknown> = {};
  let isSafe = true;
  for (const key of ["name", "message", ...Object.getOwnPropertyNames(error)]) {
    const value = (error as Record<string, unknown>)[key];
    if (usualFields.includes(key)) fields[key] = safeCause(value, redact, depth + 1);
    isSafe &&= fields[key] === value;
  }
  return isSafe ? error : Object.assign(new Error(), fields);
}
