import { Console } from "node:console";
import { PassThrough } from "node:stream";
import { circuitBreaker } from "@inoue-ai/core";
import { pino } from "pino";
import { expect, test } from "vitest";
import { runScript } from "../support/processes.ts";
import { connected, failure, localBackend } from "../support/setup.ts";
import { working } from "../worker/setup.ts";

function realPino() {
  const lines = [];
  return { lines, logger: pino({ level: "debug" }, { write: (line) => lines.push(JSON.parse(line)) }) };
}

test("pino gets attempts and retries, with the operation, the trace id and the log context", async () => {
  const { lines, logger } = realPino();
  const { backend, client } = await connected({ logger, logContext: { service: "renderer" } });
  backend.inject({ status: 503 });
  await client.with({ logContext: { tenant: 7 } }).jobs.list({}, { traceId: "trace" });
  const shared = { operation: "jobs.list", traceId: "trace", service: "renderer", tenant: 7 };
  expect(lines).toMatchObject([
    { ...shared, level: 20, event: "attempt", attempt: 1, status: 503, code: "internal_error" },
    { ...shared, level: 40, event: "retry", msg: "inoue-sdk: retry", delayMs: expect.any(Number) },
    { ...shared, level: 20, event: "attempt", attempt: 2, status: 200, durationMs: expect.any(Number) },
  ]);
});

test("the worker's life, token renewals and the breaker are events, each with an operation and a trace id", async () => {
  const { lines, logger } = realPino();
  const middleware = [circuitBreaker({ failureThreshold: 1, resetMs: 0 })];
  const { backend, client, worker } = await working({}, { logger, middleware });
  await worker.runJob(backend.seed.job().id, () => {});
  backend.inject({ status: 500 });
  await client.jobs.list();
  backend.expireTokens();
  backend.inject({ operation: "internal.workerToken", status: 403 });
  await worker.stop();
  expect(lines.map(({ event }) => event).filter((event) => event !== "attempt")).toEqual([
    ...["token.renewed", "worker.started", "job.claimed", "job.succeeded"],
    ...["breaker.opened", "retry", "breaker.probing", "breaker.closed"],
    ...["worker.stopping", "token.failed", "worker.error", "worker.stopped"],
  ]);
  expect(lines.filter(({ operation, traceId }) => !operation || !traceId)).toEqual([]);
});

test("console fits as it is", async () => {
  const stream = new PassThrough();
  const { client } = await connected({ logger: new Console(stream) });
  await client.jobs.list();
  expect(String(stream.read())).toMatch(/operation: 'jobs.list'.*inoue-sdk: attempt/s);
});

test("without a logger the client is silent", async () => {
  const backend = await localBackend();
  backend.inject({ status: 503 });
  const output = await runScript(`
    import { InoueClient } from "@inoue-ai/core";
    import { nodeTransport } from "@inoue-ai/node-adapter";
    await new InoueClient({ baseUrl: "${backend.url}", transport: nodeTransport() }).system.ping();`);
  expect([output, backend.requests.length]).toEqual([{ code: 0, stdout: "", stderr: "" }, 2]);
});

test.each([
  ["throws", () => JSON.parse("{")],
  ["rejects", () => Promise.reject(new Error("careless"))],
])("a logger or callback that %s does not break the call", async (_, careless) => {
  const logger = { debug: careless, info: careless, warn: careless, error: careless };
  const { backend, client } = await connected({ logger, onTokens: careless, traceId: () => JSON.parse("{") });
  backend.inject({ status: 429 });
  await client.auth.register({ email: "a@example.com", password: "password" }, { onResponse: careless });
  expect(await failure(client.jobs.get(crypto.randomUUID(), { onResponse: careless }))).toMatchObject({
    status: 404,
  });
});
