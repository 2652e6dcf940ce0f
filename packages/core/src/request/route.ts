import type { PagingStyle } from "../paging/position.ts";

/** What a route takes as credentials, when that is not a Bearer token. */
export type Auth = (typeof authKinds)[number];

/** The verbs that the Backend uses. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/**
 * The routes of one resource: the start that all its paths share, and a line for each method.
 * A line has a verb, the rest of the path, and any of:
 *
 * - `body` or `query`: where the method's params go;
 * - `page`, `cursor` or `offset`: a query that is paged, with `items=<field>` if the items have another name;
 * - `times=<field>,<field>`: the params that are times;
 * - `id=<field>`: the one param that is required, if it is an id;
 * - `none`, `adminToken` or `bootstrapSecret`: the credentials, if they are not a Bearer token;
 * - `repeatable`, or `paid` if it spends credits.
 */
export type RouteTable<Methods = Record<string, unknown>> = [
  prefix: string,
  lines: Record<keyof Methods, string>,
];

export interface Route {
  method: string;
  path: string;
  params: "body" | "query" | PagingStyle | undefined;
  items: string;
  times: string[] | undefined;
  idField: string | undefined;
  auth: Auth | undefined;
  repeatable: true | undefined;
  isPaid: boolean;
}

const paramStyles = ["body", "query", "page", "cursor", "offset"] as const;
const authKinds = ["none", "adminToken", "bootstrapSecret"] as const;

export function parseRoute(prefix: string, line: string): Route {
  const [method = "", ...words] = line.split(" ");
  const setting = (name: string): string | undefined =>
    words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);
  return {
    method,
    path: prefix + (words.find((word) => word.startsWith("/")) ?? ""),
    params: paramStyles.find((style) => words.includes(style)),
    items: setting("items") ?? "items",
    times: setting("times")?.split(","),
    idField: setting("id"),
    auth: authKinds.find((kind) => words.includes(kind)),
    repeatable: words.includes("repeatable") || undefined,
    isPaid: words.includes("paid"),
  };
}
