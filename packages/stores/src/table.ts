import { ensure, fieldOf } from "@inoue-ai/core/internal";

export const defaultTable = "inoue_orders";

/** Each new row removes up to this many expired ones. So a table shrinks with no cron job, and no write is slow. */
export const expiredRowsPerInsert = 8;

/** A name goes into the SQL as text. Postgres would cut one of over 63 characters short. */
export function isIdentifier(name: unknown): name is string {
  return typeof name === "string" && /^[a-z_][a-z\d_]{0,62}$/.test(name);
}

const won = "won";

/** What a swap's statement selects if it has written. No other answer can be taken for that. */
export const wonColumn = `'${won}' AS value`;

/** Reads the answer to a get. `advice` says what to pass instead of a connection that has changed the answer. */
export function valueIn(rows: unknown, advice: string): string | undefined {
  if (Array.isArray(rows) && rows.length === 0) return undefined;
  const value = Array.isArray(rows) && rows.length === 1 && fieldOf(rows[0], "value");
  ensureUnchanged(typeof value === "string", advice);
  return value;
}

/** Reads the answer to a swap. */
export function hasWon(rows: unknown, advice: string): boolean {
  const value = valueIn(rows, advice);
  ensureUnchanged(value === undefined || value === won, advice);
  return value === won;
}

/** The message leaves the answer out, since that may hold a session's tokens. */
function ensureUnchanged(condition: boolean, advice: string): asserts condition {
  ensure(condition, `the connection's answer does not hold the rows that the store asked for: ${advice}`);
}
