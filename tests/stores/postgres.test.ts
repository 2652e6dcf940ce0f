import { randomInt } from "node:crypto";
import { UsageError } from "@inoue-ai/core";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { storeConformance } from "@inoue-ai/testing";
import pg from "pg";
import oldPg from "pg-old";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startPostgres, until } from "./servers.ts";

let server;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.stop());

function pool(settings = {}, user = "postgres", driver = pg) {
  const connection = new driver.Pool({
    connectionString: server.url.replace("postgres@", `${user}@`),
    ...settings,
  });
  onTestFinished(() => connection.end());
  return connection;
}

async function client() {
  const connection = new pg.Client(server.url);
  await connection.connect();
  onTestFinished(() => connection.end());
  return connection;
}

const upTo = (length) => Array.from({ length }, (_, index) => index);
const count = async (admin, table) =>
  Number((await admin.query(`SELECT count(*) FROM ${table}`)).rows[0].count);

async function withExpiredRows(table, rows) {
  const admin = pool();
  const store = postgresStore(admin, { table });
  await store.get("makes the table");
  await admin.query(
    `INSERT INTO ${table} SELECT n, '0', now() - interval '1 s' FROM generate_series(0, ${rows - 1}) n`,
  );
  return { admin, store };
}

describe.each([
  ["a Pool", pool],
  ["a Client", client],
  ["a Pool of pg 8.16", () => pool({}, "postgres", oldPg)],
  [
    "a Pool whose transactions are serializable",
    () => pool({ options: "-c default_transaction_isolation=serializable" }),
  ],
])("on %s", (_, connect) => {
  for (const { name, run } of storeConformance(async () => postgresStore(await connect()), { shared: true }))
    test(name, run);
});

test("replicas that start at once make one table, with one index on the expiry", async () => {
  const clients = await Promise.all(upTo(8).map(client));
  for (const round of upTo(20)) {
    const table = `raced_${round}`;
    const results = await Promise.all(
      clients.map((each) => postgresStore(each, { table }).swap("a", undefined, "1")),
    );

    expect(results.filter(Boolean)).toHaveLength(1);
    expect(await count(clients[0], `pg_indexes WHERE tablename = '${table}'`)).toBe(2);
  }
});

test("a role that may not create a table is told so, and works once there is one", async () => {
  const admin = pool();
  await admin.query("CREATE SCHEMA shop; CREATE ROLE app LOGIN; GRANT USAGE ON SCHEMA shop TO app");
  const store = postgresStore(pool({}, "app"), { table: "shop.order" });
  await expect(store.get("a")).rejects.toThrow("permission denied for schema shop");

  await postgresStore(admin, { table: "shop.order" }).get("a");
  await admin.query('GRANT SELECT, INSERT, UPDATE, DELETE ON shop."order" TO app');
  expect([
    await store.swap("a", undefined, "1"),
    await store.swap("a", "1", "2"),
    await store.get("a"),
  ]).toEqual([true, true, "2"]);
  expect(await postgresStore(admin).get("a")).toBeUndefined();
});

test("a role that may only read finds an order, and cannot write one", async () => {
  const admin = pool();
  await postgresStore(admin, { table: "watched" }).swap("a", undefined, "1");
  await admin.query("CREATE ROLE watcher LOGIN; GRANT SELECT ON watched TO watcher");
  const store = postgresStore(pool({}, "watcher"), { table: "watched" });

  expect(await store.get("a")).toBe("1");
  await expect(store.swap("a", "1", "2")).rejects.toThrow("permission denied for table watched");
});

test("a get writes nothing, and does not wait for a writer of its row", async () => {
  const [reader, writer] = [pool(), await client()];
  const store = postgresStore(reader, { table: "read" });
  await store.swap("a", undefined, "1");
  await writer.query("BEGIN; DELETE FROM read");
  expect(await store.get("a")).toBe("1");
  await writer.query("ROLLBACK; BEGIN");
  await postgresStore({ query: (text, values) => writer.query(text, values) }, { table: "read" }).get("a");

  expect((await writer.query("SELECT pg_current_xact_id_if_assigned() AS id")).rows).toEqual([{ id: null }]);
});

