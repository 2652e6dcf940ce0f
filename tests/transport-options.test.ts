import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { UsageError } from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { undiciTransport } from "@inoue-ai/node-adapter/undici";
import { createCertificate } from "@inoue-ai/testing";
import { HttpsProxyAgent } from "https-proxy-agent";
import ky from "ky";
import { Agent, ProxyAgent } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { clientFor, closedPort, connected, failure, ok, post, requestsTo, serve } from "./support/setup.ts";
import { poolingTransports } from "./support/transports.ts";

const answer = (_, response) => ok(response);

async function tunnellingProxy(target) {
  const proxy = await serve(answer);
  const tunnels = [];
  proxy.server.on("connect", (request, socket) => {
    tunnels.push(request.url);
    const upstream = net.connect(new URL(target).port, "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 Connection Established\r\n\r\n");
      socket.pipe(upstream).pipe(socket);
    });
    for (const end of [socket, upstream]) end.on("error", () => {});
  });
  return { url: proxy.url, tunnels };
}

describe.each(poolingTransports)("the %s transport's pool", (_, create) => {
  test("reuses its connections, up to maxSockets, and closes them with the client", async () => {
    const server = await serve((_, response) => setTimeout(() => ok(response), 5));
    const client = clientFor(server.url, { transport: create({ maxSockets: 2 }) });
    await Promise.all(Array.from({ length: 12 }, () => client.system.ping()));
    expect(new Set(server.requests.map(({ socket }) => socket)).size).toBe(2);
    await client.close();
    await vi.waitFor(() => expect(server.sockets.size).toBe(0));
  });

  test("closes a connection after idleTimeoutMs", async () => {
    const server = await serve(answer, { keepAliveTimeout: 60_000 });
    await clientFor(server.url, { transport: create({ idleTimeoutMs: 100 }) }).system.ping();
    await vi.waitFor(() => expect(server.sockets.size).toBe(0), 3000);
  });

  test("trusts a private CA and shows a client certificate", async () => {
    const [own, theirs] = await Promise.all([createCertificate(), createCertificate()]);
    const server = await serve(answer, { tls: { ...theirs, ca: own.cert, requestCert: true } });
    await clientFor(server.url, { transport: create({ tls: { ca: theirs.cert, ...own } }) }).system.ping();
    expect(server.requests[0].socket.authorized).toBe(true);

    const anonymous = clientFor(server.url, { transport: create({ tls: { ca: theirs.cert } }) });
    expect((await failure(anonymous.system.ping())).code).toMatch(/tls_error|connection_lost/);
    expect(server.requests).toHaveLength(1);
  });

  test("reports HTTPS to a plain HTTP port as tls_error", async () => {
    const server = await serve(answer);
    const client = clientFor(server.url.replace("http", "https"), { transport: create() });
    expect(await failure(client.schedule.create(post))).toMatchObject({
      code: "tls_error",
      mayHaveSucceeded: false,
    });
  });

  test("knows that a write that timed out in the TLS handshake was not sent", async () => {
    const silent = net.createServer((socket) => onTestFinished(() => socket.destroy()));
    await new Promise((resolve) => silent.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void silent.close());
    const client = clientFor(`https://127.0.0.1:${silent.address().port}`, {
      transport: create(),
      timeoutMs: 200,
    });
    expect(await failure(client.schedule.create(post))).toMatchObject({
      code: "timeout",
      mayHaveSucceeded: false,
    });
  });

  test.each([
    [{ maxSockets: 0 }, "maxSockets"],
    [{ maxSockets: Number.NaN }, "maxSockets"],
    [{ idleTimeoutMs: -1 }, "idleTimeoutMs"],
    [{ tls: { ca: "./ca.pem" } }, "not its path"],
    [{ tls: { cert: "nonsense", key: "nonsense" } }, "tls is not usable"],
  ])("refuses %j", (options, message) => {
    expect(() => create(options)).toThrow(UsageError);
    expect(() => create(options)).toThrow(message);
  });
});

