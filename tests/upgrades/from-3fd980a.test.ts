// Programs that worked with 3fd980a, and must go on working.
import { setTimeout as realSleep } from "node:timers/promises";
import { generate, generateAll, submit, UsageError } from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { jobProcessor } from "@inoue-ai/queues/bullmq";
import { memoryStore } from "@inoue-ai/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { lostAnswer, picture, quick, shop } from "../generate/setup.ts";
import { sleep, slow, tableJournal, virtualBackend } from "../generate/virtual-time.ts";
import { clientFor, failure } from "../support/setup.ts";

const message = () => ({ data: { job_id: crypto.randomUUID() }, moveToDelayed: vi.fn(async () => {}) });
const succeeded = { outcome: "succeeded", done: true, traceId: "trace" };

test("a mock of a worker is given the processor's own handler", async () => {
  const [runJob, handler] = [vi.fn(async () => succeeded), () => {}];
  await jobProcessor({ runJob }, handler)(message());

  expect(runJob).toHaveBeenCalledWith(expect.any(String), handler, expect.any(Object));
});

test("onEnd is told by a mock of a worker that gives the handler no context", async () => {
  async function runJob(id, handler, options) {
    await handler({ id });
    await options.onEnd(succeeded);
    return succeeded;
  }
  const onEnd = vi.fn();

  expect(await jobProcessor({ runJob }, () => {}, { onEnd })(message())).toMatchObject({
    outcome: "succeeded",
  });
  expect(onEnd).toHaveBeenCalledOnce();
});

const login = { email: "a@example.com", password: "a long password" };
const unlessItHangs = (work) => Promise.race([work, realSleep(5000, "it hangs", { ref: false })]);

/** A client on a mock whose jobs have all succeeded, under fake timers that nobody advances. */
function mockedClient(options) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  async function send({ url }) {
    let data = { id: "job", status: "succeeded" };
    if (url.endsWith("/outputs")) data = [{ id: "picture" }];
    if (url.endsWith("/login")) data = { access_token: "access", refresh_token: "refresh" };
    return { status: 200, headers: {}, body: JSON.stringify({ ok: true, data, meta: {} }) };
  }
  return clientFor("http://127.0.0.1", { transport: { send }, ...options });
}

test.each([429, 502])("twenty calls with one key all get its job after a %i", async (status) => {
  const { backend, client, jobs } = await virtualBackend();
  backend.inject({ operation: "vision.flux", status });
  const { get, swap } = memoryStore();
  let reads = 0;
  // Calls that only waited for one another would freeze the process, so the store ends that.
  const store = { swap, get: (name) => (++reads < 2000 ? get(name) : Promise.resolve("too many reads")) };
  const orders = Array.from({ length: 20 }, () => submit(client, picture(), { key: "a", store }));

  expect(new Set((await Promise.all(orders)).map(({ id }) => id)).size).toBe(1);
  expect(jobs()).toHaveLength(1);
});

test.each(["a header of the call", "the transport of a derived client"])(
  "users whom %s tells apart each have their own orders",
  async (way) => {
    const { backend } = await shop();
    const [tokens, ids] = [{}, {}];
    for (const name of ["a", "b"]) {
      const account = { ...login, email: `${name}@example.com` };
      ids[name] = backend.seed.user(account).id;
      tokens[name] = (await clientFor(backend.url).auth.login(account)).access_token;
    }
    const sockets = nodeTransport();
    onTestFinished(() => sockets.close());
    const gateway = (name) => ({
      send({ headers, ...request }, cancellation) {
        const authorization = `Bearer ${tokens[name ?? headers["x-account"]]}`;
        return sockets.send({ ...request, headers: { ...headers, authorization } }, cancellation);
      },
    });
    const client = clientFor(backend.url, { transport: gateway() });
    const rows = { a: [], b: [] };
    function order(name) {
      const options = { key: "first", store: tableJournal(rows[name]), ...quick };
      return way.includes("header")
        ? submit(client, picture(name), { ...options, headers: { "x-account": name } })
        : submit(client.with({ transport: gateway(name) }), picture(name), options);
    }
    await order("a");
    backend.inject(lostAnswer);

    expect((await order("b")).requested_by_user_id).toBe(ids.b);
    expect([rows.b[0].request.user, backend.state.jobs.size]).toEqual([ids.b, 2]);
  },
);

