import { inspect } from "node:util";
import { InoueClient, sharedSession, submit } from "@inoue-ai/core";
import { auth, createClient, jobs } from "@inoue-ai/core/modular";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { memoryStore } from "@inoue-ai/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { clientFor, failure, localBackend, memoryLogger, requestsTo } from "../support/setup.ts";

const login = { email: "ada@example.com", password: "correct horse" };
const sleep = (delayMs) => new Promise((resolve) => setTimeout(resolve, delayMs));

async function setUp(options) {
  const [backend, logger] = [await localBackend(), memoryLogger()];
  backend.seed.user(login);
  const open = (more) => clientFor(backend.url, { login, logger, ...options, ...more });
  const count = (operation) => requestsTo(backend, `auth.${operation}`).length;
  return { backend, logger, open, count, client: open() };
}
const emailOf = async (client) => (await client.auth.me()).user.email;

describe.each([
  ["alone", () => ({})],
  ["with a shared session", () => ({ sessionStore: sharedSession(memoryStore()) })],
])("a client with login, %s,", (_, optionsOf) => {
  test("logs in at its first call, once for all the calls at that time", async () => {
    const { backend, client, count } = await setUp(optionsOf());
    expect(backend.requests).toEqual([]);
    await Promise.all(Array.from({ length: 20 }, () => client.with({ timeoutMs: 20_000 }).jobs.list()));
    expect(count("login")).toBe(1);
  });

  test.each([
    ["takes effect, and its answer is a 504", { status: 504, stage: "after" }],
    ["takes effect, and is never answered", { delayMs: 8000, stage: "after" }],
    ["is refused", { status: 401 }],
  ])("fails no call when a refresh %s", async (_, fault) => {
    const { backend, client, count } = await setUp({ ...optionsOf(), timeoutMs: 6000 });
    await client.auth.me();
    backend.inject({ operation: "auth.refresh", ...fault });
    for (const _ of [1, 2]) {
      backend.expireTokens();
      await client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a harbour" });
    }
    expect([count("login"), count("refresh"), backend.state.jobs.size]).toEqual([2, 2, 2]);
  });

  test("asks who its user is once, though its first order brings the login", async () => {
    const [{ client, count }, store] = [await setUp(optionsOf()), memoryStore()];
    for (const key of "ab")
      await submit(client, { job_type: "flux2_pro_t2i", prompt: "a harbour" }, { key, store });
    expect(count("me")).toBe(1);
  });

  test("outlasts a 503 at its login, and logs in later after a longer outage", async () => {
    const { backend, client, open } = await setUp(optionsOf());
    const calm = backend.inject({ operation: "auth.login", status: 503, times: Infinity });
    expect(await failure(client.auth.me())).toMatchObject({ status: 503 });
    calm();
    backend.inject({ operation: "auth.login", status: 503 });
    expect([await emailOf(client), await emailOf(open())]).toEqual([login.email, login.email]);
  });

  test("tries a wrong password once a minute, and meanwhile fails at once with that cause", async () => {
    let password = "a wrong password";
    const { client, count } = await setUp({ ...optionsOf(), login: () => ({ ...login, password }) });
    const refusal = {
      status: 401,
      message: expect.stringContaining("login was refused: invalid credentials"),
    };
    for (const _ of [1, 2, 3]) {
      const errors = await Promise.all([1, 2, 3].map(() => failure(client.jobs.list())));
      expect(errors).toMatchObject([refusal, refusal, refusal]);
      password = login.password;
    }
    expect(count("login")).toBe(1);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
    onTestFinished(() => vi.useRealTimers());
    expect([await emailOf(client), count("login")]).toEqual([login.email, 2]);
  });

  test("stays logged out after auth.logout, until the program logs in", async () => {
    const { backend, client, count } = await setUp(optionsOf());
    await client.auth.me();
    await client.auth.logout();
    expect([(await failure(client.auth.me())).status, count("login")]).toEqual([401, 1]);
    await client.auth.login(login);
    backend.expireTokens();
    backend.inject({ operation: "auth.refresh", status: 401 });
    expect([await emailOf(client), count("login")]).toEqual([login.email, 3]);
  });

  test("does not replay the call of a user who logged in by hand as its own user", async () => {
    const { backend, client } = await setUp(optionsOf());
    await client.auth.register({ ...login, email: "grace@example.com" });
    backend.expireTokens();
    backend.inject({ operation: "auth.refresh", status: 401 });
    expect([(await failure(client.auth.me())).status, await emailOf(client)]).toEqual([401, login.email]);
  });
});

