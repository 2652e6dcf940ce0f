export const defaultTable = "inoue_orders";

/** Each new row removes up to this many expired ones. So a table shrinks with no cron job, and no write is slow. */
export const expiredRowsPerInsert = 8;

/** A name goes into the SQL as text. Postgres would cut one of over 63 characters short. */
export function isIdentifier(name: unknown): name is string {
  return typeof name === "string" && /^[a-z_][a-z\d_]{0,62}$/.test(name);
}
