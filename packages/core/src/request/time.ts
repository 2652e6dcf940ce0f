import { ensure } from "../checks.ts";

const rfc3339 = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

/** Gives `params` with each of the named fields as RFC 3339. A time is never guessed at. */
export function withTimes(
  params: Record<string, unknown>,
  names: readonly string[],
): Record<string, unknown> {
  const copy = { ...params };
  for (const name of names) {
    if (copy[name] !== undefined && copy[name] !== null) copy[name] = formatTime(name, copy[name]);
  }
  return copy;
}

function formatTime(name: string, value: unknown): string {
  // The tag also knows a Date from another realm, such as Jest's sandbox.
  if (Object.prototype.toString.call(value) === "[object Date]") {
    const text: string | null = (value as Date).toJSON();
    ensure(text?.length === 24, `${name} is an invalid Date`);
    return text;
  }
  const match = typeof value === "string" && rfc3339.exec(value.trim().toUpperCase());
  ensure(match, `${name} must be a Date or an RFC 3339 time, such as 2027-03-01T09:30:00Z`);
  const [, day, clock, fraction = "", zone] = match;
  ensure(zone, `${name} has no time zone: add Z or an offset, such as +01:00`);
  const local = `${day}T${clock}`;
  // Date rolls 30 February over into March, so a real time is one that comes back unchanged.
  ensure(new Date(`${local}Z`).toJSON()?.startsWith(local), `${name} is not a real date and time: ${local}`);
  return local + fraction + zone;
}
