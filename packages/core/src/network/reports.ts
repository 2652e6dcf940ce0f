/** What one error in a chain of causes says. A field that it lacks is empty. */
export interface Report {
  name: string;
  code: string;
  syscall: string;
  message: string;
  /** It has no cause of its own. */
  isRoot: boolean;
}

/** A chain can be a circle. What lies deeper than this gives a report that proves nothing. */
const deepest = 8;

/**
 * The reports of an error and its causes, never none. A wrapper gives no report of its own: `fetch failed`,
 * an `AggregateError`, or a library's error that only repeats its cause's code.
 */
export function reportsOf(error: unknown, depth = 0): Report[] {
  const fields = ((depth < deepest && error) || {}) as Record<string, unknown>;
  const causes = [fields.cause, ...(Array.isArray(fields.errors) ? fields.errors : [])].filter(Boolean);
  const below = causes.flatMap((cause) => reportsOf(cause, depth + 1));
  const own: Report = {
    name: textOf(fields.name),
    code: textOf(fields.code),
    syscall: textOf(fields.syscall),
    message: textOf(fields.message).trim(),
    isRoot: below.length === 0,
  };
  const addsNothing = !own.syscall && (!own.code || below.some(({ code }) => code === own.code));
  return addsNothing && !own.isRoot ? below : [own, ...below];
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}
