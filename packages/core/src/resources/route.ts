import type { Auth } from "../caller.ts";
import type { PagingStyle } from "../paging/position.ts";

/** The verbs that the Backend uses. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/**
 * The routes of one resource: the start that all its paths share, and a line for each method.
 * Lines are text because they weigh least in a bundle. Each has a verb, the rest of the path, and any of:
 *
 * - `body` or `query`: where the method's params go;
 * - `page`, `cursor` or `offset`: a query that is paged, with `items=<field>` if the items have another name;
 * - `times=<field>,<field>`: the params that are times;
 * - `none`, `adminToken` or `bootstrapSecret`: the credentials, if they are not a Bearer token;
 * - `repeatable`.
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
  auth: Auth | undefined;
  repeatable: true | undefined;
}

export function parseRoute(prefix: string, line: string): Route {
  const word = (pattern: string): string | undefined => new RegExp(` ${pattern}(?!\\S)`).exec(line)?.[1];
  return {
    method: line.split(" ")[0] as string,
    path: prefix + (word("(/\\S*)") ?? ""),
    params: word("(body|query|page|cursor|offset)") as Route["params"],
    items: word("items=(\\S+)") ?? "items",
    times: word("times=(\\S+)")?.split(","),
    auth: word("(none|adminToken|bootstrapSecret)") as Route["auth"],
    repeatable: word("(repeatable)") ? true : undefined,
  };
}
