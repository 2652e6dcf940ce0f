import { ensure, kindOf } from "../checks/values.ts";

const rfc3339 =
  /^(\d{4})-(\d\d)-(\d\d)[T ](?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d+)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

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
  if (typeof value !== "string" && kindOf(value) === "Date") {
    const text: string | null = (value as Date).toJSON();
    ensure(text?.length === 24, `${name} is an invalid Date`);
    return text;
  }
  const match = typeof value === "string" && rfc3339.exec(value.trim().toUpperCase());
  ensure(match, `${name} must be a Date or an RFC 3339 time, such as 2027-03-01T09:30:00Z`);
  ensure(match[4], `${name} has no time zone: add Z or an offset`);
  // Date rolls 30 February over into March.
  const month = Number(match[2]) - 1;
  const date = new Date(Date.UTC(Number(match[1]), month, Number(match[3])));
  ensure(date.getUTCMonth() === month, `${name} is not a real date`);
  return match[0].replace(" ", "T");
}
