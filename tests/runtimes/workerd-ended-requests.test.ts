// workerd ends a request's timers and promises with it. Whatever one request leaves half done, the next must succeed.
import { expect, test, vi } from "vitest";
import { account } from "../support/direct-orders.ts";
import { constants } from "../support/recipes.ts";
import { localBackend, requestsTo } from "../support/setup.ts";
import { startWithD1 } from "./d1.ts";

/** `/leave/NAME` begins a call, and answers without it once `/now` has been asked for. `/NAME` waits for its call. */
const workerWith = (options) => `
import { InoueClient, rateLimit, sharedSession, submit } from "@inoue-ai/core";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
import { d1Store } from "@inoue-ai/stores/d1";

let DB, tokens, isTimeToLeave;
const store = { get: (...args) => d1Store(DB).get(...args), swap: (...args) => d1Store(DB).swap(...args) };
const memorySession = { load: async () => tokens, save: async (next) => void (tokens = next) };
const journal = { open: () => fetch(baseUrl + "/v1/health").then(() => []), append() {} };
const client = new InoueClient({ baseUrl, transport: nativeFetchTransport(), ${options} });
const picture = { job_type: "flux2_pro_t2i", prompt: "a harbour", aspect_ratio: "1:1", resolution: "1K" };
const calls = {
  login: () => client.auth.login(login),
  me: () => client.auth.me(),
  burst: () => Promise.all([1, 2, 3].map(() => client.auth.me())),
  order: (key) => submit(client, picture, { key, store, settleMs: 500 }),
  journaled: (key) => submit(client, picture, { key, journal }),
  now: async () => void (isTimeToLeave = true),
};
async function leave() {
  while (!isTimeToLeave) await scheduler.wait(10);
}

export default {
  async fetch(request, env) {
    DB = env.DB;
    const [, leaves, name, key] = new URL(request.url).pathname.match(/^(\\/leave)?\\/(\\w+)\\/?(.*)/);
    const call = calls[name](key).then(() => "done", (error) => String(error));
    return new Response(await (leaves ? leave().then(() => "left") : call));
  },
};`;

async function start(options, backend) {
  const { url } = await startWithD1(
    constants({ baseUrl: backend.url, login: account }) + workerWith(options),
  );
  const get = async (path) => (await fetch(url + path)).text();
  /** Ends the request while its call waits for the answer to `operation`. Its request takes no effect. */
  async function leaveDuring(operation, path) {
    const before = requestsTo(backend, operation).length;
    backend.inject({ operation, delayMs: 60_000 });
    const left = get(`/leave${path}`);
    await vi.waitUntil(() => requestsTo(backend, operation).length > before, 20_000);
    await get("/now");
    expect(await left).toBe("left");
  }
  /** The call would otherwise wait for its deadline of 30 s, or for ever. */
  const soon = async (path) => (await fetch(url + path, { signal: AbortSignal.timeout(5000) })).text();
  return { get, leaveDuring, soon };
}

async function shop() {
  const backend = await localBackend({ strict: true });
  backend.seed.user(account);
  return backend;
}

test.each([
  ["no store", ""],
  ["a sessionStore", "sessionStore: memorySession"],
  ["login", "login"],
  ["login and a sharedSession", "login, sessionStore: sharedSession(store)"],
])("a refresh, with %s", async (_, options) => {
  const backend = await shop();
  const { get, leaveDuring, soon } = await start(options, backend);
  await get("/login");
  backend.expireTokens();
  await leaveDuring("auth.refresh", "/me");
  expect(await soon("/me")).toBe("done");
});

test.each([
  ["a first login", "login", "auth.login", "/me", "/me"],
  [
    "a first login under the shared lock",
    "login, sessionStore: sharedSession(store)",
    "auth.login",
    "/me",
    "/me",
  ],
  ["asking who the user is, for another key", "login", "auth.me", "/order/a", "/order/b"],
  ["a key's turn", "login", "auth.me", "/order/a", "/order/a"],
  ["opening a journal", "login", "system.ping", "/journaled/a", "/journaled/b"],
])("%s", async (_, options, operation, first, next) => {
  const { leaveDuring, soon } = await start(options, await shop());
  await leaveDuring(operation, first);
  expect(await soon(next)).toBe("done");
});

test("the reading of the lists that two lost orders share", async () => {
  const backend = await shop();
  const { get, leaveDuring } = await start("login", backend);
  backend.inject({ operation: "vision.flux", status: 502, times: 2 });
  await leaveDuring("jobs.list", "/order/a");
  expect([await get("/order/b"), backend.state.jobs.size]).toEqual(["done", 1]);
});

test("the timer of a rateLimit", async () => {
  const backend = await shop();
  const { get } = await start("login, middleware: [rateLimit({ perSecond: 1 })]", backend);
  await get("/me");
  const waiting = get("/me");
  await vi.waitUntil(async () => (await get("/now")) === "done");
  // This request queues last, so the timer that would let the first one go is its own.
  expect([await get("/leave/burst"), await waiting]).toEqual(["left", "done"]);
});

test("20 cold isolates on one sharedSession log in at most twice", async () => {
  const backend = await shop();
  const source = `
    import { InoueClient, sharedSession } from "@inoue-ai/core";
    import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
    import { d1Store } from "@inoue-ai/stores/d1";
    let client;
    export default { async fetch(request, env) {
      if (env.W0) return Response.json(await Promise.all(Object.values(env).filter((each) => each.fetch).map(async (each) => (await each.fetch(request.url)).text())));
      client ??= new InoueClient({ baseUrl, transport: nativeFetchTransport(), login, sessionStore: sharedSession(d1Store(env.DB)) });
      return new Response((await client.auth.me()).user.email);
    } };`;
  const names = Array.from({ length: 20 }, (_, index) => `W${index}`);
  const common = { modules: true, scriptPath: "worker.js", compatibilityDate: "2025-06-01" };
  const workers = [
    { ...common, name: "front", serviceBindings: Object.fromEntries(names.map((name) => [name, name])) },
    ...names.map((name) => ({ ...common, name, d1Databases: { DB: "shared" } })),
  ];
  const { url } = await startWithD1(
    constants({ baseUrl: backend.url, login: account }) + source,
    {},
    { workers },
  );
  expect(await (await fetch(url)).json()).toEqual(Array(20).fill(account.email));
  expect(requestsTo(backend, "auth.login").length).toBeLessThanOrEqual(2);
});
