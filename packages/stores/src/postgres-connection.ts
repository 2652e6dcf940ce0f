import { ensure, fieldOf, hasMethods, Turns } from "@inoue-ai/core/internal";

/** The part of a `Pool` or a `Client` of `pg` that the store needs. */
export interface PostgresConnection {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** A `Client` has this, and a `Pool` does not. */
  getTransactionStatus?(): string | null;
}

type Send = (text: string, values?: unknown[]) => Promise<unknown>;

export const whatToPass =
  "postgresStore needs a Pool of pg, such as new Pool({ connectionString }). With TypeORM, pass the DataSource; with Drizzle, db.$client; with Prisma, the Pool that you give to PrismaPg";

/** Several stores may be made on one `Client`. */
const turnsOfClients = /* @__PURE__ */ new WeakMap<PostgresConnection, Turns>();

/** Says how a statement reaches Postgres on this kind of connection, outside any transaction of the app's. */
export function senderOn(connection: PostgresConnection): Send {
  ensure(hasMethods<PostgresConnection>(connection, "query"), whatToPass);
  if (fieldOf(connection, "@instanceof") === Symbol.for("DataSource")) return senderOnDataSource(connection);
  if (connection.getTransactionStatus) return senderOnClient(connection);
  return (text, values) => connection.query(text, values);
}

/**
 * TypeORM's own `query` reshapes the answer, and puts the values, which may be a session's tokens, into its log and
 * its errors. So this uses the primary's pool, which exists only while the `DataSource` is initialized.
 */
function senderOnDataSource(dataSource: object): Send {
  return (text, values) => {
    const pool = fieldOf(fieldOf(dataSource, "driver"), "master");
    ensure(
      hasMethods<PostgresConnection>(pool, "query"),
      'the store\'s DataSource has no Postgres pool: give it the type "postgres", and await its initialize()',
    );
    return pool.query(text, values);
  };
}

/** A `Client` takes one query at a time: pg has deprecated its own queue. */
function senderOnClient(client: PostgresConnection): Send {
  const turns = turnsOfClients.get(client) ?? new Turns();
  turnsOfClients.set(client, turns);
  return (text, values) =>
    turns.take("", () => {
      ensure(
        !["T", "E"].includes(client.getTransactionStatus?.() ?? ""),
        "the store's Postgres client is in a transaction, whose rollback would erase a paid order: give postgresStore a Pool",
      );
      return client.query(text, values);
    });
}
