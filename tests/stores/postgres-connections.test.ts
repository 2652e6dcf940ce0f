// The connections that docs/stores.md names beside a plain Pool: those of ORMs, PGlite, and proxies.
import { PGlite } from "@electric-sql/pglite";
import { findOrder, StoreError, submit } from "@inoue-ai/core";
import { postgresStore } from "@inoue-ai/stores/postgres";
import { storeConformance } from "@inoue-ai/testing";
import pg from "pg";
import { DataSource } from "typeorm";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { recipe, saveModule } from "../support/recipes.ts";
import { clientFor, failure, localBackend } from "../support/setup.ts";
import { startPgBouncer, startPgpool } from "./postgres-proxies.ts";
import { startLateStandby, startPostgres } from "./servers.ts";

const input = { job_type: "flux2_pro_t2i", prompt: "a pier", aspect_ratio: "1:1", resolution: "1K" };
const servers = {};

beforeAll(async () => {
  servers.primary = await startPostgres();
  // The standby has this table, and will see none of its rows.
  const setUp = new pg.Pool({ connectionString: servers.primary.url });
  await postgresStore(setUp, { table: "copied" }).get("makes the table");
  await setUp.end();
  servers.standby = await startLateStandby(servers.primary);
  servers.pgbouncer = await startPgBouncer(servers.primary);
  servers.pgpool = await startPgpool(servers.primary, servers.standby);
});
afterAll(async () => {
  for (const { stop } of Object.values(servers).reverse()) await stop();
});

function poolOn({ url }) {
  const pool = new pg.Pool({ connectionString: url, max: 5 });
  onTestFinished(() => pool.end());
  return pool;
}

async function typeOrm(options = { url: servers.primary.url }) {
  const dataSource = await new DataSource({ type: "postgres", ...options }).initialize();
  onTestFinished(() => dataSource.destroy());
  return dataSource;
}

/** Runs a sample of the page, where there is no table yet, and gives its store and the other named constants. */
async function sample(marker, names, { url } = servers.primary) {
  await poolOn(servers.primary).query("DROP TABLE IF EXISTS inoue_orders");
  vi.stubEnv("DATABASE_URL", url);
  onTestFinished(() => vi.unstubAllEnvs());
  return import(saveModule(`${recipe("docs/stores.md", marker)}\nexport { store, ${names} };`));
}

async function expectConformance(create) {
  for (const { name, run } of storeConformance(create, { shared: true }))
    await expect(run(), name).resolves.toBeUndefined();
}

async function backendAndClient() {
  const backend = await localBackend({ strict: true });
  return { backend, client: clientFor(backend.url, { accessToken: await backend.createToken() }) };
}

describe("with TypeORM", () => {
  test("the sample passes the suite, and its writes outlast the app's rollback", async () => {
    const { store, dataSource } = await sample("typeorm", "dataSource");
    onTestFinished(() => dataSource.destroy());
    await expectConformance(() => store);
    const rolledBack = dataSource.transaction(async () => {
      await store.swap("kept", undefined, "1");
      throw new Error("roll back");
    });

    await expect(rolledBack).rejects.toThrow("roll back");
    expect(await store.get("kept")).toBe("1");
  });

  test("a DataSource with replicas is read on its primary, and logs no value", async () => {
    const replication = { master: { url: servers.primary.url }, slaves: [{ url: servers.standby.url }] };
    const dataSource = await typeOrm({ replication });
    const logQuery = vi.spyOn(dataSource.logger, "logQuery");
    const store = postgresStore(dataSource, { table: "copied" });
    await store.swap("replicated", undefined, "1");

    expect(await store.get("replicated")).toBe("1");
    expect(logQuery).not.toHaveBeenCalled();
  });

  test("a store may be made before its DataSource is initialized, and says so if it is used then", async () => {
    const dataSource = new DataSource({ type: "postgres", url: servers.primary.url });
    const store = postgresStore(dataSource);
    await expect(store.get("early")).rejects.toThrow("await its initialize()");
    await dataSource.initialize();
    onTestFinished(() => dataSource.destroy());

    expect(await store.get("early")).toBeUndefined();
  });

  test("a wrapper that gives its answer as rows passes the suite", async () => {
    const dataSource = await typeOrm();
    const query = async (text, values) => ({ rows: await dataSource.query(text, values) });

    await expectConformance(() => postgresStore({ query }, { table: "wrapped" }));
  });

  test("what may be in a transaction is told what to pass, and orders nothing", async () => {
    const { backend, client } = await backendAndClient();
    const dataSource = await typeOrm({ url: servers.primary.url, entities: [] });
    const runner = dataSource.createQueryRunner();
    for (const connection of [dataSource.manager, dataSource.getRepository("any"), runner]) {
      const error = await failure(submit(client, input, { key: "a", store: postgresStore(connection) }));
      expect(error).toBeInstanceOf(StoreError);
      expect(error.message).toContain("With TypeORM, pass the DataSource");
    }
    await runner.release();

    expect(backend.state.jobs.size).toBe(0);
  });
});

test("Drizzle's sample passes the suite, and its db is told what to pass", async () => {
  const { store, db } = await sample("drizzle-orm", "db");
  onTestFinished(() => db.$client.end());
  await expectConformance(() => store);

  expect(() => postgresStore(db)).toThrow("with Drizzle, db.$client");
});

test("Prisma's sample passes the suite, and its writes outlast the adapter's rollback and its end", async () => {
  const { store, pool, adapter } = await sample("PrismaPg", "pool, adapter");
  onTestFinished(() => pool.end());
  const prisma = await adapter.connect();
  expect(prisma.underlyingDriver()).toBe(pool);
  const transaction = await prisma.startTransaction();
  await expectConformance(() => store);
  await store.swap("kept", undefined, "1");
  await transaction.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] });
  await transaction.rollback();
  await prisma.dispose();

  expect(await store.get("kept")).toBe("1");
  expect(() => postgresStore(adapter)).toThrow("the Pool that you give to PrismaPg");
});

test("PGlite passes the suite, from an empty database", async () => {
  const database = new PGlite();
  onTestFinished(() => database.close());

  await expectConformance(() => postgresStore(database));
});

test.each(["pgbouncer", "pgpool"])(
  "through %s a Pool makes its table, and passes the suite",
  async (name) => {
    const pools = [poolOn(servers[name]), poolOn(servers[name])];
    let made = 0;

    await expectConformance(() => postgresStore(pools[made++ % 2], { table: name }));
  },
);

test("through Pgpool each order is found at once, though plain reads go to a standby that has none", async () => {
  const { client } = await backendAndClient();
  const [writer, reader] = [poolOn(servers.pgpool), poolOn(servers.pgpool)];
  const [store, other] = [writer, reader].map((pool) => postgresStore(pool, { table: "copied" }));
  for (let key = 0; key < 20; key++) {
    const { id } = await submit(client, input, { key, store });
    expect(await findOrder(client, { key, store: other })).toEqual({ state: "ordered", jobId: id });
  }

  expect((await reader.query("SELECT name FROM copied")).rows).toEqual([]);
});

test.each(["copied", "not_copied"])("a standby is named as the cause, with the table %s", async (table) => {
  const { client } = await backendAndClient();
  const store = postgresStore(poolOn(servers.standby), { table });

  expect(await failure(findOrder(client, { key: "a", store }))).toMatchObject({
    message: expect.stringMatching(/leads to a standby.*Connect to the primary/),
    cause: { code: "25006" },
  });
});
