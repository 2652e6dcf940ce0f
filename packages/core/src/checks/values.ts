import { UsageError } from "../errors.ts";

/** Timers overflow above this, about 24 days, and then fire at once. */
export const longestTimerMs = 2 ** 31 - 1;

export function ensure(condition: unknown, message: string): asserts condition {
  if (!condition) throw new UsageError(message);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a field of a value that may be anything, such as a thrown one. */
export function fieldOf(value: unknown, name: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[name];
}

export function hasMethods<Shape>(value: unknown, ...names: (keyof Shape & string)[]): value is Shape {
  return names.every((name) => typeof fieldOf(value, name) === "function");
}

/** Such as `Date` or `Map`. Unlike `instanceof`, it knows values from another realm, such as Jest's sandbox. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isBlob(value: unknown): value is Blob {
  return ["Blob", "File"].includes(kindOf(value));
}

/** Checks a duration, a size or a rate. */
export function atLeast(name: string, value: number, minimum: number): number {
  ensure(
    typeof value === "number" && value >= minimum,
    `${name} must be a number, ${minimum} or more (got ${typeof value === "number" ? value : typeof value})`,
  );
  return value;
}

export function count(name: string, value: number, minimum: number): number {
  ensure(
    Math.floor(atLeast(name, value, minimum)) === value,
    `${name} must be a whole number (got ${value})`,
  );
  return value;
}

/** Checks that the first argument of a function is a client with these resources. */
export function ensureClient(client: unknown, ...resources: string[]): void {
  const needs = resources.length === 1 ? `have the ${resources} resource` : `have ${resources.join(" and ")}`;
  ensure(
    fieldOf(client, "~caller"),
    "the first argument must be an InoueClient, or come from createClient: a stub cannot stand for it",
  );
  ensure(
    resources.every((name) => fieldOf(client, name)),
    `the first argument must be an InoueClient, or ${needs}`,
  );
}

export function optionalFunction<Value>(name: string, value: Value): Value {
  ensure(value === undefined || typeof value === "function", `${name} must be a function`);
  return value;
}

/** A misspelt option would otherwise leave its default in force, without a word. */
export function onlyKnown(options: object, known: object): void {
  for (const name in options) ensure(name in known, `there is no option ${name}: check its spelling`);
}