test("the password stands in no error, log, store or inspection", async () => {
  const [store, written] = [memoryStore(), []];
  const swap = (...args) => written.push(args) && store.swap(...args);
  const { backend, client, logger } = await setUp({ sessionStore: sharedSession({ get: store.get, swap }) });
  const echo = JSON.stringify({
    ok: false,
    error: { code: "internal_error", message: `bad: ${login.password}` },
  });
  const calm = backend.inject({ operation: "auth.login", status: 501, body: echo });
  const error = await failure(client.auth.me());
  calm();
  await client.auth.me();
  const seen = inspect([error, logger.lines, written, client, client["~caller"]()], {
    depth: 20,
    showHidden: true,
  });
  expect([
    seen.includes("bad: [redacted]"),
    seen.includes("refresh_token"),
    seen.includes(login.password),
  ]).toEqual([true, true, false]);
});

test("a login function that fails is asked again by the next call", async () => {
  const vault = vi.fn().mockRejectedValueOnce(new Error("the vault is away")).mockResolvedValue(login);
  const { client } = await setUp({ login: vault });
  expect(await failure(client.auth.me())).toMatchObject({
    reason: "no_credentials",
    cause: { message: "the vault is away" },
  });
  expect(await emailOf(client)).toBe(login.email);
});

test("bad options are refused by name", async () => {
  const base = { baseUrl: "https://example.com", transport: nodeTransport() };
  const create = (options) => () => new InoueClient({ ...base, ...options });
  expect(create({ login: { email: login.email, password: undefined } })).toThrow(
    "the password of login is missing",
  );
  expect(create({ login: login.email })).toThrow("login must be");
  expect(create({ login, accessToken: "token" })).toThrow("pass login or a token, not both");
  expect(create({ login, sessionStore: memoryStore() })).toThrow("sharedSession(store)");
  expect(() => sharedSession(new Map())).toThrow("get and swap");
  expect(() => createClient({ ...base, login }, { jobs })).toThrow("login needs the auth resource");
  expect(createClient({ ...base, login }, { jobs, auth }).auth.getTokens()).toBeUndefined();
});

describe("sharedSession", () => {
  test("lets 20 cold clients share one login, and then one refresh", async () => {
    const store = memoryStore();
    const { backend, open, count } = await setUp();
    const clients = Array.from({ length: 20 }, () => open({ sessionStore: sharedSession(store) }));
    await Promise.all(clients.map(emailOf));
    backend.expireTokens();
    await Promise.all(clients.map(emailOf));
    expect([count("login"), count("refresh")]).toEqual([1, 1]);
  });

  test.each([
    ["refuses", () => Promise.reject(new Error("ECONNREFUSED"))],
    ["hangs", () => new Promise(() => {})],
  ])("fails no call while its store %s", async (_, fault) => {
    const { client, logger } = await setUp({ sessionStore: sharedSession({ get: fault, swap: fault }) });
    expect(await emailOf(client)).toBe(login.email);
    expect(logger.lines.map(({ event }) => event)).toContain("session.store_failed");
  });

  test("never gives one account the session of another", async () => {
    const store = memoryStore();
    const other = { ...login, email: "grace@example.com" };
    const { backend, open, count } = await setUp();
    backend.seed.user(other);
    const as = (account, name) =>
      emailOf(open({ login: account, sessionStore: sharedSession(store, { name }) }));
    expect([await as(login), await as(other)]).toEqual([login.email, other.email]);
    for (const _ of [1, 2]) await Promise.all([as(login, "web"), as(other, "lister")]);
    expect(count("login")).toBe(4);
  });
});

describe("without login", () => {
  test.each([
    ["fails", () => Promise.reject(new Error("ECONNRESET"))],
    ["takes 800 ms", (save) => sleep(800).then(save)],
  ])("three replicas stay logged in when one save %s, with no lock", async (_, fault) => {
    const faults = [];
    const store = {
      load: () => store.tokens,
      save: async (tokens) => (faults.shift() ?? ((save) => save()))(() => Object.assign(store, { tokens })),
    };
    const { backend, open } = await setUp({ login: undefined, sessionStore: store });
    const replicas = [open(), open(), open()];
    await replicas[0].auth.login(login);
    for (const round of [1, 2, 3]) {
      if (round === 2) faults.push(fault);
      expect(await Promise.all(replicas.map(emailOf))).toEqual(Array(3).fill(login.email));
      backend.expireTokens();
    }
  });

  test("a session that a lost refresh has ended is logged as an error", async () => {
    const { backend, client, logger } = await setUp({ login: undefined });
    await client.auth.login(login);
    backend.expireTokens();
    backend.inject({ operation: "auth.refresh", status: 504, stage: "after" });
    expect([(await failure(client.auth.me())).status, (await failure(client.auth.me())).status]).toEqual([
      504, 401,
    ]);
    expect(logger.lines.filter(({ level }) => level === "error")).toMatchObject([{ event: "session.ended" }]);
  });

  test("a tokenProvider that logs its own client in gets a warning that points to login", async () => {
    const tokenProvider = async () => (await client.auth.login(login)).access_token;
    const { client, logger } = await setUp({ login: undefined, tokenProvider });
    await client.auth.me();
    expect(logger.lines.filter(({ level }) => level === "warn")).toMatchObject([
      { advice: expect.stringContaining("login option") },
    ]);
  });
});
