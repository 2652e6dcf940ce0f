import type { Additions, Contract, Parameter, Schema, ShortCall } from "./contract.ts";
import { derivedMethodName, pascalCase } from "./names.ts";
import { listOperations, type Operation } from "./operations.ts";
import { shorten } from "./short-calls.ts";
import type { TypeCatalog } from "./types.ts";

/** One method of the client, ready to be written. */
export interface Method {
  resource: string;
  name: string;
  summary: string | undefined;
  isDeprecated: boolean;
  isUnlisted: boolean;
  pathIds: string[];
  /** `wholeType` is that of a second signature. */
  params?: { type: string; isRequired: boolean; wholeType?: string };
  /** What is sent for the body's fields that the caller leaves out. */
  defaults?: Record<string, unknown>;
  /** The names of its params' fields. */
  fields: string[];
  /** Those that the schema requires. */
  required: string[];
  returns: string;
  route: {
    method: string;
    path: string;
    params?: "query" | "body" | undefined;
    paging?: string | undefined;
    items?: string | undefined;
    times?: string[] | undefined;
    idField?: string | undefined;
    auth?: string | undefined;
    repeatable?: true | undefined;
    paid?: true | undefined;
  };
}

const clientMembers = "baseUrl close constructor request setAccessToken setTokenProvider then with";
/** The methods that core writes by hand on top of the generated ones. */
export const writtenMethods = [
  "assets.download",
  "assets.upload",
  "auth.getTokens",
  "auth.loadTokens",
  "auth.setTokens",
  "downloads.wait",
  "jobs.wait",
  "workflows.waitRun",
];
/** `Page` has these under names of its own. */
const countFields = [
  "total",
  "page",
  "page_size",
  "total_pages",
  "meta",
  "has_more",
  "next_cursor",
  "limit",
  "offset",
];

/** Reads every operation that gets a method. An error names the operation that caused it. */
export function readMethods(contract: Contract, types: TypeCatalog): Method[] {
  const owners = new Map(writtenMethods.map((name) => [name, "a written method"]));
  const methods: Method[] = [];
  for (const operation of listOperations(contract)) {
    if (contract.additions.skipped.includes(operation.id)) continue;
    try {
      const method = readMethod(operation, contract, types);
      const fullName = `${method.resource}.${method.name}`;
      const rival = owners.get(fullName);
      if (rival) throw new Error(`${fullName} is already the name of ${rival}: name one in sdk.json`);
      owners.set(fullName, operation.id);
      methods.push(method);
    } catch (error) {
      throw new Error(`${operation.id}: ${(error as Error).message}`);
    }
  }
  const key = ({ resource, name }: Method): string => `${resource}.${name}`;
  return methods.sort((left, right) => (key(left) < key(right) ? -1 : 1));
}

function readMethod(operation: Operation, { additions, summaries }: Contract, types: TypeCatalog): Method {
  const { id, verb, path } = operation;
  if (!/^(GET|POST|PUT|PATCH|DELETE)$/.test(verb)) throw new Error(`the verb ${verb} is not supported`);
  const fullName = operation.methodName ?? derivedMethodName(id, operation.tags, path);
  const [, resource, name] = /^([a-z]\w*)\.([a-z]\w*)$/.exec(fullName) ?? [];
  if (!resource || !name || name === "then" || clientMembers.split(" ").includes(resource)) {
    throw new Error(`${fullName} cannot be a method's name: name it in sdk.json`);
  }
  const pathIds = [...path.matchAll(/{(.*?)}/g)].map(([, pathId]) => pathId as string);
  if (pathIds.some((pathId) => !/^\w+$/.test(pathId))) throw new Error(`the path ${path} is not supported`);

  const query = readQuery(operation, additions, types);
  const body = operation.requestBody && jsonSchema(operation.requestBody.content, "request");
  if (body && (query || verb === "GET")) {
    throw new Error("a body beside a query, or on a GET, is not supported");
  }
  const given = body ?? query;
  const params = given && types.resolve(given);
  if (params && params.type !== "object") throw new Error("a body that is not an object is not supported");
  const times = Object.keys(params?.properties ?? {}).filter(
    (field) => params?.properties?.[field]?.format === "date-time",
  );
  const { returns, ...paging } = readResult(operation, query, types);
  const { shortCalls, unconfirmedFields } = additions;
  const paramsName = pascalCase(fullName) + (body ? "Params" : "Query");
  const [onlyField = "", secondField] = params?.required ?? [];

  return {
    resource,
    name,
    summary: summaries[fullName] ?? operation.summary,
    isDeprecated: operation.deprecated === true,
    isUnlisted: operation.isUnlisted,
    pathIds,
    fields: Object.keys(params?.properties ?? {}),
    ...(given && readParams(given, paramsName, id, shortCalls[id], unconfirmedFields[resource], types)),
    required: params?.required ?? [],
    returns,
    route: {
      method: verb,
      path,
      params: given && (body ? "body" : "query"),
      ...paging,
      idField: pathIds.length === 0 && onlyField.endsWith("_id") && !secondField ? onlyField : undefined,
      times: times.length > 0 ? times : undefined,
      auth: readAuth(operation),
      repeatable: additions.repeatable.includes(id) || undefined,
      paid: /spends? credits/.test(summaries[fullName] ?? "") || undefined,
    },
  };
}

