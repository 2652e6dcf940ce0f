import { UsageError } from "@inoue-ai/core";
import { openTelemetry } from "@inoue-ai/core/otel";
import { SpanStatusCode } from "@opentelemetry/api";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { memorySdk } from "../observability/otel-sdk.ts";
import { runScript } from "../support/processes.ts";
import { clientFor, connected, failure, localBackend, post, requestsTo, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const file = { filename: "a.png", content_type: "image/png" };
const s3Error = (code) =>
  `<?xml version="1.0"?><Error><Code>${code}</Code><Message>It went wrong.</Message><RequestId>4442587F</RequestId></Error>`;

describe.each(transports)("on the %s transport", (_, create) => {
  test.each([509, 520, 522, 524, 599])("a %i counts as a 500", async (status) => {
    const { backend, client } = await connected({ transport: create() });
    backend.inject({ status, body: "<html>error</html>" });
    await client.jobs.list();
    backend.inject({ status, body: "<html>error</html>" });
    expect(await failure(client.schedule.create(post))).toMatchObject({ status, mayHaveSucceeded: true });
    expect(backend.requests).toHaveLength(3);
  });

  test("the storage host's RequestTimeout is retried, and its errors have their own code and id", async () => {
    const { backend, client } = await connected({ transport: create() });
    const strike = (status, code) =>
      backend.inject({ operation: "storage.put", stage: "after", status, body: s3Error(code) });
    strike(400, "RequestTimeout");
    strike(400, "EntityTooLarge");
    expect(await failure(client.assets.upload(new Uint8Array(3), file))).toMatchObject({
      code: "EntityTooLarge",
      message: "It went wrong.",
      requestId: "4442587F",
    });
    expect(requestsTo(backend, "storage.put")).toHaveLength(2);
  });

  test("a call that its caller aborts is no error to OpenTelemetry, but a timeout is", async () => {
    const sdk = memorySdk();
    const controller = new AbortController();
    const server = await serve(() => controller.abort());
    const client = clientFor(server.url, { transport: create(), telemetry: openTelemetry(sdk) });
    await failure(client.jobs.get("1", { signal: controller.signal }));
    await vi.waitFor(() => expect(sdk.spans()).toHaveLength(2));
    await failure(client.jobs.get("1", { timeoutMs: 50 }));
    await vi.waitFor(() => expect(sdk.spans()).toHaveLength(4));
    expect(sdk.spans().map(({ status, attributes }) => [status.code, attributes["error.type"]])).toEqual([
      ...Array(2).fill([SpanStatusCode.UNSET, undefined]),
      ...Array(2).fill([SpanStatusCode.ERROR, "timeout"]),
    ]);
  });
});

test("a DELETE whose answer is lost is repeated, and then finds nothing", async () => {
  const { backend, client } = await connected();
  const { id } = backend.seed.scheduleEntry();
  backend.inject({ drop: true, stage: "after" });
  expect(await failure(client.schedule.delete(id))).toMatchObject({
    code: "not_found",
    mayHaveSucceeded: true,
  });
  expect(await failure(client.schedule.delete(id))).toMatchObject({
    code: "not_found",
    mayHaveSucceeded: false,
  });
});

test("a list's error comes where the list is read, however long after it was made", async () => {
  const backend = await localBackend();
  backend.inject({ operation: "jobs.list", delayMs: 200 });
  backend.inject({ operation: "schedule.list", status: 403 });
  const program = `
    import { InoueClient } from "@inoue-ai/core";
    import { nodeTransport } from "@inoue-ai/node-adapter";
    const client = new InoueClient({ baseUrl: "${backend.url}", transport: nodeTransport(), accessToken: "${await backend.createToken()}" });
    const lists = [client.jobs.list(), client.schedule.list()];
    try {
      for (const list of lists) for await (const item of list);
    } catch (error) {
      console.log(error.code);
    }`;
  expect(await runScript(program)).toEqual({ code: 0, stdout: "forbidden\n", stderr: "" });
});

test("a page is copied as its data, with no further call", async () => {
  const { backend, client } = await connected();
  const [first] = [backend.seed.job(), backend.seed.job()];
  const page = await client.jobs.list({ page_size: 1 });
  const data = { items: [first], total: 2, page: 1, pageSize: 1, totalPages: 2, hasNext: true };
  expect([structuredClone(page), JSON.parse(JSON.stringify(page))]).toEqual([data, data]);
  expect(Symbol.asyncIterator in page.toJSON()).toBe(false);
  expect(backend.requests).toHaveLength(1);
});

test("a body may be nested 1,000 levels deep, and no deeper", async () => {
  const server = await serve((_, response) => response.end('{"ok":true,"data":"done"}'));
  const send = (body) => clientFor(server.url).request("POST", "/any", { body });
  const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, "core");
  const endless = { toJSON: () => ({ again: { ...endless } }) };
  expect((await send(nested(1000, (inner) => ({ inner })))).data).toBe("done");
  for (const body of [nested(1001, (inner) => ({ inner })), nested(10_000, (inner) => [inner]), endless]) {
    const error = await failure(send(body));
    expect([error instanceof UsageError, error.message]).toEqual([
      true,
      expect.stringContaining("1,000 levels"),
    ]);
  }
});

test("without a global crypto, each call still has a trace id of its own", async () => {
  const { backend, client } = await connected();
  vi.stubGlobal("crypto", undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  await Promise.all([client.system.ping(), client.system.ping()]);
  const ids = backend.requests.map(({ traceId }) => traceId);
  expect(ids).toEqual(Array(2).fill(expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab]/)));
  expect(ids[0]).not.toBe(ids[1]);
});
