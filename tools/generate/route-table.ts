import type { Method } from "./methods.ts";

/** The tables that core reads at run time, one for each resource, so that a bundle can drop it. Their format is described at core's `RouteTable`. */
export function renderRoutes(
  resources: Map<string, Method[]>,
  interfaceOf: (resource: string) => string,
): string {
  const tables = [...resources].map(([resource, methods]) => {
    const prefix = sharedPrefix(methods.map(({ route }) => route.path));
    const key = ({ route }: Method): string => `${route.path} ${route.method}`;
    const lines = [...methods]
      .sort((left, right) => (key(left) < key(right) ? -1 : 1))
      .map(({ name, route }) => `  ${name}: ${JSON.stringify(routeLine(route, prefix))},\n`);
    return `export const ${resource}Routes: RouteTable<${interfaceOf(resource)}> = ["${prefix}", {\n${lines.join("")}}];\n`;
  });
  return tables.join("\n");
}

function routeLine(route: Method["route"], prefix: string): string {
  const { method, path, params, paging, items, times, idField, auth, repeatable, paid } = route;
  return [
    method,
    path.slice(prefix.length),
    paging ?? params,
    items && `items=${items}`,
    times && `times=${times.join()}`,
    idField && `id=${idField}`,
    auth,
    repeatable && "repeatable",
    paid && "paid",
  ]
    .filter(Boolean)
    .join(" ");
}

function sharedPrefix(paths: string[]): string {
  const [first = [], ...others] = paths.map((path) => path.split("/"));
  const length = first.findIndex((segment, index) => others.some((other) => other[index] !== segment));
  return (length < 0 ? first : first.slice(0, length)).join("/");
}

/** What core sends for the fields that a short call leaves out. */
export function renderDefaults(methods: Method[]): string {
  const entries = methods.flatMap(({ resource, name, defaults }) => {
    if (!defaults) return [];
    const fields = Object.entries(defaults).map(
      ([field, value]) =>
        `    ${/^[a-z]\w*$/i.test(field) ? field : JSON.stringify(field)}: ${JSON.stringify(value)},\n`,
    );
    return `  "${resource}.${name}": {\n${fields.join("")}  },\n`;
  });
  return `/** By method: what is sent for the fields that its schema requires, and a call may leave out. */
export const bodyDefaults: Record<string, object> = {\n${entries.join("")}};\n`;
}
