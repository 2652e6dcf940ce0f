import { expect, test } from "vitest";
import { collect, requestsTo } from "../support/setup.ts";
import { idOf, picture, strictBackend } from "./strict-setup.ts";

const wallet = { user_id: "u", balance_credits: "3.00", created_at: null, updated_at: null };

test.each([true, false])("with strict: %s, a stub answers until it is removed", async (strict) => {
  const { backend, client } = await strictBackend({ strict });
  const own = await client.credits.wallet();
  const remove = backend.stub("credits.wallet", wallet);
  expect(await client.credits.wallet()).toEqual(wallet);
  remove();
  expect(await client.credits.wallet()).toEqual(own);
});

test("a stub's list is served a page at a time", async () => {
  const { backend, client } = await strictBackend();
  const items = Array.from({ length: 5 }, () => backend.seed.job());
  backend.state.jobs.clear();
  backend.stub("jobs.list", { items });
  expect(await collect(client.jobs.list({ page_size: 2 }))).toEqual(items);
  expect(requestsTo(backend, "jobs.list")).toHaveLength(3);
});

test.each([
  ["workflows.listRuns", [crypto.randomUUID(), { page_size: 2 }]],
  ["auth.listSessions", [{ page_size: 2 }]],
  ["models.modelReplies", [crypto.randomUUID(), { page_size: 2 }]],
  ["analytics.revenue", [{ limit: 2 }]],
  ["credits.usageByCursor", [{ page_size: 2 }]],
])("%s, whose counts stand elsewhere, is stubbed as { items } too", async (operation, args) => {
  const { backend, client } = await strictBackend({ strict: false });
  const [resource, method] = operation.split(".");
  const list = () => collect(client[resource][method](...args));
  const extra = operation === "analytics.revenue" ? { total_cents: 5 } : {};
  const [sample] = await list();
  const items = [1, 2, 3].map(() => ({ ...sample, id: crypto.randomUUID() }));

  backend.stub(operation, { items, ...extra });
  expect(await list()).toEqual(items);
  backend.stub(operation, async ({ original }) => ({ items: (await original()).items, ...extra }));
  expect(await list()).toEqual(items);
  backend.stub(operation, () => ({ items: [sample], ...extra }));
  expect(await list()).toEqual([sample]);
});

test("a function gets the ids, the query, the body and the caller", async () => {
  const { backend, client } = await strictBackend();
  const asset = backend.seed.asset();
  const calls = [];
  const noting = (data) => (call) => calls.push(call) && data;
  backend.stub("jobs.saveOutputAsset", noting(asset));
  backend.stub("assets.list", noting({ items: null }));
  const ids = [crypto.randomUUID(), asset.id];
  await client.jobs.saveOutputAsset(...ids, { title: "Kept" });
  await client.assets.list({ page_size: 5 });
  expect(calls).toMatchObject([
    { ids, body: { title: "Kept" }, caller: { id: await idOf(client), role: "user" } },
    { ids: [], query: { page_size: "5" } },
  ]);
});

test("a function can change a copy of the Backend's own answer, and a page keeps its counts", async () => {
  const { backend, client } = await strictBackend({ strict: false });
  for (let count = 0; count < 3; count++) await client.vision.flux(picture);
  backend.stub("jobs.list", async ({ original }) => {
    const page = await original();
    for (const job of page.items) delete job.input_json;
    return page;
  });
  const { total, items } = await client.jobs.list({ page_size: 2 });
  expect([total, ...items.map((job) => "input_json" in job)]).toEqual([3, false, false]);
  expect((await client.jobs.get(items[0].id)).input_json).toMatchObject(picture);
});

test("the newest stub answers, and can call on an older one", async () => {
  const { backend, client } = await strictBackend();
  const removeOlder = backend.stub("credits.wallet", wallet);
  backend.stub("credits.wallet", async ({ original }) => ({ ...(await original()), user_id: "newer" }));
  expect(await client.credits.wallet()).toMatchObject({ user_id: "newer", balance_credits: "3.00" });
  removeOlder();
  expect(await client.credits.wallet()).toMatchObject({ user_id: "newer", balance_credits: "1000000.00" });
});

test("a function can refuse, and the Backend's own refusal passes through it", async () => {
  const { backend, client } = await strictBackend();
  backend.stub("jobs.list", ({ refuse }) => refuse(403, { code: "no_list", message: "Not for you" }));
  backend.stub("jobs.get", ({ original }) => original());
  await expect(client.jobs.list()).rejects.toMatchObject({
    status: 403,
    code: "no_list",
    message: "Not for you",
  });
  await expect(client.jobs.get(crypto.randomUUID())).rejects.toMatchObject({ status: 404 });
});

test("a stub does not let a bad token or a bad request through", async () => {
  const { backend, client } = await strictBackend();
  backend.stub("jobs.cancel", backend.seed.job());
  await expect(client.jobs.cancel({ id: "a" })).rejects.toMatchObject({ status: 422 });
  backend.expireTokens();
  await expect(client.jobs.cancel({ job_id: "a" })).rejects.toMatchObject({ status: 401 });
});

test.each([
  ["credits.walet", wallet, 'there is no operation "credits.walet"'],
  ["jobs.wait", {}, 'there is no operation "jobs.wait"'],
  ["credits.wallet", undefined, "the stub of credits.wallet gives no data"],
  ["credits.wallet", { ...wallet, balance_credits: 3 }, "contract: data.balance_credits must be string"],
  ["credits.wallet", { ...wallet, balance: "3" }, "data must not have the field 'balance'"],
  ["jobs.list", [], "the stub of jobs.list must give a list as { items }"],
])("a stub of %s with %j is refused at once", async (operation, data, message) => {
  const { backend } = await strictBackend();
  expect(() => backend.stub(operation, data)).toThrow(message);
});

test.each([
  [() => ({ ...wallet, user_id: 1 }), "does not fit the contract: data.user_id must be string"],
  [() => {}, "gives no data"],
  [({ refuse }) => refuse(200), "a stub refuses with a status from 400 to 599 (got 200)"],
  [() => JSON.parse("{"), "the stub of credits.wallet threw SyntaxError"],
])("a function that goes wrong is a 501 that says how, and is not tried again: %#", async (stub, message) => {
  const { backend, client } = await strictBackend();
  backend.stub("credits.wallet", stub);
  await expect(client.credits.wallet()).rejects.toMatchObject({
    status: 501,
    code: "stub_failed",
    message: expect.stringContaining(message),
  });
  expect(requestsTo(backend, "credits.wallet")).toHaveLength(1);
});
