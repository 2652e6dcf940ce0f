import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clientFor, collect, connected, failure, ok, serve } from "../support/setup.ts";

const range = (length) => Array.from({ length }, (_, id) => ({ id }));

/** A client on a fake server, which `answer` stands for. It gets the query, and gives `[data, meta]`. */
function clientAnswering(answer) {
  const queries = [];
  const send = async ({ url }) => {
    const query = Object.fromEntries(new URL(url).searchParams);
    if (queries.push(query) > 1000) throw new Error("the walk does not end");
    const [data, meta] = answer(query);
    return { status: 200, headers: {}, body: JSON.stringify({ ok: true, data, meta }) };
  };
  return { client: clientFor("https://example.com", { transport: { send }, retry: false }), queries };
}

test("100,000 items come once each, in order", async () => {
  const server = await serve((request, response) => {
    const page = Number(new URL(request.url, "http://host").searchParams.get("page") ?? 1);
    const items = range(100).map(({ id }) => ({ id: (page - 1) * 100 + id }));
    ok(response, { items }, { pagination: { page, page_size: 100, total: 100_000 } });
  });
  let next = 0;
  for await (const { id } of clientFor(server.url).jobs.list({ page_size: 100 })) if (id !== next++) break;
  expect([next, server.requests.length]).toEqual([100_000, 1000]);
});

test("a page tells its place, and leads to the next", async () => {
  const { backend, client } = await connected();
  const ids = range(45).map(() => backend.seed.job({ status: "failed" }).id);
  backend.seed.job();
  const first = await client.jobs.list({ status: "failed" });
  expect(first).toMatchObject({ total: 45, page: 1, pageSize: 20, totalPages: 3, hasNext: true });
  const second = await first.next();
  expect((await collect(second)).map(({ id }) => id)).toEqual(ids.slice(20));
  const last = await client.jobs.list({ status: "failed", page: 3 });
  expect([last.items.length, last.hasNext, await last.next()]).toEqual([5, false, undefined]);
});

test("breaking out asks for no further page", async () => {
  const { backend, client } = await connected();
  for (const _ of range(60)) backend.seed.job();
  let seen = 0;
  for await (const _ of client.jobs.list()) if (++seen === 40) break;
  await client.close();
  expect(backend.requests).toHaveLength(2);
});

test("pages that have been passed can be collected", async () => {
  const { client } = clientAnswering(({ page = 1 }) => [{ items: [{ id: page }], total: 5, page_size: 1 }]);
  const passed = [];
  for await (const item of client.jobs.list()) {
    if (passed.push(new WeakRef(item)) < 5) continue;
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    expect(passed.slice(1, 3).map((reference) => reference.deref())).toEqual([undefined, undefined]);
  }
  expect(passed).toHaveLength(5);
});

test("numbered pages end at the right item, whatever the server leaves out or caps", async () => {
  const server = fc.record({
    total: fc.nat(250),
    asked: fc.constantFrom(undefined, 7, 20, 100, 500),
    cap: fc.constantFrom(10, 100),
    fields: fc.subarray(["total", "page", "page_size", "total_pages"]),
    place: fc.constantFrom("pagination", "data", "data.meta"),
    echoesSize: fc.boolean(),
    clampsPage: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(server, async ({ total, asked, cap, fields, place, echoesSize, clampsPage }) => {
      const { client } = clientAnswering((query) => {
        const size = Math.min(Number(query.page_size ?? 20), cap);
        const total_pages = Math.ceil(total / size);
        const page = Math.min(Number(query.page ?? 1), clampsPage ? Math.max(total_pages, 1) : Infinity);
        const known = { total, page, total_pages, page_size: echoesSize ? (asked ?? size) : size };
        const counts = Object.fromEntries(fields.map((field) => [field, known[field]]));
        const slice = range(total).slice((page - 1) * size, page * size);
        const items = slice.length > 0 ? slice : null;
        if (place === "pagination") return [{ items }, { pagination: counts }];
        return [place === "data" ? { items, ...counts } : { items, meta: counts }];
      });
      expect(await collect(client.jobs.list({ page_size: asked }))).toEqual(range(total));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["has_more", (offset) => ({ has_more: offset + 10 < 35 })],
  ["a total", () => ({ total: 35 })],
  ["a limit", () => ({ limit: 10 })],
  ["nothing", () => ({})],
])("an offset list that is capped and reports %s ends at the right item", async (_, counts) => {
  const { client, queries } = clientAnswering((query) => {
    const offset = Number(query.offset);
    return [{ events: range(35).slice(offset, offset + 10), total_cents: 1234, ...counts(offset) }];
  });
  const list = client.analytics.revenue({ offset: 3, limit: 50 });
  expect((await list).total_cents).toBe(1234);
  expect(await collect(list)).toEqual(range(35).slice(3));
  expect(queries.map(({ offset }) => offset)).toEqual(["3", "13", "23", "33"]);
});

test("a cursor list goes on through an empty page, and pays no heed to its estimated total", async () => {
  const pages = { start: [[{ id: 1 }], "b"], b: [null, "c"], c: [[{ id: 2 }]] };
  const { client, queries } = clientAnswering(({ cursor = "start" }) => {
    const [items, next_cursor] = pages[cursor];
    return [{ items }, { pagination: { has_more: Boolean(next_cursor), next_cursor, total: 1 } }];
  });
  expect(await collect(client.audit.meByCursor({ page_size: 1 }))).toEqual([{ id: 1 }, { id: 2 }]);
  expect(queries.at(-1)).toEqual({ page_size: "1", cursor: "c" });
});

describe("a list that does not advance", () => {
  test("ends, when the server just ignores paging", async () => {
    const { client } = clientAnswering(() => [
      { items: range(30).map(({ id }) => ({ id, signed_url: Math.random() })) },
    ]);
    expect(await collect(client.jobs.list())).toMatchObject(range(30));
  });

  const more = (next_cursor) => ({ pagination: { has_more: true, next_cursor } });
  test.each([
    ["repeats a page though it promised more", "me", () => [{ items: range(20), total: 100 }]],
    [
      "has cursors that go in a circle",
      "meByCursor",
      ({ cursor }) => [{ items: [{ cursor }] }, more(cursor === "a" ? "b" : "a")],
    ],
    ["has more, but no cursor", "meByCursor", () => [{ items: range(1) }, more(undefined)]],
    [
      "has new cursors and no items for ever",
      "meByCursor",
      ({ cursor = "" }) => [{ items: null }, more(`${cursor}x`)],
    ],
  ])("is an error when it %s", async (_, method, answer) => {
    const error = await failure(collect(clientAnswering(answer).client.audit[method]()));
    expect(error).toMatchObject({
      code: "invalid_response",
      message: expect.stringContaining("does not advance"),
    });
  });
});

test("a failure on a later page reaches the loop", async () => {
  const { backend, client } = await connected();
  for (const _ of range(25)) backend.seed.job();
  backend.inject(({ query }) => (query.page === "2" ? { status: 403 } : undefined));
  expect(await failure(collect(client.jobs.list()))).toMatchObject({ code: "forbidden" });
});
