// Programs that worked with dd8ed9c, and broke with f64bd34.
import { setTimeout as sleep } from "node:timers/promises";
import { InoueClient, InoueWorker, RetryAfterError, SdkError, UsageError } from "@inoue-ai/core";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";
import { InoueExceptionFilter } from "@inoue-ai/nest-module";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { consumeBatch } from "@inoue-ai/queues/cloudflare";
import { startBackend } from "@inoue-ai/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientFor, failure, localBackend, ok, serve } from "../support/setup.ts";

async function started(Worker) {
  const backend = await localBackend();
  const { adminToken, bootstrapSecret } = backend;
  const worker = new Worker(clientFor(backend.url), { id: crypto.randomUUID(), adminToken, bootstrapSecret });
  await worker.start();
  return { backend, worker };
}

test.each(["drain", "stop"])(
  "%s stops a worker whose subclass has a drain that calls stop",
  async (method) => {
    const { worker } = await started(
      class extends InoueWorker {
        drains = 0;
        async drain() {
          this.drains++;
          await this.stop();
        }
      },
    );
    await worker[method]();
    expect([worker.status.state, worker.drains]).toEqual(["stopped", method === "drain" ? 2 : 1]);
  },
);

test("a stop gives up a job that waits for its provider, whatever a subclass's drain does", async () => {
  const { backend, worker } = await started(
    class extends InoueWorker {
      drain() {}
    },
  );
  const handler = vi.fn(() => Promise.reject(new RetryAfterError(3_600_000)));
  const run = worker.runJob(backend.seed.job().id, handler);
  await vi.waitFor(() => expect(handler).toHaveBeenCalled(), 20_000);
  await worker.stop({ graceMs: 3_600_000 });
  expect(await run).toMatchObject({ done: false });
});

test.concurrent.for([
  ["node", "before"],
  ["node", "after"],
  ["fetch", "before"],
  ["fetch", "after"],
])(
  "on %s, a download is first read late, and its client closed %s the wait",
  async ([name, when], context) => {
    const backend = await startBackend();
    context.onTestFinished(() => backend.close());
    const transport = name === "node" ? nodeTransport() : nativeFetchTransport();
    const client = new InoueClient({
      baseUrl: backend.url,
      transport,
      accessToken: await backend.createToken("user"),
    });
    const { asset_id } = await client.assets.upload(new File(["the whole file"], "a.png"));
    const response = await client.assets.download(asset_id);
    if (when === "before") await client.close();
    await sleep(3100);
    await client.close();
    context.expect(await response.text()).toBe("the whole file");
  },
);

test("closing the client still ends a download that is being read", async () => {
  const storage = await serve((_, response) =>
    response.writeHead(200, { "content-length": 10, etag: '"1"' }).write("half"),
  );
  const backend = await serve((_, response) => ok(response, { url: `${storage.url}/file`, expires_in: 600 }));
  const client = clientFor(backend.url);
  const reader = (await client.assets.download("asset")).body.getReader();
  await reader.read();
  await client.close();
  expect(await failure(reader.read())).toBeInstanceOf(UsageError);
  expect(storage.requests).toHaveLength(1);
});

test.each([
  ["status, header and send", { header: vi.fn() }],
  ["status and send", {}],
  ["a raw response", { header: vi.fn(), raw: { headersSent: false } }],
])("the exception filter answers on a mock with only %s", (_, members) => {
  const reply = { status: vi.fn().mockReturnThis(), send: vi.fn(), ...members };
  const host = { getType: () => "http", switchToHttp: () => ({ getResponse: () => reply }) };
  new InoueExceptionFilter().catch(new SdkError({ status: 404, code: "not_found", message: "gone" }), host);
  expect([reply.status.mock.calls, reply.send.mock.calls]).toMatchObject([
    [[404]],
    [[{ code: "not_found" }]],
  ]);
});

test.each([
  ["request", ["GET", "/v1/jobs"]],
  ["close", []],
  ["setAccessToken", ["token"]],
  ["setTokenProvider", [() => "token"]],
  ["with", [{}]],
])("a wrapper finds %s on InoueClient's own prototype", async (name, args) => {
  const descriptor = Object.getOwnPropertyDescriptor(InoueClient.prototype, name);
  const wrapper = vi.fn(descriptor.value);
  Object.defineProperty(InoueClient.prototype, name, { ...descriptor, value: wrapper });
  onTestFinished(() => void Object.defineProperty(InoueClient.prototype, name, descriptor));
  const { url } = await serve((_, response) => ok(response));
  await clientFor(url)[name](...args);
  expect(wrapper.mock.calls).toEqual([args]);
});

// The default stays, because the programs of f64bd34 count on it. These are the remedies that upgrading.md gives.
test.each([
  ["concurrency: Infinity", { concurrency: Infinity }],
  ["a queue", { queue: { send: async () => {} } }],
])("with %s, none of ten jobs that outlast 30 s uses up a retry", async (_, options) => {
  const backend = await localBackend();
  const timers = vi.spyOn(globalThis, "setTimeout");
  onTestFinished(() => timers.mockRestore());
  const passThirtySeconds = () => timers.mock.calls.find(([, delayMs]) => delayMs === 30_000)[0]();
  const [ack, retry] = [vi.fn(), vi.fn()];
  const messages = Array.from({ length: 10 }, () => ({
    body: { job_id: backend.seed.job().id },
    ack,
    retry,
  }));
  const { adminToken, bootstrapSecret } = backend;
  await consumeBatch({ messages }, passThirtySeconds, {
    client: clientFor(backend.url, { timeoutMs: 20_000 }),
    worker: { id: crypto.randomUUID(), adminToken, bootstrapSecret, heartbeatMs: 10_000 },
    ...options,
  });
  expect([ack.mock.calls.length, retry.mock.calls.length]).toEqual([10, 0]);
});
