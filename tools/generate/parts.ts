import type { Vocabulary } from "./contract.ts";
import { type Method, writtenMethods } from "./methods.ts";
import { kebabCase, pascalCase } from "./names.ts";

/** The resources that have written methods, or written forms of generated ones. */
export function writtenResources(extended: string[]): string[] {
  return [...new Set([...extended, ...writtenMethods.map((name) => name.replace(/\..*/, ""))])].sort();
}

/** What `@inoue-ai/core/modular` exports. Each is plain data, which a bundler can see to be unused. */
export function renderParts(resources: Map<string, Method[]>, written: string[]): string {
  const imports = [
    'import { bodyDefaults } from "../../generated/body-defaults.ts";',
    `import {\n${[...resources.keys()].map((name) => `  ${name}Routes,\n`).join("")}} from "../../generated/routes.ts";`,
    ...written.map(
      (name) => `import { extend${pascalCase(name)} } from "../../resources/${kebabCase(name)}.ts";`,
    ),
    'import type { ResourcePart } from "../../resources/resource.ts";',
    'import type { AllResources } from "../../resources/resources.ts";',
  ];
  const parts = [...resources].map(([name, methods]) => {
    const fields = [
      `name: "${name}"`,
      `routes: ${name}Routes`,
      methods.some(({ defaults }) => defaults) && "defaults: bodyDefaults",
      written.includes(name) && `extend: extend${pascalCase(name)}`,
    ];
    const body = fields.flatMap((field) => (field ? `  ${field},\n` : [])).join("");
    return `/** Gives a client its \`${name}\`. */\nexport const ${name}: ResourcePart<AllResources["${name}"]> = {\n${body}};\n`;
  });
  return [`${imports.join("\n")}\n`, ...parts].join("\n");
}

export function renderEveryPart(names: string[]): string {
  const list = names.map((name) => `  ${name},\n`).join("");
  return `import type { ResourcePart } from "../../resources/resource.ts";
import {\n${list}} from "./parts.ts";

export const everyPart: ResourcePart[] = [\n${list}];\n`;
}

/** What `generate` knows of each `vision` method that has job types of its own. */
export function renderEngines(methods: Method[], { strings }: Vocabulary): string {
  const engines = methods.flatMap((method) => {
    const jobTypes = strings[`${pascalCase(method.name)}JobType`]?.values;
    return jobTypes && method.params ? [{ ...method, jobTypes, type: method.params.type }] : [];
  });
  const entries = engines.map(({ name, jobTypes, fields, required, defaults = {} }) => {
    const lists = { jobTypes, fields, needed: required.filter((field) => !(field in defaults)) };
    const lines = Object.entries(lists).map(([key, list]) => `    ${key}: "${list.join(" ")}",\n`);
    return `  ${name}: {\n${lines.join("")}  },\n`;
  });
  return `import type {\n${engines.map(({ type }) => `  ${type},\n`).join("")}} from "./schemas.ts";

/** What each engine's method of \`vision\` takes. */
export interface EngineInputs {\n${engines.map(({ name, type }) => `  ${name}: ${type};\n`).join("")}}

/** Each engine's known job types, the fields of its input, and those that a call must give. */
export const engines: Record<keyof EngineInputs, Record<"jobTypes" | "fields" | "needed", string>> = {\n${entries.join("")}};\n`;
}
