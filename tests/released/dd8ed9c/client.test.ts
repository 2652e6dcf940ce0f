import {
  type ClientOptions,
  InoueClient,
  type Job,
  type Middleware,
  type MiddlewareContext,
  type Telemetry,
  type Transport,
  type TransportRequest,
} from "@inoue-ai/core";
import { expect, test, vi } from "vitest";
import { connect } from "./setup.js";

class StudioClient extends InoueClient {
  readonly studio: string;
  isClosed = false;

  constructor(options: ClientOptions, studio: string) {
    super(options);
    this.studio = studio;
  }

  generate(prompt: string): Promise<Job> {
    return this.vision.flux({ job_type: "flux2_pro_t2i", prompt: `${prompt}, by ${this.studio}` });
  }

  override async close(): Promise<void> {
    await super.close();
    this.isClosed = true;
  }
}

test("a subclass adds methods, and overrides one", async () => {
  const { backend, settings } = await connect();
  const client = new StudioClient({ ...settings, accessToken: await backend.createToken() }, "North");

  expect(await client.generate("a lighthouse")).toMatchObject({ status: "queued" });
  expect(backend.requests.at(-1)?.body).toMatchObject({ prompt: "a lighthouse, by North" });
  expect(client.with({ timeoutMs: 5000 })).toBeInstanceOf(InoueClient);
  await client.close();
  expect(client.isClosed).toBe(true);
});

test("a spy replaces a resource's method on one client, until it is restored", async () => {
  const { backend, client } = await connect();
  const other = new InoueClient({ baseUrl: backend.url, transport: { send: vi.fn() } });
  const job = backend.seed.job();
  const get = vi.spyOn(client.jobs, "get").mockResolvedValue({ ...job, status: "failed" });
  vi.spyOn(client.jobs, "wait").mockResolvedValue({ ...job, outputs: [] });
  vi.spyOn(client.vision, "flux").mockResolvedValue(job);

  expect((await client.jobs.get(job.id)).status).toBe("failed");
  expect((await client.jobs.wait(job.id)).outputs).toEqual([]);
  expect(await client.vision.flux({ job_type: "flux2_pro_t2i", prompt: "a" })).toBe(job);
  expect(backend.requests).toEqual([]);
  expect(vi.isMockFunction(other.jobs.get)).toBe(false);
  get.mockRestore();
  expect((await client.jobs.get(job.id)).status).toBe("queued");
});

test("a hand-written transport needs only send", async () => {
  const requests: TransportRequest[] = [];
  const transport: Transport = {
    async send(request, cancellation) {
      cancellation.signal.throwIfAborted();
      requests.push({ ...request });
      return { status: 200, headers: {}, body: '{"ok":true,"data":{"id":"1"},"meta":{}}' };
    },
  };
  const client = new InoueClient({ baseUrl: "https://backend.test", transport, accessToken: "token" });

  expect(await client.jobs.cancel({ job_id: "1" })).toEqual({ id: "1" });
  expect(requests).toMatchObject([
    {
      method: "POST",
      url: "https://backend.test/v1/jobs/cancel",
      headers: { authorization: "Bearer token" },
      body: '{"job_id":"1"}',
    },
  ]);
  await client.close();
});

test("a transport and a middleware are called with hand-built arguments", async () => {
  const { backend, settings } = await connect();
  const request: TransportRequest = {
    method: "GET",
    url: `${backend.url}/v1/jobs`,
    headers: {},
    maxResponseBytes: 10_000,
  };
  const context: MiddlewareContext = {
    operation: "jobs.list",
    route: "/v1/jobs",
    traceId: "order-1",
    attempt: 1,
    log() {},
    cancellation: { signal: new AbortController().signal, onAbort() {} },
  };
  const tag: Middleware = (sent, next, { operation }) =>
    next({ ...sent, headers: { ...sent.headers, "x-call": operation } });

  const response = await tag(request, (sent) => settings.transport.send(sent, context.cancellation), context);
  expect(response.status).toBe(401);
  expect(backend.requests.at(-1)?.headers["x-call"]).toBe("jobs.list");
});

test("a wrapper of a transport, and a hand-written telemetry, see each call", async () => {
  const { backend, client, settings } = await connect();
  const seen: string[] = [];
  const transport: Transport = {
    async send(request, cancellation) {
      seen.push(request.method);
      return { ...(await settings.transport.send({ ...request }, cancellation)) };
    },
  };
  const telemetry: Telemetry = ({ operation }, run) => {
    seen.push(operation);
    return run((request, next) => next(request));
  };
  const { id } = backend.seed.job();

  expect(await client.with({ transport, telemetry }).jobs.get(id)).toMatchObject({ id });
  expect(seen).toEqual(["jobs.get", "GET"]);
});
