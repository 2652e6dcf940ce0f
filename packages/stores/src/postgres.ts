import type { OrderStore } from "@inoue-ai/core";
import { checkOptions, ensure, hasMethods, type StoreOptions } from "./options.ts";
import { defaultTable, expiredRowsPerInsert, isIdentifier } from "./table.ts";

export type { StoreOptions };

/** The part of a `Pool` or a `Client` of `pg` that the store needs. */
export interface PostgresConnection {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** A `Client` has this, and a `Pool` does not. */
  getTransactionStatus?(): string | null;
}

/** Options of {@link postgresStore}. */
export interface PostgresStoreOptions extends StoreOptions {
  /** The table's name, with or without a schema. It is made on first use. Default: `inoue_orders`. */
  table?: string | undefined;
}

const undefinedTable = "42P01";
/** What a replica gets when another has made the table first, by how far that one had come. */
const alreadyMade = ["42P07", "42710", "23505"];
/** Where the default isolation is above "read committed", the loser of a race is rolled back with this code. */
const serializationFailure = "40001";
const mostTries = 10;

const lastQueries = /* @__PURE__ */ new WeakMap<PostgresConnection, Promise<unknown>>();

/**
 * Keeps orders in a Postgres table, on your own `pg` pool or client, which it never closes.
 *
 * @example
 * ```ts
 * const job = await submit(client, input, { key, store: postgresStore(pool) });
 * ```
 */
export function postgresStore(postgres: PostgresConnection, options: PostgresStoreOptions = {}): OrderStore {
  ensure(
    hasMethods(postgres, "query"),
    "postgresStore needs a Pool or a Client of pg, such as new Pool({ connectionString })",
  );
  const { ttlMs } = checkOptions(options, "table");
  const { table = defaultTable } = options;
  const parts = typeof table === "string" ? table.split(".") : [table];
  ensure(
    parts.length <= 2 && parts.every(isIdentifier),
    'table must be a name such as "orders" or "shop.orders", each part of at most 63 lower-case letters, digits and underscores',
  );
  const sql = statements(parts.map((part) => `"${part}"`).join("."));

  /** The table is made only once it is missed, so a role that may not create one works if it exists. */
  async function query(text: string, values: unknown[]): Promise<unknown[]> {
    for (let tries = 1; ; tries++) {
      try {
        return (await send(postgres, text, values)).rows;
      } catch (error) {
        const { code } = Object(error);
        if (code === undefinedTable && tries === 1) await createTable();
        else if (code !== serializationFailure || tries === mostTries) throw error;
      }
    }
  }

  async function createTable(): Promise<void> {
    try {
      await send(postgres, sql.create);
    } catch (error) {
      if (!alreadyMade.includes(Object(error).code)) throw error;
    }
  }

  return {
    async get(name) {
      const [row] = (await query(sql.get, [name])) as { value: string }[];
      return row?.value;
    },
    async swap(name, expected, next) {
      const written = await (expected === undefined
        ? query(sql.insert, [name, next, ttlMs])
        : query(sql.update, [name, next, ttlMs, expected]));
      return written.length > 0;
    },
  };
}

/** A `Client` takes one query at a time: pg has deprecated its own queue. */
function send(postgres: PostgresConnection, text: string, values?: unknown[]): Promise<{ rows: unknown[] }> {
  if (!postgres.getTransactionStatus) return postgres.query(text, values);
  const sendNow = (): Promise<{ rows: unknown[] }> => {
    ensure(
      !["T", "E"].includes(postgres.getTransactionStatus?.() ?? ""),
      "the store's Postgres client is in a transaction, whose rollback would erase a paid order: give postgresStore a Pool",
    );
    return postgres.query(text, values);
  };
  const result = (lastQueries.get(postgres) ?? Promise.resolve()).then(sendNow, sendNow);
  lastQueries.set(postgres, result);
  return result;
}

function statements(table: string): Record<"create" | "get" | "insert" | "update", string> {
  const now = "statement_timestamp()";
  const expiry = `${now} + $3::float8 * interval '1 millisecond'`;
  return {
    // Statements that are sent together are one transaction, so no table is left without its index.
    create: `CREATE TABLE ${table} (name text COLLATE "C" PRIMARY KEY, value text NOT NULL, expires_at timestamptz NOT NULL);
      CREATE INDEX ON ${table} (expires_at)`,
    get: `SELECT value FROM ${table} WHERE name = $1 AND expires_at > ${now}`,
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
      SELECT 1 FROM written`,
    update: `UPDATE ${table} SET value = $2, expires_at = ${expiry}
      WHERE name = $1 AND value = $4 AND expires_at > ${now} RETURNING 1`,
  };
}
