import type { Contract, Schema } from "./contract.ts";
import type { Method } from "./methods.ts";
import { pascalCase } from "./names.ts";
import { listOperations } from "./operations.ts";
import type { TypeCatalog } from "./types.ts";

const folder = "packages/cli/src/generated";
const banner = "// Written by `pnpm generate` from contract/. Do not edit.\n";

/** What the `inoue` command knows of each method and each engine, by the file's path. */
export function renderCommandTables(
  contract: Contract,
  methods: Method[],
  types: TypeCatalog,
): [string, string][] {
  return [
    [`${folder}/methods.ts`, `${banner}\n${renderMethods(methods)}`],
    [`${folder}/engines.ts`, `${banner}\n${renderEngines(contract, methods, types)}`],
  ];
}

function renderMethods(methods: Method[]): string {
  const lines = methods.map(({ resource, name, summary = "", pathIds, fields, route }) => {
    const entry = {
      summary,
      ids: pathIds,
      fields: route.params && fields,
      auth: route.auth,
      isPaged: route.paging && true,
      isPaid: route.paid,
    };
    return `  "${resource}.${name}": ${JSON.stringify(entry)},\n`;
  });
  return `/** What \`inoue call\` must know of a method. One with no \`fields\` takes no params. */
export interface MethodEntry {
  summary: string;
  ids: string[];
  fields?: string[];
  auth?: string;
  isPaged?: true;
  isPaid?: true;
}

// biome-ignore format: one line for each method
export const methods: Record<string, MethodEntry> = {\n${lines.join("")}};\n`;
}

function renderEngines(contract: Contract, methods: Method[], types: TypeCatalog): string {
  const { strings } = contract.vocabulary;
  const operations = listOperations(contract);
  const entries = methods.flatMap(({ resource, name, route, required, defaults = {} }) => {
    const jobTypes = resource === "vision" && strings[`${pascalCase(name)}JobType`]?.values;
    if (!jobTypes) return [];
    const { requestBody } =
      operations.find(({ verb, path }) => verb === route.method && path === route.path) ?? {};
    const { properties = {} } = types.resolve(requestBody?.content?.["application/json"]?.schema ?? {});
    const fields = Object.entries(properties).map(([field, schema]) => [field, kindOf(schema)]);
    const needed = required.filter((field) => !(field in defaults));
    return `  ${name}: ${JSON.stringify({ jobTypes, fields: Object.fromEntries(fields), needed })},\n`;
  });
  return `/** How a cell's text is read. \`texts\` is a list of them, and \`json\` is a structure. */
export type FieldKind = "text" | "texts" | "integer" | "number" | "boolean" | "json";

/** An engine's known job types, the fields of its input, and those that must be given. */
export interface EngineEntry {
  jobTypes: string[];
  fields: Record<string, FieldKind>;
  needed: string[];
}

// biome-ignore format: one line for each engine
export const engines: Record<string, EngineEntry> = {\n${entries.join("")}};\n`;
}

/** A field of no stated type, as Topaz's factor is, is sent as text. */
function kindOf({ type = "string", items, $ref }: Schema): string {
  const kind = $ref ? "object" : [type].flat().find((each) => each !== "null");
  if (kind === "array") return items?.type === "string" ? "texts" : "json";
  if (kind === "integer" || kind === "number" || kind === "boolean") return kind;
  return kind === "string" ? "text" : "json";
}
