import { nullableFields, resolve, type Schema, schemaName } from "./contract.ts";

const sampleId = "00000000-0000-4000-8000-000000000000";

/** A value that fits `schema`, with every field present and one item in every array. */
export function sample(reference: Schema, field = "value", depth = 0): unknown {
  const schema = resolve(reference);
  const choice = (schema.oneOf ?? schema.anyOf)?.[0];
  if (choice) return sample(choice, field, depth);
  if (schema.enum) return schema.enum[0];
  switch ([schema.type].flat()[0]) {
    case "object": {
      // A schema can contain itself.
      const fields = Object.entries(schema.properties ?? {}).filter(
        ([name]) => depth < 6 || schema.required?.includes(name),
      );
      return Object.fromEntries(fields.map(([name, inner]) => [name, sample(inner, name, depth + 1)]));
    }
    case "array":
      return depth < 6 ? [sample(schema.items ?? {}, field, depth + 1)] : [];
    case "string":
      if (schema.format === "date-time") return "2027-01-01T00:00:00Z";
      if (/(^|_)ids?$/.test(field)) return sampleId;
      return /credits/.test(field) ? "1.00" : `sample ${field}`;
    case "integer":
    case "number":
      return 1;
    case "boolean":
      return false;
    default:
      return {};
  }
}

/** A record with only its required fields, each null where it may be, and then the `known` ones. */
export function record<Fields>(
  name: string,
  known: { [Field in keyof Fields]?: Fields[Field] | undefined },
): Fields {
  const reference = { $ref: `#/components/schemas/${name}` };
  const { properties = {}, required = [] } = resolve(reference);
  const blank = required.map((field) => {
    const schema = properties[field] as Schema;
    const isNullable = !schemaName(schema) && [schema.type ?? "null"].flat().includes("null");
    return [field, isNullable || nullableFields[name]?.includes(field) ? null : sample(schema, field)];
  });
  return Object.fromEntries([...blank, ...Object.entries(known).filter(([, value]) => value !== undefined)]);
}
