import type { Method } from "./methods.ts";

/** The table that core reads at run time. Its format is described at core's `RouteTable`. */
export function renderRoutes(
  resources: Map<string, Method[]>,
  interfaceOf: (resource: string) => string,
): string {
  const tables = [...resources].map(([resource, methods]) => {
    const prefix = sharedPrefix(methods.map(({ route }) => route.path));
    const key = ({ route }: Method): string => `${route.path} ${route.method}`;
    const lines = [...methods]
      .sort((left, right) => (key(left) < key(right) ? -1 : 1))
      .map(({ name, route }) => `    ${name}: ${JSON.stringify(routeLine(route, prefix))},\n`);
    return `  ${resource}: ["${prefix}", {\n${lines.join("")}  }] satisfies RouteTable<${interfaceOf(resource)}>,\n`;
  });
  return `export const routes = {\n${tables.join("\n")}};\n`;
}

function routeLine(route: Method["route"], prefix: string): string {
  const { method, path, params, paging, items, times, auth, repeatable } = route;
  return [
    method,
    path.slice(prefix.length),
    paging ?? params,
    items && `items=${items}`,
    times && `times=${times.join()}`,
    auth,
    repeatable && "repeatable",
  ]
    .filter(Boolean)
    .join(" ");
}

function sharedPrefix(paths: string[]): string {
  const [first = [], ...others] = paths.map((path) => path.split("/"));
  const length = first.findIndex((segment, index) => others.some((other) => other[index] !== segment));
  return (length < 0 ? first : first.slice(0, length)).join("/");
}
