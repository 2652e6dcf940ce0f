import type { OrderStore } from "@inoue-ai/core";
import { ensure, fieldOf, messageOf } from "@inoue-ai/core/internal";
import { checkOptions, type StoreOptions } from "./options.ts";
import { type PostgresConnection, senderOn, whatToPass } from "./postgres-connection.ts";
import { statements } from "./postgres-statements.ts";
import { defaultTable, hasWon, isIdentifier, valueIn } from "./table.ts";

export type { PostgresConnection, StoreOptions };

/** Options of {@link postgresStore}. */
export interface PostgresStoreOptions extends StoreOptions {
  /** The table's name, with or without a schema. It is made on first use. Default: `inoue_orders`. */
  table?: string | undefined;
}

const undefinedTable = "42P01";
/** What a replica gets when another has made the table first, by how far that one had come. */
const alreadyMade: unknown[] = ["42P07", "42710", "23505"];
/** Where the default isolation is above "read committed", the loser of a race is rolled back with this code. */
const serializationFailure = "40001";
const readOnlyTransaction = "25006";
const insufficientPrivilege = "42501";
const mostTries = 10;

/**
 * Keeps orders in a Postgres table, on your own connection, which it never closes.
 * That is a `Pool` or a `Client` of `pg`, a `DataSource` of TypeORM, or a `PGlite`.
 *
 * @example
 * ```ts
 * const job = await submit(client, input, { key, store: postgresStore(pool) });
 * ```
 */
export function postgresStore(postgres: PostgresConnection, options: PostgresStoreOptions = {}): OrderStore {
  const send = senderOn(postgres);
  const { ttlMs } = checkOptions(options, "table");
  const { table = defaultTable } = options;
  const parts = typeof table === "string" ? table.split(".") : [table];
  ensure(
    parts.length <= 2 && parts.every(isIdentifier),
    'table must be a name such as "orders" or "shop.orders", each part of at most 63 lower-case letters, digits and underscores',
  );
  const sql = statements(parts.map((part) => `"${part}"`).join("."));

  /** The table is made only once it is missed, so a role that may not create one works if it exists. */
  async function query(text: string, values: unknown[]): Promise<unknown> {
    for (let tries = 1; ; tries++) {
      try {
        return fieldOf(await send(text, values), "rows");
      } catch (error) {
        const code = fieldOf(error, "code");
        if (code === undefinedTable && tries === 1) await createTable();
        else if (code !== serializationFailure || tries === mostTries) throw explained(error);
      }
    }
  }

  async function createTable(): Promise<void> {
    try {
      await send(sql.create);
    } catch (error) {
      if (!alreadyMade.includes(fieldOf(error, "code"))) throw explained(error);
    }
  }

  return {
    async get(name) {
      const rows = await query(sql.getFromPrimary, [name]).catch((error: unknown) => {
        // A role that may only read can still look an order up.
        if (fieldOf(error, "code") !== insufficientPrivilege) throw error;
        return query(sql.get, [name]);
      });
      return valueIn(rows, whatToPass);
    },
    async swap(name, expected, next) {
      const rows = await (expected === undefined
        ? query(sql.insert, [name, next, ttlMs])
        : query(sql.update, [name, next, ttlMs, expected]));
      return hasWon(rows, whatToPass);
    },
  };
}

/** Postgres's own words for a standby, "cannot execute SELECT in a read-only transaction", do not say what to do. */
function explained(error: unknown): unknown {
  const code = fieldOf(error, "code");
  if (code !== readOnlyTransaction) return error;
  const advice =
    "The connection is read-only, or leads to a standby, whose orders may be out of date. Connect to the primary.";
  return Object.assign(new Error(`${messageOf(error)}. ${advice}`, { cause: error }), { code });
}
