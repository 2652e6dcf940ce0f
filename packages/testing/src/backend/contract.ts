import publicDocument from "../../../../contract/public.openapi.json";
import additions from "../../../../contract/sdk.json";
import unlistedDocument from "../../../../contract/unlisted.openapi.json";
import vocabulary from "../../../../contract/vocabulary.json";
import workerDocument from "../../../../contract/worker.openapi.json";

export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  oneOf?: Schema[];
  anyOf?: Schema[];
}

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: Schema;
}

type Content = { content?: Record<string, { schema: Schema }> };

interface OpenApiOperation {
  operationId: string;
  "x-method"?: string;
  parameters?: Parameter[];
  requestBody?: Content;
  responses: Record<string, Content>;
  security?: Record<string, unknown>[];
}

interface OpenApiDocument {
  paths: Record<string, Record<string, OpenApiOperation>>;
  security?: Record<string, unknown>[];
  components: { schemas: Record<string, Schema> };
}

/** One route of the contract. */
export interface Operation {
  /** The client's name for it, such as `schedule.create`, or else the contract's id. */
  name: string;
  method: string;
  path: string;
  security: string | undefined;
  /** The path's ids and the query, as the schema of one object. */
  parameters: Schema;
  body: Schema | undefined;
  status: number;
  data: Schema;
}

/** The files share one pool of schemas here. Their names get a prefix, so that none clash. */
function withPrefix(prefix: string, source: object): OpenApiDocument {
  const document: OpenApiDocument = JSON.parse(
    JSON.stringify(source)
      .replaceAll('"#/components/schemas/', `"#/components/schemas/${prefix}`)
      .replaceAll('"public.openapi.json#', '"#'),
  );
  const named = Object.entries(document.components.schemas).map(([name, schema]) => [prefix + name, schema]);
  return { ...document, components: { schemas: Object.fromEntries(named) } };
}

const documents = [
  publicDocument as unknown as OpenApiDocument,
  withPrefix("worker.", workerDocument),
  withPrefix("unlisted.", unlistedDocument),
];

export const schemas: Record<string, Schema> = Object.fromEntries(
  documents.flatMap(({ components }) => Object.entries(components.schemas)),
);

export const nullableFields: Record<string, string[]> = additions.nullable;

const strings: Record<string, { includes?: string[]; values: string[]; fields: string[] }> =
  vocabulary.strings;

/** The values of one of the vocabulary's types, such as `JobStatus`. */
export function valuesOf(type: string): string[] {
  const { includes = [], values = [] } = strings[type] ?? {};
  return [...includes.flatMap(valuesOf), ...values];
}

/** The values that the vocabulary knows for a field of the named schema. */
export function knownValues(owner: string, field: string): string[] {
  const name = `${owner.replace(/^\w+\./, "")}.${field}`;
  return valuesOf(Object.keys(strings).find((type) => strings[type]?.fields.includes(name)) ?? "");
}

export const { retiredJobTypes, engineOptions } = vocabulary;

export function schemaName({ $ref }: Schema): string | undefined {
  return $ref?.split("/").at(-1);
}

export function resolve(schema: Schema): Schema {
  return schemas[schemaName(schema) ?? ""] ?? schema;
}

export const operations: Operation[] = eachRouteOnce(
  documents.flatMap((document) =>
    Object.entries(document.paths).flatMap(([path, item]) =>
      Object.entries(item)
        .filter(([, operation]) => operation.operationId)
        .map(([method, operation]) => readOperation(method.toUpperCase(), path, operation, document)),
    ),
  ),
);

/** A newer public document may take in a route of another file. Its schemas win, and the name stays. */
function eachRouteOnce(described: Operation[]): Operation[] {
  const byRoute = new Map<string, Operation>();
  for (const operation of described) {
    const route = `${operation.method} ${operation.path.replace(/{.*?}/g, "{}")}`;
    byRoute.set(route, { ...(byRoute.get(route) ?? operation), name: operation.name });
  }
  return [...byRoute.values()];
}

function readOperation(
  method: string,
  path: string,
  operation: OpenApiOperation,
  document: OpenApiDocument,
): Operation {
  const {
    operationId: id,
    parameters = [],
    requestBody,
    responses,
    security = document.security,
  } = operation;
  const [status = "200", response] = Object.entries(responses).find(([code]) => code !== "default") ?? [];
  const envelope = resolve(response?.content?.["application/json"]?.schema ?? {});
  const inUrl = parameters.filter((parameter) => parameter.in === "path" || parameter.in === "query");
  const typed = ({ name, schema }: Parameter): Schema => {
    if (additions.queryTypes.time.includes(name)) return { type: "string", format: "date-time" };
    if (additions.queryTypes.number.includes(name)) return { ...schema, type: "integer" };
    return additions.queryTypes.boolean.includes(name) ? { type: "boolean" } : schema;
  };
  return {
    name: (additions.methods as Record<string, string>)[id] ?? operation["x-method"] ?? id,
    method,
    path,
    security: Object.keys(security?.[0] ?? {})[0],
    parameters: {
      type: "object",
      properties: Object.fromEntries(inUrl.map((parameter) => [parameter.name, typed(parameter)])),
      required: [
        ...inUrl.filter(({ required }) => required).map(({ name }) => name),
        ...((additions.requiredQuery as Record<string, string[]>)[id] ?? []),
      ],
    },
    body: requestBody?.content?.["application/json"]?.schema,
    status: Number(status),
    data: envelope.properties?.data ?? {},
  };
}
