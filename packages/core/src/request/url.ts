import { ensure, isRecord, kindOf } from "../checks/values.ts";
import { UsageError } from "../errors.ts";

export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

// No message repeats the value, since a password could be in it.
export function cleanBaseUrl(baseUrl: unknown): string {
  const given = String(baseUrl ?? "").trim();
  ensure(given, "baseUrl is required");
  const isPath = /^\/(?![/\\])/.test(given);
  const text = isPath ? globalThis.location?.origin + given : given;
  const otherwise = isPath ? ". A path alone works only in a browser's page" : "";
  ensure(/^https?:\/\//i.test(text), `baseUrl must start with a scheme, https:// or http://${otherwise}`);
  const url = parseUrl(text);
  ensure(url, "baseUrl is not a valid URL: check its host and port");
  ensure(!url.username && !url.password, "baseUrl must not hold a user name or password: use headers");
  ensure(!/[?#]/.test(text), "baseUrl must not have a query or a fragment");
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Fills the `{placeholders}` of a route, so that no id can lead to another route. */
export function fillPath(route: string, ids: readonly unknown[]): string {
  let index = 0;
  return route.replace(/{(\w+)}/g, (_, name: string) => {
    const id = ids[index++];
    ensure(typeof id === "string" && id.trim(), `${name} must be a non-empty string`);
    // URL parsers resolve dot segments even when they are escaped.
    ensure(id !== "." && id !== "..", `${name} must not be "${id}"`);
    return escapeText(name, id);
  });
}

/** Checks and escapes a path that the caller wrote. */
export function cleanPath(path: string): string {
  ensure(typeof path === "string" && path[0] === "/", 'path must start with "/", as in "/v1/jobs"');
  const route = path.replace(/\?.*/s, "").trimEnd();
  const hasDotSegment = route.split("/").some((segment) => /^(\.|%2e){1,2}$/i.test(segment));
  ensure(
    !hasDotSegment && !route.includes("\\") && !/[#\t\n\r]/.test(path),
    "path must not hold a dot segment, a backslash, a line break or #: escape ids with encodeURIComponent",
  );
  const url = new URL(`http://host${path}`);
  return url.pathname + url.search;
}

export function appendQuery(url: string, query: unknown): string {
  if (query === undefined) return url;
  ensure(isRecord(query) && !(Symbol.iterator in query), "the query must be a plain object");
  let separator = url.includes("?") ? "&" : "?";
  for (const [name, value] of Object.entries(query)) {
    const values = [value].flat().filter((item) => item !== undefined && item !== null);
    if (values.length === 0) continue;
    url += `${separator}${escapeText(name, name)}=${values.map((item) => queryText(name, item)).join()}`;
    separator = "&";
  }
  return url;
}

function queryText(name: string, value: unknown): string {
  const text = kindOf(value) === "Date" ? (value as Date).toJSON() : value;
  ensure(
    typeof text === "string" || typeof text === "boolean" || Number.isFinite(text),
    `${name} in the query must be a string, a finite number, a boolean or a valid Date`,
  );
  return escapeText(name, String(text));
}

function escapeText(name: string, text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    throw new UsageError(`${name} is not valid Unicode`);
  }
}
