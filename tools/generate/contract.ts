import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A JSON Schema, as far as the generator looks into one. openapi-typescript reads the rest. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  /** Ours: the TypeScript to write for this schema. */
  tsType?: string;
  [keyword: string]: unknown;
}

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  description?: string;
  explode?: boolean;
  schema?: Schema;
}

export interface Content {
  content?: Record<string, { schema?: Schema }>;
}

export interface OpenApiOperation {
  operationId?: string;
  /** The `resource.method` of a route in the unlisted file. */
  "x-method"?: string;
  summary?: string;
  deprecated?: boolean;
  tags?: string[];
  parameters?: Parameter[];
  requestBody?: Content;
  responses?: Record<string, Content>;
  security?: Record<string, unknown>[];
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, unknown> & { parameters?: Parameter[] }>;
  security?: Record<string, unknown>[];
  components: { schemas: Record<string, Schema> };
}

/** The fields that a caller must give, and what to send for others in place of their blank value. */
export interface ShortCall {
  needed: string[];
  defaults?: Record<string, unknown>;
  /** The whole body stays as a last signature, for the programs that derive a type from it. */
  isOverload?: boolean;
}

/** `vocabulary.json`, by the name of each type. Its `fields` hold the type, and are written `owner.field`. */
export interface Vocabulary {
  strings: Record<string, { includes?: string[]; values: string[]; fields: string[] }>;
  objects: Record<
    string,
    {
      description: string;
      properties: Record<string, { type: string; description: string }>;
      fields: string[];
    }
  >;
  /** Sentences for the hovers of fields. */
  notes: { text: string; fields: string[] }[];
}

/** `sdk.json`. Its fields are described in contract/README.md. */
export interface Additions {
  methods: Record<string, string>;
  skipped: string[];
  repeatable: string[];
  nullable: Record<string, string[]>;
  extended: string[];
  queryTypes: Record<"boolean" | "number" | "time", string[]>;
  requiredQuery: Record<string, string[]>;
  times: Record<string, string[]>;
  shortCalls: Record<string, ShortCall>;
  unconfirmedFields: Record<string, Record<string, string>>;
  keptTypes: Record<string, { schema: string; required?: string[]; notNull?: string[] }>;
  typeNames: Record<string, string>;
}

export interface Contract {
  documents: [publicRoutes: OpenApiDocument, workerRoutes: OpenApiDocument, unlistedRoutes: OpenApiDocument];
  additions: Additions;
  vocabulary: Vocabulary;
  /** By `resource.method`. */
  summaries: Record<string, string>;
}

/** In the order of `Contract.documents`. */
export const documentNames = ["public", "worker", "unlisted"] as const;

export function readContract(folder: string): Contract {
  const read = <Value>(name: string): Value => {
    try {
      // TextDecoder drops the byte-order mark of a file that was saved on Windows.
      const text = new TextDecoder().decode(readFileSync(join(folder, name)));
      // The other files' own references get their name, so that a bare one always means the public document.
      return JSON.parse(name.startsWith("public") ? text : text.replaceAll('"#/', `"${name}#/`));
    } catch (error) {
      throw new Error(`${name} cannot be read as UTF-8 JSON: ${(error as Error).message}`);
    }
  };
  return {
    documents: [read("public.openapi.json"), read("worker.openapi.json"), read("unlisted.openapi.json")],
    additions: read("sdk.json"),
    vocabulary: read("vocabulary.json"),
    summaries: read("summaries.json"),
  };
}

/** The document that a reference points into, and the schema's name there. */
export function parseReference(reference: string): {
  document: (typeof documentNames)[number];
  name: string;
} {
  const [, file = "public", name] =
    /^(?:(\w+)\.openapi\.json)?#\/components\/schemas\/([^/]+)$/.exec(reference) ?? [];
  const document = documentNames.find((known) => known === file);
  if (!document || !name) throw new Error(`cannot follow the reference ${reference}`);
  return { document, name };
}
