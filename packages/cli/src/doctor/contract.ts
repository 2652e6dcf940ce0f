import publicDocument from "../../../../contract/public.openapi.json";
import additions from "../../../../contract/sdk.json";
import unlistedDocument from "../../../../contract/unlisted.openapi.json";
import vocabulary from "../../../../contract/vocabulary.json";
import workerDocument from "../../../../contract/worker.openapi.json";

interface Schema {
  $ref?: string;
  properties?: Record<string, Schema>;
}

interface Operation {
  operationId?: string;
  "x-method"?: string;
  parameters?: { required?: boolean }[];
  responses: Record<string, { content?: Record<string, { schema: Schema }> }>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** One route of the contract. */
export interface Route {
  /** The client's method, such as `jobs.list`. A disabled route or an alias has none. */
  name: string | undefined;
  method: string;
  path: string;
  file: string;
  /** Whether it needs an id, in its path or its query. */
  needsId: boolean;
  /** Where the schema of its answer's `data` is, if it has one. */
  data: string | undefined;
}

/** The contract's files, by the names under which they refer to one another. */
export const documents = structuredClone({
  "public.openapi.json": publicDocument,
  "worker.openapi.json": workerDocument,
  "unlisted.openapi.json": unlistedDocument,
}) as unknown as Record<string, Document>;

// The SDK's types allow null for these ids, though the document does not.
for (const [name, fields] of Object.entries(additions.nullable)) {
  const { properties = {} } = documents["public.openapi.json"]?.components.schemas[name] ?? {};
  for (const field of fields) Object.assign(properties[field] ?? {}, { type: ["string", "null"] });
}

function routeOf(file: string, path: string, method: string, operation: Operation): Route {
  const { operationId = "", parameters = [], responses } = operation;
  const [status, response] = Object.entries(responses).find(([code]) => code !== "default") ?? [];
  const envelope = response?.content?.["application/json"]?.schema;
  const place = ["paths", path, method, "responses", status, "content", "application/json", "schema"];
  const pointer = `#/${place.map((part = "") => encodeURIComponent(part.replaceAll("/", "~1"))).join("/")}`;
  return {
    name: (additions.methods as Record<string, string>)[operationId] ?? operation["x-method"],
    method: method.toUpperCase(),
    path,
    file,
    needsId: parameters.some(({ required }) => required) || operationId in additions.requiredQuery,
    data: envelope && `${file}${envelope.$ref ?? pointer}/properties/data`,
  };
}

/** Every route of the three files. */
export const routes: Route[] = Object.entries(documents).flatMap(([file, { paths }]) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([, operation]) => operation.operationId)
      .map(([method, operation]) => routeOf(file, path, method, operation)),
  ),
);

const strings: Record<string, { values: string[] }> = vocabulary.strings;

/** The values that the SDK's types know, such as those of `JobStatus`. */
export function valuesOf(type: string): string[] {
  return strings[type]?.values ?? [];
}

/** The job types that `generate` knows, each with its method of `vision`. */
export const engineOf = new Map(
  routes.flatMap(({ name = "" }) => {
    const engine = /^vision\.(\w+)$/.exec(name)?.[1] ?? "";
    const types = engine ? valuesOf(`${engine.replace(/^./, (first) => first.toUpperCase())}JobType`) : [];
    return types.map((type) => [type, engine] as const);
  }),
);

const names = new Set([
  ...Object.values(strings).flatMap(({ values }) => values),
  ...Object.values(documents)
    .flatMap(({ components }) => Object.values(components.schemas))
    .flatMap(({ properties = {} }) => Object.keys(properties)),
]);

/** Whether the contract has this name, for a field or a value. */
export function isContractName(name: string): boolean {
  return names.has(name);
}
