// Programs that worked with f64bd34, and broke with 3fd980a.
import { setTimeout as realSleep } from "node:timers/promises";
import { generate, generateAll, startWorker, UsageError } from "@inoue-ai/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { lostAnswer, picture, quick, shop } from "../generate/setup.ts";
import { itemsOf, runBatch, sleep, tableJournal, tally, virtualBackend } from "../generate/virtual-time.ts";
import { clientFor, localBackend, requestsTo } from "../support/setup.ts";

/** A client on a mock whose jobs have all succeeded. It refuses an eleventh order, so no loop of orders is endless. */
function mockedClient(nextId) {
  const orders = [];
  const answer = (status, body) => ({ status, headers: {}, body: JSON.stringify({ ...body, meta: {} }) });
  const ok = (data) => answer(200, { ok: true, data });
  const created_at = new Date().toISOString();
  const job = (id) => ({ id, status: "succeeded", job_type: "flux2_pro_t2i", created_at });
  async function send({ method, url }) {
    const { pathname } = new URL(url);
    const id = orders.find((each) => pathname === `/v1/jobs/${each}`);
    if (id) return ok(job(id));
    if (pathname.endsWith("/outputs")) return ok([{ id: "picture" }]);
    if (pathname === "/v1/auth/me") return ok({ user: { id: "user" } });
    const items = pathname === "/v1/jobs" ? [...new Set(orders)].map(job) : [];
    if (method === "GET") return ok({ items, total: items.length, page: 1, page_size: 20 });
    if (orders.push(nextId()) <= 10) return ok(job(orders.at(-1)));
    return answer(402, { ok: false, error: { code: "insufficient_credits", message: "too many orders" } });
  }
  return { orders, client: clientFor("http://127.0.0.1", { transport: { send }, retry: false }) };
}

function useFakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

test("two items succeed on a mock that gives every order one job id", async () => {
  useFakeTimers();
  const { client, orders } = mockedClient(() => "job-1");
  const batch = runBatch(client, itemsOf(2), { concurrency: 1 });
  await vi.advanceTimersByTimeAsync(3_600_000);

  expect({ orders: orders.length, ...tally(await batch) }).toEqual({ orders: 2, succeeded: 2 });
});

test("a mocked batch ends under fake timers that nobody advances", async () => {
  useFakeTimers();
  const { client } = mockedClient(() => crypto.randomUUID());
  const batch = runBatch(client, itemsOf(6)).then(tally);

  expect(await Promise.race([batch, realSleep(5000, "it hangs", { ref: false })])).toEqual({ succeeded: 6 });
});

test("a journal on a table that refuses unknown columns outlasts a lost answer", async () => {
  const { backend, replica, jobs } = await virtualBackend();
  const columns = ["key", "state", "job", "input", "job_type", "pictures", "credits", "request"];
  const journal = tableJournal([], (entry) => {
    const unknown = Object.keys(entry).find((name) => !columns.includes(name));
    if (unknown) throw new Error(`the table has no column named ${unknown}`);
    return entry;
  });
  let orders = 0;
  backend.inject(({ operation }) => (operation === "vision.flux" && ++orders === 2 ? lostAnswer : undefined));
  const run = () => runBatch(replica(), itemsOf(8), { journal, concurrency: 1, ...quick }).then(tally);

  expect([await run(), await run()]).toEqual([{ succeeded: 8 }, { succeeded: 8 }]);
  expect(jobs()).toHaveLength(8);
});

test.each([
  { status: 502, bad: [1] },
  { status: 500, bad: [1, 2, 3] },
])("the other rows finish when the rows $bad always get a $status", async ({ status, bad }) => {
  const { backend, client, jobs } = await virtualBackend();
  const prompts = bad.map((key) => `take ${key}`);
  backend.inject(({ operation, body }) =>
    operation === "vision.flux" && prompts.includes(body.prompt) ? { status } : undefined,
  );
  const results = await runBatch(client, itemsOf(12), { journal: tableJournal(), concurrency: 1, ...quick });

  expect(tally(results)).toEqual({ succeeded: 12 - bad.length, failed: bad.length });
  expect(jobs()).toHaveLength(12 - bad.length);
});

test.each([
  ["its journal is in use", { open: () => Promise.reject(new UsageError("in use")), append() {} }],
  [
    "its journal is another user's",
    tableJournal([{ key: "a", state: "ordering", request: { at: 0, timeout_ms: 1, user: "another" } }]),
  ],
])("a batch loses no item of a work list if %s", async (_, journal) => {
  const { client } = await shop();
  const workList = itemsOf(3);
  async function* take() {
    while (workList.length > 0) yield workList.shift();
  }

  // An async source is read at once, or a generator over readline would lose its lines. So its first item comes back.
  const batch = generateAll(client, take(), { journal });
  const { value } = await batch.next();
  await expect(batch.next()).rejects.toThrow(UsageError);
  expect([value.status, [value.item, ...workList]]).toEqual(["not_started", itemsOf(3)]);
});

test("users whose tokens a middleware sets each keep a journal of their own", async () => {
  const backend = await localBackend({ strict: true, autoRun: true });
  const users = [];
  for (const email of ["a@example.com", "b@example.com"]) {
    const { id } = backend.seed.user({ email, password: "a long password" });
    const { access_token } = await clientFor(backend.url).auth.login({ email, password: "a long password" });
    users.push({ id, token: access_token, rows: [] });
  }
  let current;
  const authorize = (request, next) =>
    next({ ...request, headers: { ...request.headers, authorization: `Bearer ${current.token}` } });
  const connect = () => clientFor(backend.url, { middleware: [authorize] });
  async function run(client, user) {
    current = user;
    return tally(await runBatch(client, itemsOf(1), { journal: tableJournal(user.rows) }));
  }
  const shared = connect();
  for (const user of users) expect(await run(shared, user)).toEqual({ succeeded: 1 });

  expect(users.map(({ rows }) => rows[0].request.user)).toEqual(users.map(({ id }) => id));
  for (const client of [connect(), shared]) {
    for (const user of users.toReversed()) expect(await run(client, user)).toEqual({ succeeded: 1 });
  }
  expect(requestsTo(backend, "vision.flux")).toHaveLength(2);
});

test("generate takes a key with a journal of null", async () => {
  const { client } = await shop();

  expect(await generate(client, picture(), { key: "a", journal: null })).toMatchObject({
    status: "succeeded",
  });
});

test("a journal's append may take longer than the client's timeoutMs", async () => {
  const { client, jobs } = await virtualBackend();
  const journal = { open: () => [], append: () => sleep(1600) };
  const impatient = client.with({ timeoutMs: 500, retry: false });

  expect(await generate(impatient, picture(), { key: "a", journal })).toMatchObject({ status: "succeeded" });
  expect(jobs()).toHaveLength(1);
});

test("runJob takes options that also hold a concurrency from the environment", async () => {
  const backend = await localBackend();
  const { adminToken, bootstrapSecret } = backend;
  const worker = await startWorker(clientFor(backend.url), {
    id: crypto.randomUUID(),
    adminToken,
    bootstrapSecret,
  });
  onTestFinished(() => worker.stop());

  expect(await worker.runJob(backend.seed.job().id, () => {}, { concurrency: "4" })).toMatchObject({
    outcome: "succeeded",
  });
});
