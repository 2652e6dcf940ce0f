import { InoueClient, submit } from "@inoue-ai/core";
import { getInoueOrdersToken, InoueHealthIndicator, InoueModule, InoueOrders } from "@inoue-ai/nest-module";
import { memoryStore } from "@inoue-ai/testing";
import { expect, test, vi } from "vitest";
import { picture } from "../generate/setup.ts";
import { tableJournal } from "../generate/virtual-time.ts";
import { account as login } from "../support/direct-orders.ts";
import { collect, localBackend, post, requestsTo } from "../support/setup.ts";
import { boot } from "./setup.ts";

async function setUp(options) {
  const backend = await localBackend({ autoRun: true });
  backend.seed.user(login);
  const useFactory = () => ({ baseUrl: backend.url, login, logger: false, ...options });
  const app = await boot({
    imports: [
      InoueModule.forRootAsync({ useFactory, name: "shop" }),
      InoueModule.forRootAsync({ useFactory }),
    ],
  });
  return { backend, app, orders: app.get(InoueOrders) };
}

test("each method of InoueOrders uses the module's store for a key, also under a name", async () => {
  const { backend, app, orders } = await setUp({ store: memoryStore() });
  const [key, input] = ["a", picture()];
  const { id } = await orders.submit(input, { key });
  expect((await app.get(getInoueOrdersToken("shop")).generate(input, { key })).id).toBe(id);
  expect(await collect(orders.generateAll([{ key, input }]))).toMatchObject([{ job: { id } }]);
  expect(await orders.quote([{ key, input }])).toMatchObject({ toOrder: 0, ordered: 1 });
  expect(await orders.findOrder({ key })).toEqual({ state: "ordered", jobId: id });
  await expect(orders.resolveOrder({ key, jobId: null })).rejects.toThrow("is not in doubt");
  for (const _ of [1, 2]) await orders.scheduleOnce(post, { key: "entry" });
  expect([backend.state.jobs.size, backend.state.schedule.size]).toEqual([1, 1]);
});

test("a call with no key, or with a journal of its own, leaves the module's store alone", async () => {
  const store = { get: vi.fn(), swap: vi.fn() };
  const { backend, orders } = await setUp({ store });
  await orders.submit(picture());
  await orders.submit(picture(), { key: "a", journal: tableJournal() });
  expect([backend.state.jobs.size, store.get.mock.calls]).toEqual([2, []]);
});

test("a key with no store, and a store that is none, are refused by name", async () => {
  await expect((await setUp()).orders.submit(picture(), { key: "a" })).rejects.toThrow(
    "set the store option",
  );
  await expect(setUp({ store: new Map() })).rejects.toThrow("store must be a store of orders");
});

test("a stub of the client is told apart from a client that lacks a resource", async () => {
  await expect(submit({ jobs: {}, vision: {} }, picture())).rejects.toThrow("a stub cannot stand for it");
});

test("the app boots while the login is away, and its health is down until the login works", async () => {
  const { backend, app } = await setUp();
  const status = async () =>
    (await app.get(InoueHealthIndicator).pingCheck("inoue", { timeoutMs: 20_000 })).inoue.status;
  expect(backend.requests).toEqual([]);
  const calm = backend.inject({ operation: "auth.login", status: 503, times: Infinity });
  const seen = [await status()];
  calm();
  seen.push(await status());
  backend.expireTokens();
  for (const operation of ["auth.refresh", "auth.login"]) backend.inject({ operation, status: 401 });
  expect([...seen, await status(), await status()]).toEqual(["down", "up", "down", "down"]);
  expect(requestsTo(backend, "auth.login")).toHaveLength(6);
});

test("beside a worker, the injected client stays the user of login", async () => {
  const backend = await localBackend();
  const { url: baseUrl, adminToken, bootstrapSecret } = backend;
  backend.seed.user(login);
  const worker = { id: crypto.randomUUID(), adminToken, bootstrapSecret };
  const app = await boot({ imports: [InoueModule.forRoot({ baseUrl, login, worker, logger: false })] });
  expect((await app.get(InoueClient).auth.me()).user.email).toBe(login.email);
});