test("a Pool drops a connection that has become read-only, and goes on with a new one", async () => {
  const connection = pool({ max: 1 });
  const store = postgresStore(connection);
  await connection.query("SET default_transaction_read_only = on");

  await expect(store.swap("demoted", undefined, "1")).rejects.toThrow("Connect to the primary");
  expect(await store.swap("demoted", undefined, "1")).toBe(true);
});

test("a name of 600 four-byte characters fits the index", async () => {
  const name = String.fromCodePoint(...upTo(600).map(() => randomInt(0x20000, 0x2a6d0)));

  expect(await postgresStore(pool()).swap(name, undefined, "1")).toBe(true);
});

test("an order is kept for 30 days from its last write, by the server's clock", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 0 });
  onTestFinished(() => vi.useRealTimers());
  const admin = pool();
  const daysLeft = async () =>
    Number(
      (
        await admin.query(
          "SELECT round(extract(epoch FROM expires_at - now()) / 86400) days FROM inoue_orders WHERE name = 'kept'",
        )
      ).rows[0].days,
    );
  await postgresStore(admin, { ttlMs: 86_400_000 }).swap("kept", undefined, "1");
  await postgresStore(admin).swap("kept", undefined, "2");
  expect(await daysLeft()).toBe(1);
  await postgresStore(admin).swap("kept", "1", "2");
  expect(await daysLeft()).toBe(30);
  await postgresStore(admin, { ttlMs: Infinity }).swap("kept", "2", "3");
  expect(await daysLeft()).toBe(365_000);
});

test("an order that has expired is absent, though its row is still there", async () => {
  const admin = pool();
  const store = postgresStore(admin, { table: "brief", ttlMs: 20 });
  await store.swap("a", undefined, "1");
  await until(async () => expect(await store.get("a")).toBeUndefined());

  expect(await count(admin, "brief")).toBe(1);
  expect(await store.swap("a", "1", "2")).toBe(false);
  expect(await postgresStore(admin, { table: "brief" }).swap("a", undefined, "2")).toBe(true);
  expect(await store.get("a")).toBe("2");
});

test("each new row removes eight expired ones, and no live one", async () => {
  const { admin, store } = await withExpiredRows("cleaned", 20);
  const sizes = [];
  for (const name of ["a", "b", "c", "d"]) {
    await store.swap(name, undefined, "1");
    sizes.push(await count(admin, "cleaned"));
  }

  expect(sizes).toEqual([13, 6, 3, 4]);
});

test("writers of expired names neither deadlock nor remove one another's new rows", async () => {
  const { admin, store } = await withExpiredRows("contested", 1000);
  const results = await Promise.all(
    upTo(2000).map((index) => store.swap(String(index >> 1), undefined, "1")),
  );

  expect(results.filter(Boolean)).toHaveLength(1000);
  expect(await count(admin, "contested WHERE value = '1'")).toBe(1000);
});

test("each get and each swap is one query, which scans no table", async () => {
  const { admin } = await withExpiredRows("large", 20_000);
  await admin.query("ANALYZE large");
  const query = vi.fn((text, values) => admin.query(text, values));
  const store = postgresStore({ query }, { table: "large" });
  await store.get("a");
  await store.swap("a", undefined, "1");
  await store.swap("a", "1", "2");

  expect(query).toHaveBeenCalledTimes(3);
  for (const [text, values] of query.mock.calls) {
    const plan = JSON.stringify((await admin.query(`EXPLAIN ${text}`, values)).rows);
    expect(plan).toContain("Index Scan");
    expect(plan).not.toMatch(/Seq Scan|Sort/);
  }
});

test("a client that is in a transaction is refused until that has ended", async () => {
  const connection = await client();
  const store = postgresStore(connection);
  await connection.query("BEGIN");
  await expect(store.swap("in a transaction", undefined, "1")).rejects.toThrow(UsageError);
  await connection.query("ROLLBACK");

  expect(await store.swap("in a transaction", undefined, "1")).toBe(true);
});

test("while Postgres is down its error comes through, and afterwards the order is still there", async () => {
  const store = postgresStore(pool().on("error", () => {}));
  await store.swap("outlasts", undefined, "1");
  await server.crash();
  const failure = await store.get("outlasts").catch((error) => error);
  await server.boot();

  expect(failure).toBeInstanceOf(Error);
  expect(await store.get("outlasts")).toBe("1");
});
