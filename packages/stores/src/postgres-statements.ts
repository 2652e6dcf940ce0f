import { expiredRowsPerInsert, wonColumn } from "./table.ts";

type StatementName = "create" | "get" | "getFromPrimary" | "insert" | "update";

/** Each is one statement, since PGlite takes no more. Each with an answer is a SELECT, whose rows no ORM reshapes. */
export function statements(table: string): Record<StatementName, string> {
  const now = "statement_timestamp()";
  const expiry = `${now} + $3::float8 * interval '1 millisecond'`;
  const get = `SELECT value FROM ${table} WHERE name = $1 AND expires_at > ${now}`;
  return {
    // A block is one transaction, so no table is left without its index.
    create: `DO $$ BEGIN
        CREATE TABLE ${table} (name text COLLATE "C" PRIMARY KEY, value text NOT NULL, expires_at timestamptz NOT NULL);
        CREATE INDEX ON ${table} (expires_at);
      END $$`,
    get,
    // The UPDATE touches no row. It makes a proxy such as Pgpool send the read to the primary, and a standby refuse it.
    getFromPrimary: `WITH nothing_written AS (UPDATE ${table} SET value = value WHERE false) ${get}`,
    // The removal waits for no lock, and starts only after the write. So two of these cannot deadlock.
    insert: `WITH written AS (
        INSERT INTO ${table} AS stored (name, value, expires_at) VALUES ($1, $2, ${expiry})
        ON CONFLICT (name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at
        WHERE stored.expires_at <= ${now}
        RETURNING 1
      ), removed AS (
        DELETE FROM ${table} WHERE name = ANY (ARRAY(
          SELECT name FROM ${table} WHERE expires_at <= ${now} AND name <> $1 AND EXISTS (SELECT FROM written)
          ORDER BY expires_at LIMIT ${expiredRowsPerInsert} FOR UPDATE SKIP LOCKED
        ))
      )
      SELECT ${wonColumn} FROM written`,
    update: `WITH written AS (
        UPDATE ${table} SET value = $2, expires_at = ${expiry}
        WHERE name = $1 AND value = $4 AND expires_at > ${now} RETURNING 1
      )
      SELECT ${wonColumn} FROM written`,
  };
}
