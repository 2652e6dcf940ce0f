import type { ValidateFunction } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { nullableFields, type Operation, type Schema, schemas } from "./contract.ts";
import { Refusal } from "./refusal.ts";

/** One way in which a value breaks the contract. */
export interface Violation {
  location: string;
  message: string | undefined;
}

type Check = (schema: Schema, value: unknown, place: string) => Violation[];

function createCheck(coerceTypes: boolean, pool = schemas): Check {
  let ajv: Ajv2020 | undefined;
  const compiled = new WeakMap<Schema, ValidateFunction>();
  return (schema, value, place) => {
    ajv ??= addFormats(
      new Ajv2020({ strict: false, allErrors: true, validateSchema: false, coerceTypes }),
    ) as Ajv2020;
    const validate = compiled.get(schema) ?? ajv.compile({ ...schema, components: { schemas: pool } });
    compiled.set(schema, validate);
    if (validate(value)) return [];
    return (validate.errors ?? []).map(({ instancePath, message, params }) => ({
      location: place + instancePath.replaceAll("/", "."),
      message: params.additionalProperty ? `must not have the field '${params.additionalProperty}'` : message,
    }));
  };
}

/** The schemas, with null allowed for the ids that sdk.json knows to be nullable. */
function withNullableIds(): Record<string, Schema> {
  const amended = Object.entries(nullableFields).map(([name, fields]) => {
    const nullable = Object.fromEntries(fields.map((field) => [field, { type: ["string", "null"] }]));
    return [name, { ...schemas[name], properties: { ...schemas[name]?.properties, ...nullable } }];
  });
  return { ...schemas, ...Object.fromEntries(amended) };
}

// A URL holds only text, so its values are turned into the contract's types. A body's are not.
const checkUrl = createCheck(true);
const checkBody = createCheck(false);
const checkData = createCheck(false, withNullableIds());

const describe = (violations: Violation[]): string =>
  violations.map(({ location, message }) => `${location} ${message}`).join("; ");

/** The 422 for a request with these faults. */
export function invalidRequest(errors: Violation[], code?: string): Refusal {
  return new Refusal(422, describe(errors), { errors }, code);
}

/** Throws a 422 unless the request fits the contract. It turns `parameters` into their types, in place. */
export function validateRequest(
  operation: Operation,
  parameters: Record<string, unknown>,
  body: unknown,
): void {
  const inUrl = checkUrl(operation.parameters, parameters, "url");
  if (inUrl.length > 0) throw invalidRequest(inUrl);
  const inBody = operation.body ? checkBody(operation.body, body === undefined ? {} : body, "body") : [];
  if (inBody.length > 0) throw invalidRequest(inBody);
}

/** Says how `data` breaks the contract of the operation's answer. It is empty if the data fits. */
export function misfitOf(operation: Operation, data: unknown): string {
  return describe(checkData(operation.data, data, "data"));
}
