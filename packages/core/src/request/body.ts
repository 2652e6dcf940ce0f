import { ensure, kindOf } from "../checks/values.ts";
import { UsageError } from "../errors.ts";

/** Deeper nesting would overflow the stack, here or in `JSON.stringify`. */
const deepestNesting = 1000;

/** Bodies whose JSON has been made already. */
const serialized = /* @__PURE__ */ new WeakMap<object, string>();

/** Notes the JSON of a body that nothing will change, so that sending it does not make that again. */
export function withJson<Body extends object>(body: Body, json: string): Body {
  serialized.set(body, json);
  return body;
}

/** `JSON.stringify`, but a value that JSON would drop or turn into `null` is an error. */
export function serializeBody(body: unknown): string {
  const known = serialized.get(body as object);
  if (known) return known;
  const problem = findProblem(body, []);
  if (problem) throw new UsageError(`body${problem}, which JSON cannot hold`);
  return JSON.stringify(body);
}

/** Gives the path and the fault, as in `.asset_ids[2] is NaN`. The path is only built on the way out. */
function findProblem(value: unknown, ancestors: object[]): string | undefined {
  const type = typeof value;
  if (type === "string" || type === "boolean" || value === null) return undefined;
  if (type === "number") return Number.isFinite(value) ? undefined : ` is ${value}`;
  if (type !== "object") return value === undefined ? " is undefined" : ` is a ${type}`;

  const object = value as Record<string, unknown>;
  const kind = kindOf(object);
  if (kind === "Date") return Number.isNaN(Number(object)) ? " is an invalid Date" : undefined;
  if (ancestors.includes(object)) return " is a circular reference (a cycle)";
  ensure(ancestors.length < deepestNesting, "the body is nested deeper than the limit of 1,000 levels");
  if (typeof object.toJSON === "function") return findProblem(object.toJSON(), [...ancestors, object]);
  const isArray = Array.isArray(object);
  if (!isArray && kind !== "Object") return ` is of type ${kind}`;

  ancestors.push(object);
  for (const key of isArray ? object.keys() : Object.keys(object)) {
    const problem = (isArray || object[key] !== undefined) && findProblem(object[key], ancestors);
    if (problem) return (isArray ? `[${key}]` : `.${key}`) + problem;
  }
  ancestors.pop();
  return undefined;
}