test("a proxy comes in as an agent or a dispatcher", async () => {
  const tls = await createCertificate();
  const server = await serve(answer, { tls });
  const proxy = await tunnellingProxy(server.url);
  const dispatcher = new ProxyAgent({ uri: proxy.url, requestTls: { ca: tls.cert } });
  onTestFinished(() => dispatcher.destroy());
  const agent = new HttpsProxyAgent(proxy.url);
  await clientFor(server.url, { transport: nodeTransport({ agent, tls: { ca: tls.cert } }) }).system.ping();
  await clientFor(server.url, { transport: undiciTransport({ dispatcher }) }).system.ping();
  expect(proxy.tunnels).toEqual([new URL(server.url).host, new URL(server.url).host]);
});

test("closing the client leaves the user's own agent open", async () => {
  const agent = new http.Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const client = clientFor((await serve(answer)).url, { transport: nodeTransport({ agent }) });
  await client.system.ping();
  await client.close();
  await vi.waitFor(() =>
    expect(Object.values(agent.freeSockets).flat()).toMatchObject([{ destroyed: false }]),
  );
});

test("undici speaks HTTP/2 through the user's dispatcher", async () => {
  const tls = await createCertificate();
  const server = http2.createSecureServer(tls, (request, response) => ok(response, request.httpVersion));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const dispatcher = new Agent({ allowH2: true, connect: { ca: tls.cert } });
  onTestFinished(() => dispatcher.destroy().then(() => void server.close()));
  const client = clientFor(`https://127.0.0.1:${server.address().port}`, {
    transport: undiciTransport({ dispatcher }),
  });
  expect(await client.schedule.create(post)).toBe("2.0");
});

describe("the fetch transport", () => {
  test("runs the hooks of the user's ky, without its retries, timeout or prefix", async () => {
    const own = ky.create({
      prefixUrl: "/prefix",
      searchParams: { extra: 1 },
      retry: { limit: 5, methods: ["get"] },
      timeout: 1,
      hooks: { beforeRequest: [(request) => request.headers.set("x-hook", "ran")] },
    });
    const { backend, client } = await connected({ transport: fetchTransport({ ky: own }) });
    backend.inject({ status: 503, delayMs: 20, times: Infinity });
    expect(await failure(client.jobs.list({ page: 2 }))).toMatchObject({ status: 503 });
    expect(backend.requests.map(({ query, headers }) => [query, headers["x-hook"]])).toEqual(
      Array(3).fill([{ page: "2" }, "ran"]),
    );
  });

  test("keeps the hooks of the user's ky away from the storage host", async () => {
    const own = ky.create({ headers: { "x-gateway-key": "secret" } });
    const { backend, client } = await connected({ transport: fetchTransport({ ky: own }) });
    await client.assets.upload(new Uint8Array(3), { filename: "a.png", content_type: "image/png" });
    expect(requestsTo(backend, "assets.uploadUrl")[0].headers["x-gateway-key"]).toBe("secret");
    expect(requestsTo(backend, "storage.put")[0].headers["x-gateway-key"]).toBeUndefined();
  });

  test("calls an injected fetch as a plain function, with init", async () => {
    const injected = vi.fn((request, init) => fetch(request, init));
    const { client } = await connected({
      transport: fetchTransport({ fetch: injected, init: { cache: "no-store" } }),
    });
    await client.system.ping();
    expect(injected.mock.contexts).toEqual([undefined]);
    expect(injected.mock.calls[0][0].cache).toBe("no-store");
  });
});

test("a ky hook that cannot connect elsewhere does not make a stored write look unsent", async () => {
  const elsewhere = await closedPort();
  const hooks = { afterResponse: [async () => void (await fetch(elsewhere))] };
  const transport = fetchTransport({ ky: ky.create({ hooks }) });
  const { backend, client } = await connected({ transport });
  expect(await failure(client.schedule.create(post))).toMatchObject({ mayHaveSucceeded: true });
  expect(backend.state.schedule.size).toBe(1);
  const unreachable = clientFor(elsewhere, { transport });
  expect(await failure(unreachable.schedule.create(post))).toMatchObject({ code: "connection_failed" });
});
