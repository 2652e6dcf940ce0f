import { ensure, isRecord } from "../checks/values.ts";
import type { HeaderOptions } from "../options.ts";

/** Trims a value, as one read from a file needs. No message repeats it, since it could be a secret. */
export function headerValue(name: string, value: unknown): string {
  ensure(typeof value === "string", `${name} must be a string`);
  const trimmed = value.trim();
  ensure(!/[^\t -~]/.test(trimmed), `${name} holds a line break or a character that is not ASCII: remove it`);
  return trimmed;
}

export function cleanSecret(name: string, value: unknown): string {
  const secret = headerValue(name, value ?? "");
  ensure(secret, `${name} is missing or empty`);
  return secret;
}

export function cleanToken(name: string, value: unknown): string {
  return cleanSecret(name, cleanSecret(name, value).replace(/^bearer(\s+|$)/i, ""));
}

/** Gives a new record, with its names in lower case. */
export function mergeHeaders(
  base: Readonly<Record<string, string>>,
  extra: HeaderOptions | undefined,
): Record<string, string> {
  // V8 is slow to add fields to an object that was made by spreading.
  const headers: Record<string, string> = Object.assign({}, base);
  if (extra === undefined) return headers;
  ensure(isRecord(extra) && !(Symbol.iterator in extra), "headers must be a plain object");
  for (const [givenName, value] of Object.entries(extra)) {
    const name = givenName.toLowerCase();
    ensure(/^[\w!#$%&'*+.^`|~-]+$/.test(name), "a name in headers is not a valid header name");
    ensure(name !== "content-length" && name !== "transfer-encoding", `headers must not set ${name}`);
    if (value === undefined) delete headers[name];
    else headers[name] = headerValue(`the header ${name}`, value);
  }
  return headers;
}
