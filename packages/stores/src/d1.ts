import type { OrderStore } from "@inoue-ai/core";
import { ensure, fieldOf, hasMethods } from "@inoue-ai/core/internal";
import { checkOptions, type StoreOptions } from "./options.ts";
import { defaultTable, expiredRowsPerInsert, hasWon, isIdentifier, valueIn, wonColumn } from "./table.ts";

export type { StoreOptions };

/** The part of a `D1Database` binding that the store needs. */
export interface D1Binding<Statement> {
  prepare(query: string): { bind(...values: unknown[]): Statement };
  batch(statements: Statement[]): Promise<{ results: unknown[] }[]>;
}

/** Options of {@link d1Store}. */
export interface D1StoreOptions extends StoreOptions {
  /** The table's name. It is made on first use. Default: `inoue_orders`. */
  table?: string | undefined;
}

type Query = [text: string, ...values: unknown[]];

const advice = "give d1Store the binding itself, such as env.DB";

/** Milliseconds since 1970, on the database's clock. */
const now = "CAST(unixepoch('subsec') * 1000 AS INTEGER)";

/**
 * Keeps orders in a table of Cloudflare D1. It holds no state, so make it in each request, or once.
 *
 * @example
 * ```ts
 * const job = await submit(client, input, { key, store: d1Store(env.DB) });
 * ```
 */
export function d1Store<Statement>(database: D1Binding<Statement>, options: D1StoreOptions = {}): OrderStore {
  ensure(
    hasMethods<D1Binding<Statement>>(database, "prepare", "batch"),
    "d1Store needs a D1 binding, such as env.DB: check d1_databases in your Wrangler configuration",
  );
  ensure(
    !hasMethods<{ getBookmark(): unknown }>(database, "getBookmark"),
    "d1Store needs the D1 binding itself, since a session may read an old order from a replica",
  );
  const { ttlMs } = checkOptions(options, "table");
  const { table = defaultTable } = options;
  ensure(
    isIdentifier(table),
    'table must be a name such as "orders", of at most 63 lower-case letters, digits and underscores',
  );
  const sql = statements(table);

  /** A batch is one round trip and one transaction. This gives the rows of its first query. */
  async function send(queries: Query[]): Promise<unknown> {
    const answers = await database.batch(
      queries.map(([text, ...values]) => database.prepare(text).bind(...values)),
    );
    return fieldOf(fieldOf(answers, "0"), "results");
  }

  /** The table is made only once it is missed. To remember that it exists, requests would have to share a promise. */
  async function query(...queries: Query[]): Promise<unknown> {
    try {
      return await send(queries);
    } catch (error) {
      if (!String(error).includes("no such table")) throw error;
      await send([[sql.createTable], [sql.createIndex]]);
      return send(queries);
    }
  }

  return {
    async get(name) {
      return valueIn(await query([sql.get, name]), advice);
    },
    async swap(name, expected, next) {
      const rows = await (expected === undefined
        ? query([sql.insert, name, next, ttlMs], [sql.removeExpired])
        : query([sql.update, name, next, ttlMs, expected]));
      return hasWon(rows, advice);
    },
  };
}

type StatementName = "createTable" | "createIndex" | "get" | "insert" | "update" | "removeExpired";

function statements(name: string): Record<StatementName, string> {
  const table = `"${name}"`;
  return {
    createTable: `CREATE TABLE IF NOT EXISTS ${table} (name TEXT PRIMARY KEY, value TEXT NOT NULL, expires_at INTEGER NOT NULL) WITHOUT ROWID`,
    createIndex: `CREATE INDEX IF NOT EXISTS "${name}_expires_at" ON ${table} (expires_at)`,
    get: `SELECT value FROM ${table} WHERE name = ?1 AND expires_at > ${now}`,
    insert: `INSERT INTO ${table} (name, value, expires_at) VALUES (?1, ?2, ${now} + ?3)
      ON CONFLICT (name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at
      WHERE expires_at <= ${now} RETURNING ${wonColumn}`,
    update: `UPDATE ${table} SET value = ?2, expires_at = ${now} + ?3
      WHERE name = ?1 AND value = ?4 AND expires_at > ${now} RETURNING ${wonColumn}`,
    removeExpired: `DELETE FROM ${table} WHERE name IN (
      SELECT name FROM ${table} WHERE expires_at <= ${now} ORDER BY expires_at LIMIT ${expiredRowsPerInsert})`,
  };
}
