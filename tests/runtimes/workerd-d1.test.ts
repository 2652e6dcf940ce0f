import { storeConformance } from "@inoue-ai/testing";
import { expect, test, vi } from "vitest";
import { startWithD1 } from "./d1.ts";

/** Makes one call on a store in each request, and says what that asked of the database. */
const worker = `import { d1Store } from "@inoue-ai/stores/d1";
let kept;
export default {
  async fetch(request, { DB }) {
    const { sql, method, args, options, isKept, isSession } = await request.json();
    if (sql) return Response.json({ result: (await DB.prepare(sql).all()).results });
    const cost = { trips: 0, rowsRead: 0 };
    const counted = {
      prepare: (query) => DB.prepare(query),
      async batch(statements) {
        cost.trips++;
        const results = await DB.batch(statements);
        for (const { meta } of results) cost.rowsRead += meta.rows_read;
        return results;
      },
    };
    try {
      const store = isKept ? (kept ??= d1Store(DB)) : d1Store(isSession ? DB.withSession() : counted, options);
      return Response.json({ result: await store[method](...args.map((each) => each ?? undefined)), cost });
    } catch (error) {
      return Response.json({ error: String(error) });
    }
  },
};`;

async function startD1() {
  const { url } = await startWithD1(worker);
  async function send(body) {
    const answer = await (await fetch(url, { method: "POST", body: JSON.stringify(body) })).json();
    if (answer.error) throw new Error(answer.error);
    return answer;
  }
  const store = (settings) => ({
    get: async (...args) => (await send({ method: "get", args, ...settings })).result,
    swap: async (...args) => (await send({ method: "swap", args, ...settings })).result,
  });
  const first = async (sql) => Object.values((await send({ sql })).result[0] ?? {})[0];
  return { send, store, first };
}

test.each([
  ["made anew for each request", false],
  ["that requests share", true],
])("a D1 store %s passes the conformance suite, from an empty database", async (_, isKept) => {
  const { store } = await startD1();
  const cases = storeConformance(() => store({ isKept }), { shared: true });

  // Side by side, so that many requests miss the table at once.
  await Promise.all(cases.map(({ name, run }) => expect(run(), name).resolves.toBeUndefined()));
});

test("an order is kept for 30 days from its last write, and then counts as absent", async () => {
  const { store, first } = await startD1();
  const daysLeft = () => first("SELECT round((expires_at / 1000.0 - unixepoch()) / 86400) FROM inoue_orders");
  await store({ options: { ttlMs: 86_400_000 } }).swap("a", undefined, "1");
  await store().swap("a", undefined, "2");
  expect(await daysLeft()).toBe(1);
  await store().swap("a", "1", "2");
  expect(await daysLeft()).toBe(30);

  await store({ options: { ttlMs: 20 } }).swap("a", "2", "3");
  await vi.waitFor(async () => expect(await store().get("a")).toBeUndefined(), 10_000);
  expect(await first("SELECT value FROM inoue_orders")).toBe("3");
  expect(await store().swap("a", "3", "4")).toBe(false);
  expect(await store().swap("a", undefined, "4")).toBe(true);
  expect(await store({ options: { table: "order" } }).get("a")).toBeUndefined();
});

test("each call is one round trip that reads few rows, and a new row removes eight expired ones", async () => {
  const { send, store, first } = await startD1();
  await store().get("makes the table");
  await first(`WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 20000)
    INSERT INTO inoue_orders SELECT 'row ' || n, '0', iif(n % 2, n, 9e12) FROM numbers`);

  for (const [method, ...args] of [
    ["get", "a"],
    ["swap", "a", null, "1"],
    ["swap", "a", "1", "2"],
  ]) {
    const { cost } = await send({ method, args });
    expect(cost.trips).toBe(1);
    expect(cost.rowsRead).toBeLessThan(50);
  }
  expect(await first("SELECT count(*) FROM inoue_orders WHERE expires_at < 1e6")).toBe(9992);
  expect(await first("SELECT count(*) FROM inoue_orders WHERE expires_at > 1e6")).toBe(10_001);
});

test("a session is refused, and another table of the same name gives the database's error", async () => {
  const { store, first } = await startD1();
  await first("CREATE TABLE inoue_orders (id INTEGER)");

  await expect(store({ isSession: true }).get("a")).rejects.toThrow(/UsageError.*the D1 binding itself/);
  await expect(store().get("a")).rejects.toThrow("no such column");
});
