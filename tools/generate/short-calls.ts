import type { Schema, ShortCall } from "./contract.ts";

/** The Backend is written in Go, which reads each of these as it reads an absent field. */
const blanks: Record<string, unknown> = {
  null: null,
  string: "",
  integer: 0,
  number: 0,
  boolean: false,
  array: [],
};

export interface ShortBody {
  /** What the caller gives. */
  schema: Schema;
  /** What the SDK sends for each required field that the caller leaves out. */
  defaults: Record<string, unknown>;
}

const unconfirmed =
  "**Unconfirmed:** the published contract lacks this field, so the Backend may refuse it with a 422. `inoue doctor --spend` tries it.";

/**
 * Makes optional the fields of `body` that are required but not needed, and adds the `extras` that it lacks, each with
 * its hover. Gives nothing if that changes nothing.
 */
export function shorten(
  body: Schema,
  { needed, defaults: chosen = {} }: ShortCall,
  extras: Record<string, string> = {},
): ShortBody | undefined {
  const { required = [] } = body;
  const properties = { ...body.properties };
  const stranger = [...needed, ...Object.keys(chosen)].find((field) => !properties[field]);
  if (stranger) throw new Error(`its body has no field ${stranger}: mend shortCalls in sdk.json`);

  const defaults: Record<string, unknown> = {};
  for (const [field, property] of Object.entries(properties)) {
    if (!required.includes(field) || needed.includes(field)) continue;
    const value = field in chosen ? chosen[field] : blankOf(property);
    if (value === undefined) continue;
    defaults[field] = value;
    const note = `Sent as \`${JSON.stringify(value)}\` if left out.`;
    properties[field] = { ...property, description: `${property.description ?? ""} ${note}`.trim() };
  }
  for (const [field, hover] of Object.entries(extras)) {
    properties[field] ??= { type: "string", description: `${hover} ${unconfirmed}` };
  }
  if (Object.keys({ ...defaults, ...extras }).length === 0) return undefined;
  return {
    schema: { ...body, properties, required: required.filter((field) => !(field in defaults)) },
    defaults,
  };
}

/** A field whose schema may refuse the blank value has none, and so stays required. */
function blankOf(schema: Schema): unknown {
  const types = [schema.type ?? []].flat();
  if (["enum", "const"].some((keyword) => keyword in schema)) return undefined;
  if (types.includes("null")) return null;
  const isBounded = Object.keys(schema).some((keyword) => /^(min|exclusiveMin|pattern)/.test(keyword));
  return isBounded || (schema.format && types.includes("string")) ? undefined : blanks[types[0] ?? ""];
}
