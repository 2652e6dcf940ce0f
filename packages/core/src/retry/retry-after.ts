/** The wait that a response asks for, in milliseconds, or `undefined` if it names none that makes sense. */
export function retryAfterMs(headers: Readonly<Record<string, string>>): number | undefined {
  const value = headers["retry-after"]?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(value)) return Math.min(Math.round(Number(value) * 1000), Number.MAX_SAFE_INTEGER);
  // Date.parse finds a date in almost anything ("-5", "soon 1"), so the shape comes first.
  if (!/^[a-z]{3,9},? .* \d\d:\d\d:\d\d (GMT|\d{4})$/i.test(value)) return undefined;
  const until = Date.parse(/GMT$/i.test(value) ? value : `${value} GMT`);
  // The server's own clock is the one that its date refers to.
  const now = Date.parse(headers.date ?? "") || Date.now();
  return Number.isNaN(until) ? undefined : Math.max(0, until - now);
}
