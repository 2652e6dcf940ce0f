import { nullableFields, resolve, type Schema, schemaName } from "../contract.ts";

/** What Go sends for a field that has no value, and cannot be null. */
const zeroValues: Record<string, unknown> = { string: "", integer: 0, number: 0, boolean: false };

/** Gives `value` the schema's shape. Fields that it does not have are cut, and required ones are left blank. */
export function shape(reference: Schema, value: unknown): unknown {
  const schema = resolve(reference);
  const types = [schema.type ?? "null"].flat();
  const isAbsent = value === undefined || value === null;
  if (isAbsent && types.includes("null")) return null;
  if (types.includes("array")) {
    return Array.isArray(value) ? value.map((item) => shape(schema.items ?? {}, item)) : [];
  }
  if (types.includes("object"))
    return shapeObject(schema, nullableFields[schemaName(reference) ?? ""], value);
  return isAbsent ? zeroValues[types[0] ?? ""] : value;
}

function shapeObject(schema: Schema, nullable: string[] | undefined, value: unknown): object {
  const { properties, required = [], additionalProperties } = schema;
  const given: Record<string, unknown> = { ...(value as object) };
  if (!properties) {
    const each = typeof additionalProperties === "object" ? additionalProperties : {};
    return Object.fromEntries(Object.entries(given).map(([key, inner]) => [key, shape(each, inner)]));
  }
  const fields = Object.entries(properties)
    .filter(([field]) => required.includes(field) || (given[field] ?? null) !== null)
    .map(([field, inner]) => [
      field,
      nullable?.includes(field) ? given[field] || null : shape(inner, given[field]),
    ]);
  return Object.fromEntries(fields);
}
