import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { circuitBreaker, InoueWorker, rateLimit, verifyWebhook } from "@inoue-ai/core";
import { openTelemetry } from "@inoue-ai/core/otel";
import { createCertificate } from "@inoue-ai/testing";
import { pino } from "pino";
import { expect, test } from "vitest";
import { clientFor, closedPort, failure, ok, post, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";
import { memorySdk } from "./otel-sdk.ts";

const secret = (name) => `MARKER-${name}-0123456789`;
const file = { filename: "a", content_type: "a/b" };

/** Every way to fail. Wherever a server can, it echoes the request, secrets and all. */
const answers = {
  envelope: (echo, response) =>
    response
      .writeHead(401)
      .end(JSON.stringify({ ok: false, error: { code: "x", message: echo, details: { echo } } })),
  escapedEnvelope: (echo, response) =>
    response
      .writeHead(422)
      .end(JSON.stringify({ ok: false, error: { message: echo } }).replaceAll("MARKER", "\\u004dARKER")),
  brokenChunks: (_, response) =>
    response.socket.end(
      `HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz {"worker_token":"${secret("minted")}"}`,
    ),
  errorPage: (echo, response) => response.writeHead(503).end(echo),
  successPage: (echo, response) => response.end(echo),
  cutAtTheSecret: (echo, response) =>
    response.writeHead(500).end(" ".repeat(1985) + echo.slice(echo.indexOf("MARKER"))),
  damagedTokens: (_, response) =>
    response.end(`{"ok":true,"data":{"worker_token":"${secret("minted")}","upload_url":"?${secret("url")}`),
  redirect: (_, response, request) =>
    response.writeHead(302, { location: `${request.url}?${secret("location")}` }).end(),
  notHttp: (echo, response) => response.socket.end(echo),
  dropped: (_, response) => response.destroy(),
  cut: (echo, response) => response.writeHead(200).write(echo, () => response.destroy()),
  silence: () => {},
  tooLarge: (echo, response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(echo.repeat(1000))),
  badGzip: (echo, response) => response.writeHead(200, { "content-encoding": "gzip" }).end(echo),
};

test.each(transports)(
  "on %s, no failure shows a secret in an error, a log, a span or an inspected client",
  { timeout: 60_000 },
  async (_, create) => {
    const sdk = memorySdk();
    const lines = [];
    const logger = pino({ level: "debug" }, { write: (line) => lines.push(line) });
    const errors = [];
    const objects = [];

    async function drive(baseUrl, overrides = {}) {
      const presigner = await serve((_, response) =>
        ok(response, { method: "PUT", upload_url: `${baseUrl}/file?X-Amz-Signature=${secret("presigned")}` }),
      );
      const client = clientFor(baseUrl, {
        transport: create(),
        accessToken: secret("access"),
        headers: { "x-api-key": secret("header") },
        logger,
        telemetry: openTelemetry(sdk),
        timeoutMs: 500,
        maxResponseBytes: 10_000,
        ...overrides,
      });
      const session = client.with({ accessToken: undefined });
      session.auth.setTokens({ access_token: secret("session"), refresh_token: secret("refresh") });
      const secrets = { adminToken: secret("admin"), bootstrapSecret: secret("bootstrap") };
      const worker = new InoueWorker(client.with({ accessToken: undefined }), {
        id: "id",
        bootstrapSecret: secrets.bootstrapSecret,
      });
      const calls = [
        client.schedule.create(post),
        client.jobs.list({}, { accessToken: secret("call") }),
        client.with({ tokenProvider: async () => secret("provided") }).jobs.list(),
        client.internal.registerWorker({ id: "id" }, secrets),
        client.auth.login({ email: "a@example.com", password: secret("password") }),
        client.civitai.createKey({ label: "key", token: secret("civitai") }),
        session.auth.me(),
        worker.start(),
        client.jobs.list({}, { signal: AbortSignal.timeout(1) }),
        client.jobs.list({}, { accessToken: `${secret("broken")}\nline` }),
      ];
      errors.push(...(await Promise.all(calls.map(failure))));
      // To a storage host, a 200 is a success whatever its body.
      await client
        .with({ baseUrl: presigner.url })
        .assets.upload(new Uint8Array(1), file, { timeoutMs: 500 })
        .catch((error) => errors.push(error));
      objects.push(client, client.internal, session, worker);
    }

    for (const answer of Object.values(answers)) {
      const server = await serve(() => {});
      server.server.prependListener("request", (request, response) => {
        let body = "";
        request.on("data", (chunk) => {
          body += chunk;
        });
        request.on("end", () => {
          const sent = Object.values(request.headers).filter((value) => value.includes("MARKER"));
          answer([...sent, request.url, body].join(" "), response, request);
        });
      });
      await drive(server.url);
    }
    await drive(await closedPort());
    await drive((await serve(() => {}, { tls: await createCertificate() })).url);
    await drive(await closedPort(), { middleware: [circuitBreaker({ failureThreshold: 1 })] });
    await drive(await closedPort(), { middleware: [rateLimit({ perSecond: 1, maxQueue: 0 })] });
    // As axios does, this transport hangs the whole request on its error.
    const careless = (request) =>
      Promise.reject(Object.assign(new Error(`${request.url} failed`), { request }));
    await drive(await closedPort(), { transport: { send: careless } });
    errors.push(await failure(verifyWebhook({ body: "{}", headers: {}, secret: secret("webhook") })));
    errors.push(await failure((async () => clientFor(`https://user:${secret("url")}@example.com`))()));

    expect(errors.map(({ code }) => code)).toEqual(
      expect.arrayContaining(
        "x unknown_error invalid_response connection_lost connection_failed timeout aborted tls_error response_too_large circuit_open rate_limited invalid_argument".split(
          " ",
        ),
      ),
    );
    for (const err of errors) logger.error({ err });
    const deep = { depth: null, showHidden: true, getters: true, maxStringLength: null };
    const shown = [
      ...lines,
      ...errors.flatMap((error) => [String(error), JSON.stringify(error), inspect(error, deep)]),
      ...objects.flatMap((object) => [JSON.stringify(object), inspect(object, deep)]),
      ...sdk
        .spans()
        .map(({ name, attributes, events, status }) => JSON.stringify({ name, attributes, events, status })),
      JSON.stringify(await sdk.metrics()),
    ];
    expect(
      shown
        .join("\n")
        .match(/.{0,80}MARKER.{0,30}/g)
        ?.slice(0, 10),
    ).toBeUndefined();
    expect(shown.filter((text) => text.includes("[redacted]")).length).toBeGreaterThan(20);
  },
);
