import type { Caller } from "../call/caller.ts";
import { parseRoute, type RouteTable } from "../request/route.ts";
import { createMethod } from "./method.ts";

/** One resource, as `createClient` takes it. `Methods` is what the client then has under its name. */
export interface ResourcePart<Methods = unknown> {
  /** It is only a type, and never there. */
  readonly methods?: Methods;
  readonly name: string;
  /** @internal */
  readonly routes: RouteTable;
  /** @internal By method: what is sent for the fields that a call may leave out. */
  readonly defaults?: Record<string, object>;
  /** @internal Gives the written methods that go on top of the generated ones. */
  readonly extend?: (methods: never, caller: Caller) => Partial<Methods>;
}

export function createResource({ name, routes, defaults, extend }: ResourcePart, caller: Caller): object {
  const [prefix, lines] = routes;
  const methods: Record<string, unknown> = {};
  for (const [method, line] of Object.entries(lines)) {
    const operation = `${name}.${method}`;
    methods[method] = createMethod(caller, operation, parseRoute(prefix, line), defaults?.[operation]);
  }
  return { ...methods, ...extend?.(methods as never, caller) };
}
