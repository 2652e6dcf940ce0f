import type { Auth, Caller } from "../caller.ts";
import { ensure, isRecord } from "../checks.ts";
import type { ApiResponse, CallOptions } from "../options.ts";
import { paginate } from "../paging/page.ts";
import type { PagingStyle } from "../paging/position.ts";
import { serializeBody } from "../request/body.ts";
import { withTimes } from "../request/time.ts";
import { appendQuery, fillPath } from "../request/url.ts";

/** The verbs that the Backend uses. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** All that a method needs at run time. The generator writes one per operation of the contract. */
export interface Route {
  method: HttpMethod;
  path: string;
  /** Where the method's `params` go, if it has any. */
  params?: "query" | "body";
  paging?: PagingStyle;
  /** The field that holds a page's items, where it is not `items`. */
  items?: string;
  /** The params that are times. */
  times?: readonly string[];
  auth?: Auth;
  repeatable?: true;
}

export type Routes<Resource> = Record<keyof Resource, Route>;

/** Makes a resource: one method per route, each `(...pathIds, params?, options?)`. */
export function bindRoutes<Resource>(caller: Caller, name: string, routes: Routes<Resource>): Resource {
  const methods = Object.entries<Route>(routes).map(([method, route]) => [
    method,
    bindRoute(caller, `${name}.${method}`, route),
  ]);
  return Object.fromEntries(methods);
}

function bindRoute(
  caller: Caller,
  operation: string,
  route: Route,
): (...args: unknown[]) => Promise<unknown> {
  const { method, path, params: place, paging, times, auth, repeatable } = route;
  const { baseUrl } = caller.settings;
  const idCount = path.split("{").length - 1;
  const fixedUrl = idCount === 0 ? baseUrl + path : undefined;

  function send(args: unknown[], params: unknown = {}): Promise<ApiResponse<unknown>> {
    let url = fixedUrl ?? baseUrl + fillPath(path, args);
    let body: string | undefined;
    if (place) {
      ensure(isRecord(params), `the params of ${operation} must be an object`);
      const values = times ? withTimes(params, times) : params;
      if (place === "body") body = serializeBody(values);
      else url = appendQuery(url, values);
    }
    const options = args[place ? idCount + 1 : idCount] as CallOptions | undefined;
    return caller.send({ operation, route: path, method, url, body, auth, repeatable }, options);
  }

  if (!paging) return async (...args) => (await send(args, args[idCount])).data;
  return (...args) =>
    paginate(
      { style: paging, itemsField: route.items ?? "items", load: (query) => send(args, query) },
      args[idCount],
    );
}