test("an onJob that is still at work holds up neither onProgress nor generate", async () => {
  const onProgress = vi.fn();
  const job = generate(mockedClient(), picture(), { onJob: () => sleep(100), onProgress });

  expect(await unlessItHangs(job)).toMatchObject({ status: "succeeded" });
  expect(onProgress).toHaveBeenCalledOnce();
});

test("a slow onProgress does not take a wait past its timeoutMs", async () => {
  const { client, jobs } = await virtualBackend({ autoRun: false });
  const { id } = await client.vision.flux(picture());
  function onProgress() {
    jobs()[0].status = "succeeded";
    return sleep(60_000);
  }
  const start = Date.now();
  await client.jobs.wait(id, { timeoutMs: 2000, onProgress });

  expect(Date.now() - start).toBeLessThan(3000);
});

test("onProgress is not called after an abort", async () => {
  const { client, jobs } = await virtualBackend({ autoRun: false });
  const { id } = await client.vision.flux(picture());
  const onProgress = vi.fn(() => {
    jobs()[0].status = "running";
    return sleep(10_000);
  });
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 5000);
  await failure(client.jobs.wait(id, { signal: stop.signal, onProgress }));
  const calls = onProgress.mock.calls.length;
  await sleep(30_000);

  expect(onProgress).toHaveBeenCalledTimes(calls);
});

test("generate takes a mock of jobs.wait that gives no promise", async () => {
  const client = mockedClient();
  vi.spyOn(client.jobs, "wait").mockReturnValue({ id: "job", status: "succeeded", outputs: [{}] });

  expect(await generate(client, picture())).toMatchObject({ status: "succeeded" });
});

test("a login whose store cannot save ends under fake timers", async () => {
  const client = mockedClient({ sessionStore: { load() {}, save: () => Promise.reject(new Error("full")) } });

  expect(await unlessItHangs(client.auth.login(login))).toMatchObject({ access_token: "access" });
});

test("with a store that locks, a session that has ended gives a 401 within a timeoutMs of 1.5 s", async () => {
  const { client } = await virtualBackend();
  const load = () => ({ access_token: "old", refresh_token: "spent" });
  const user = client.with({ timeoutMs: 1500, sessionStore: { load, save() {}, lock: (work) => work() } });

  expect(await failure(user.auth.me())).toMatchObject({ status: 401 });
});

test("an error's JSON has no fields that are only for the command", async () => {
  const { client } = await shop();
  const journal = tableJournal();
  await submit(client, picture("one"), { key: "a", store: journal });
  const error = await failure(
    generateAll(client, [{ key: "a", input: picture("other") }], { journal }).next(),
  );

  expect(Object.keys(error.toJSON())).toEqual(["name", "code", "message"]);
});

test("a string to upload is refused with a UsageError", async () => {
  const { client } = await shop();

  await expect(
    client.assets.upload("./photo.png", { filename: "photo.png", content_type: "image/png" }),
  ).rejects.toThrow(UsageError);
});

test("a logout during the first login of the login option leaves the client logged out", async () => {
  const { backend, client } = await virtualBackend();
  backend.seed.user(login);
  const user = client.with({ login, middleware: [slow("auth.login", 1000), slow("auth.logout", 3000)] });
  const first = user.auth.me();
  await sleep(100);
  await Promise.allSettled([first, user.auth.logout()]);

  expect(user.auth.getTokens()).toBeUndefined();
});
