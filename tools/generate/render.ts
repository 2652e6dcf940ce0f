import { renderCommandTables } from "./command-tables.ts";
import type { Contract } from "./contract.ts";
import { declareKeptTypes } from "./kept-types.ts";
import { type Method, readMethods } from "./methods.ts";
import { camelCase, kebabCase, pascalCase } from "./names.ts";
import { renderEngines, renderEveryPart, renderParts, writtenResources } from "./parts.ts";
import { renderReference } from "./reference.ts";
import { renderDefaults, renderRoutes } from "./route-table.ts";
import { commentText, TypeCatalog } from "./types.ts";

export const generatedFolder = "packages/core/src/generated";
/** These join the tables to the written methods, and so stand above both. */
export const partsFolder = "packages/core/src/client/generated";

const banner = "// Written by `pnpm generate` from contract/. Do not edit.\n";
const optionTypes: Record<string, string> = {
  adminToken: "AdminCallOptions",
  bootstrapSecret: "BootstrapCallOptions",
};

/** The text of every generated file, by its path. `takenNames` are core's written exports. */
export function renderFiles(contract: Contract, takenNames: string[] = []): Map<string, string> {
  const types = new TypeCatalog(contract, takenNames);
  const resources = new Map<string, Method[]>();
  for (const method of readMethods(contract, types)) {
    resources.set(method.resource, [...(resources.get(method.resource) ?? []), method]);
  }
  const { extended } = contract.additions;
  // An extended resource keeps the plain name for its written interface.
  const interfaceOf = (resource: string): string =>
    pascalCase(resource) + (extended.includes(resource) ? "Methods" : "Resource");

  const files = new Map<string, string>();
  const add = (name: string, ...parts: string[]): void =>
    void files.set(`${generatedFolder}/${name}`, [banner, ...parts].join("\n"));

  // The envelope needs this type, though no operation returns it.
  types.print({ $ref: "#/components/schemas/Meta" }, "response");
  declareKeptTypes(contract.additions, types);
  const typeNames = [...types.declarations.keys()].sort();
  add(
    "schemas.ts",
    'import type { Open } from "../errors.ts";\n',
    ...typeNames.map((name) => `${types.declarations.get(name)}\n`),
  );
  for (const [resource, methods] of resources) {
    types.claim(interfaceOf(resource), `the resource ${resource}`);
    add(`resources/${kebabCase(resource)}.ts`, renderResource(interfaceOf(resource), methods, typeNames));
  }
  const names = [...resources.keys()];
  const importsOf = (list: string[], keyword = "import"): string =>
    list
      .map((name) => `${keyword} type { ${interfaceOf(name)} } from "./resources/${kebabCase(name)}.ts";\n`)
      .join("");
  const plain = names.filter((name) => !extended.includes(name));
  add("resources.ts", importsOf(plain), renderResources(plain));
  add(
    "routes.ts",
    `import type { RouteTable } from "../request/route.ts";\n${importsOf(names)}`,
    renderRoutes(resources, interfaceOf),
  );
  add("body-defaults.ts", renderDefaults([...resources.values()].flat()));
  add(
    "index.ts",
    `${importsOf(names, "export")}export type * from "./resources.ts";\nexport type * from "./schemas.ts";\n`,
  );
  add("engines.ts", renderEngines(resources.get("vision") ?? [], contract.vocabulary));
  files.set(`${partsFolder}/parts.ts`, `${banner}\n${renderParts(resources, writtenResources(extended))}`);
  files.set(`${partsFolder}/every-part.ts`, `${banner}\n${renderEveryPart(names)}`);
  files.set("docs/reference.md", renderReference(resources));
  for (const [path, text] of renderCommandTables(contract, [...resources.values()].flat(), types))
    files.set(path, text);
  return files;
}

function renderResource(name: string, single: Method[], typeNames: string[]): string {
  const methods = single.flatMap((method) => {
    const { params } = method;
    return params?.wholeType
      ? [method, { ...method, params: { ...params, type: params.wholeType } }]
      : [method];
  });
  const { resource } = methods[0] as Method;
  const used = new Set(methods.flatMap((method) => signature(method).match(/\b[A-Z]\w+/g) ?? []));
  const imports = (names: string[], from: string): string => {
    const needed = names.filter((typeName) => used.has(typeName));
    if (needed.length === 0) return "";
    const line = `import type { ${needed.join(", ")} } from "${from}";\n`;
    return line.length <= 110 ? line : `import type {\n  ${needed.join(",\n  ")},\n} from "${from}";\n`;
  };
  return [
    imports(["AdminCallOptions", "BootstrapCallOptions", "CallOptions"], "../../options.ts"),
    imports(["PagePromise"], "../../paging/page.ts"),
    imports(typeNames, "../schemas.ts"),
    `\n/** The methods of \`client.${resource}\`. */\nexport interface ${name} {\n`,
    ...methods.map((method) => `${docComment(method)}\n  ${signature(method)};\n`),
    "}\n",
  ].join("");
}

function signature({ name, pathIds, params, returns, route }: Method): string {
  const secretOptions = optionTypes[route.auth ?? ""];
  const parameters = pathIds.map((pathId) => `${camelCase(pathId)}: string`);
  if (params?.isRequired) parameters.push(`params: ${params.type}`);
  else if (params)
    parameters.push(secretOptions ? `params: ${params.type} | undefined` : `params?: ${params.type}`);
  parameters.push(secretOptions ? `options: ${secretOptions}` : "options?: CallOptions");
  return `${name}(${parameters.join(", ")}): ${returns}`;
}

function docComment({ summary, isDeprecated, isUnlisted, route }: Method): string {
  const paragraphs = [
    summary && commentText(summary),
    `\`${route.method} ${route.path}\``,
    isUnlisted && "The published contract does not list this route, so the Backend may no longer have it.",
    isDeprecated && "@deprecated",
  ];
  const present = paragraphs.filter(Boolean);
  return present.length === 1
    ? `  /** ${present[0]} */`
    : `  /**\n   * ${present.join("\n   *\n   * ")}\n   */`;
}

function renderResources(names: string[]): string {
  const fields = names.map(
    (name) => `  /** The \`${name}\` routes. */\n  readonly ${name}: ${pascalCase(name)}Resource;\n`,
  );
  return `/** The resources that have no written methods. */\nexport interface GeneratedResources {\n${fields.join("")}}\n`;
}