/** `name` is the type's, if the schema has none of its own. */
function readParams(
  given: Schema,
  name: string,
  id: string,
  shortCall: ShortCall | undefined,
  extras: Record<string, string> | undefined,
  types: TypeCatalog,
): Partial<Pick<Method, "params" | "defaults" | "fields">> {
  const schema = types.resolve(given);
  const type = given.$ref
    ? types.print(given, "request")
    : types.declare(name, `the params of ${id}`, given, "request");
  const short = shortCall && shorten(schema, shortCall, extras);
  if (!short) return { params: { type, isRequired: (schema.required?.length ?? 0) > 0 } };

  // The whole body keeps its type, because a program may read that type's fields.
  const description = `{@link ${type}}, in which only the fields that every call needs are required.`;
  const inputName = `${type.replace(/Params$/, "")}Input`;
  const inputSchema = types.amend(inputName, { ...short.schema, description });
  const input = types.declare(inputName, `the input of ${id}`, inputSchema, "request");
  return {
    params: {
      type: input,
      isRequired: (short.schema.required?.length ?? 0) > 0,
      ...(shortCall.isOverload && { wholeType: type }),
    },
    fields: Object.keys(short.schema.properties ?? {}),
    ...(Object.keys(short.defaults).length > 0 && { defaults: short.defaults }),
  };
}

/** The query parameters, as the schema of one object. */
function readQuery(
  { id, parameters = [] }: Operation,
  additions: Additions,
  types: TypeCatalog,
): Schema | undefined {
  const properties: Record<string, Schema> = {};
  const required = [...(additions.requiredQuery[id] ?? [])];
  for (const parameter of parameters) {
    // An optional header can be set through the call's `headers`.
    if (parameter.in === "path" || (parameter.in === "header" && !parameter.required)) continue;
    if (parameter.in !== "query") {
      throw new Error(`the parameter ${JSON.stringify(parameter)} is not supported`);
    }
    properties[parameter.name] = querySchema(parameter, additions, types);
    if (parameter.required) required.push(parameter.name);
  }
  return Object.keys(properties).length > 0
    ? types.amend(id, { type: "object", properties, required })
    : undefined;
}

function querySchema(parameter: Parameter, { queryTypes }: Additions, types: TypeCatalog): Schema {
  const { name, description, explode } = parameter;
  const schema: Schema = { ...types.resolve(parameter.schema ?? {}), ...(description && { description }) };
  const kinds = [schema.type ?? "object"].flat();
  if (kinds.includes("object") || (kinds.includes("array") && explode !== false)) {
    throw new Error(`the query parameter ${name} is neither a plain value nor a comma-separated list`);
  }
  if (schema.type !== "string" || schema.enum) return schema;
  if (queryTypes.time.includes(name)) return { ...schema, format: "date-time" };
  const type = (["boolean", "number"] as const).find((kind) => queryTypes[kind].includes(name));
  return type ? { ...schema, type } : schema;
}

function readAuth({ security = [] }: Operation): string | undefined {
  const choices = security.map((choice) => Object.keys(choice).join(" and "));
  if (choices.includes("bearer")) return undefined;
  const [choice = ""] = choices;
  if (choice === "") return "none";
  if (choice === "adminToken" || choice === "bootstrapSecret") return choice;
  throw new Error(`the security scheme ${choice} is not supported`);
}

function readResult(
  { responses = {} }: Operation,
  query: Schema | undefined,
  types: TypeCatalog,
): { returns: string; paging?: string; items?: string | undefined } {
  const [status, response] = Object.entries(responses).find(([code]) => code.startsWith("2")) ?? [];
  if (!response) throw new Error("it has no successful response");
  if (status === "204") return { returns: "Promise<void>" };
  const data = types.resolve(jsonSchema(response.content, "response")).properties?.data;
  if (!data) throw new Error("its response is not an envelope");

  const paging = ["cursor", "page", "offset"].find((name) => query?.properties?.[name]);
  if (!paging) return { returns: `Promise<${types.print(data, "response")}>` };

  const list = types.resolve(data);
  const { properties = {}, required = [] } = list.items ? { properties: { items: list } } : list;
  const arrays = Object.keys(properties).filter((field) => properties[field]?.items);
  const items = arrays.includes("items") ? "items" : arrays.length === 1 ? arrays[0] : undefined;
  if (!items) throw new Error("it takes paging parameters, but no one array in its response holds the items");

  const extras = Object.entries(properties).filter(
    ([field]) => field !== items && !countFields.includes(field),
  );
  const typeArguments = [types.print(properties[items]?.items as Schema, "response")];
  if (extras.length > 0) {
    const extra = types.print(
      { type: "object", properties: Object.fromEntries(extras), required },
      "response",
    );
    typeArguments.push(extra.replace(/;\s+}$/, " }").replace(/\s+/g, " "));
  }
  return {
    returns: `PagePromise<${typeArguments.join(", ")}>`,
    paging,
    items: items === "items" ? undefined : items,
  };
}

function jsonSchema(content: Record<string, { schema?: Schema }> | undefined, side: string): Schema {
  const schema = content?.["application/json"]?.schema;
  if (schema) return schema;
  throw new Error(`a ${side} of type ${Object.keys(content ?? {}).join(", ") || "none"} is not supported`);
}
