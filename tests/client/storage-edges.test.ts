import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { openAsBlob, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { serve as serveHono } from "@hono/node-server";
import { createCertificate } from "@inoue-ai/testing";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../support/processes.ts";
import { clientFor, connected, failure, ok, requestsTo, serve } from "../support/setup.ts";
import { poolingTransports, transports } from "../support/transports.ts";

const bytes = randomBytes(100_000);
const bodyOf = async (response) => Buffer.from(await response.arrayBuffer());

/** A client whose links all lead to `storage`. */
async function clientBefore(storage, transport) {
  const link = `${storage.url}/file?signature=very-secret`;
  const api = await serve((_, response) => ok(response, { url: link, upload_url: link, method: "PUT" }));
  return clientFor(api.url, { transport, accessToken: "the-users-token" });
}

describe.each(transports)("on the %s transport", (_, create) => {
  test("a chunked download that is cut is whole, though its resume is a slice with the status 200", async () => {
    const storage = await serve((request, response, count) => {
      if (count === 1)
        return response
          .setHeader("etag", '"1"')
          .write(bytes.subarray(0, 20_000), () => response.socket.end());
      const from = Number(/\d+/.exec(request.headers.range ?? "0"));
      response
        .setHeader("etag", '"1"')
        .setHeader("content-range", `bytes ${from}-99999/100000`)
        .end(bytes.subarray(from));
    });
    const client = await clientBefore(storage, create());
    expect((await bodyOf(await client.assets.download("1"))).equals(bytes)).toBe(true);
  });

  test.each([301, 302, 303, 307, 308])(
    "a download follows a %i to another host, with no credential",
    async (status) => {
      const target = await serve((_, response) => response.end(bytes));
      const storage = await serve((_, response) =>
        response.writeHead(status, { location: `${target.url}/moved` }).end(),
      );
      const client = await clientBefore(storage, create());
      const response = await client.assets.download("1", { headers: { range: "bytes=10-" } });
      expect((await bodyOf(response)).equals(bytes.subarray(10))).toBe(true);
      expect(target.requests.map(({ headers }) => [headers.authorization, headers.range])).toEqual([
        [undefined, "bytes=10-"],
      ]);
    },
  );

  test("a download follows no redirect out of TLS, and none for ever", async () => {
    const tls = await createCertificate();
    const plain = await serve((_, response) =>
      response.writeHead(302, { location: "/again?key=next-secret" }).end(),
    );
    const secure = await serve((_, response) => response.writeHead(302, { location: plain.url }).end(), {
      tls,
    });
    const download = async (storage) =>
      failure((await clientBefore(storage, create({ tls: { ca: tls.cert } }))).assets.download("1"));
    expect([(await download(secure)).status, plain.requests.length]).toEqual([302, 0]);
    const error = await download(plain);
    expect([error.message, plain.requests.length]).toEqual([
      expect.stringContaining("the storage host 127.0.0.1"),
      6,
    ]);
    expect(inspect(error)).not.toContain("secret");
  });

  test.each([undefined, () => {}])(
    "an upload that is redirected names the storage host (%#)",
    async (onProgress) => {
      const storage = await serve((_, response) =>
        response.writeHead(301, { location: "https://elsewhere.invalid/" }).end(),
      );
      const client = await clientBefore(storage, create());
      const { message } = await failure(
        client.assets.upload(new File([bytes], "a.png"), undefined, { onProgress }),
      );
      expect(message).toContain(`the storage host ${new URL(storage.url).host} redirected`);
    },
  );

  test.each([
    ["bytes=100-199", 100, 200],
    ["bytes=99990-", 99_990, 100_000],
    ["bytes=-10", 99_990, 100_000],
    ["bytes=0-", 0, 100_000],
    ["bytes=50000-999999", 50_000, 100_000],
  ])("the range %s gives a 206 with those bytes, through a cut", async (Range, start, end) => {
    const { backend, client } = await connected({ transport: create() });
    backend.inject({ operation: "storage.get", cutBody: true });
    const onProgress = vi.fn();
    const response = await client.assets.download(backend.seed.file(bytes).id, {
      headers: { Range },
      onProgress,
    });
    expect([
      response.status,
      response.headers.get("content-range"),
      response.headers.get("content-length"),
    ]).toEqual([206, `bytes ${start}-${end - 1}/100000`, String(end - start)]);
    expect((await bodyOf(response)).equals(bytes.subarray(start, end))).toBe(true);
    expect(onProgress).toHaveBeenLastCalledWith({ loaded: end - start, total: end - start });
    expect(requestsTo(backend, "assets.getUrl")[0].headers.range).toBeUndefined();
  });

  test("a range beyond the file is a 416, and one that HTTP would ignore gives the whole file", async () => {
    const { backend, client } = await connected({ transport: create() });
    const download = (range) => client.assets.download(backend.seed.file("abc").id, { headers: { range } });
    expect(await failure(download("bytes=3-"))).toMatchObject({ status: 416 });
    const whole = await download("bytes=0-0,2-2");
    expect([whole.status, await whole.text()]).toEqual([200, "abc"]);
  });

  test("a Hono route that gets HEAD requests keeps no socket", async () => {
    const { backend, client } = await connected({ transport: create({ maxSockets: 2 }) });
    const large = Buffer.alloc(20_000_000);
    const { id } = backend.seed.file(large);
    const app = new Hono().get("/", () => client.assets.download(id));
    const server = serveHono({
      fetch: app.fetch,
      hostname: "127.0.0.1",
      port: 0,
      overrideGlobalObjects: false,
    });
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    for (const _ of [1, 2]) expect((await fetch(url, { method: "HEAD" })).status).toBe(200);
    expect((await bodyOf(await fetch(url))).length).toBe(large.length);
  });

  test("a reader that walks away gives its socket up, and gets the rest when it comes back", async () => {
    const large = randomBytes(20_000_000);
    const { backend, client } = await connected({ transport: create({ maxSockets: 1 }), timeoutMs: 1500 });
    const reader = (await client.assets.download(backend.seed.file(large).id)).body.getReader();
    const chunks = [(await reader.read()).value];
    expect(await (await client.assets.download(backend.seed.file("next").id)).text()).toBe("next");
    for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
    expect(Buffer.concat(chunks).equals(large)).toBe(true);
  });

  test("a file of over 4 GiB, whose Blob has the wrong size, is refused before any request", async () => {
    const { backend, client } = await connected({ transport: create() });
    const [path, size_bytes] = [join(scratchFolder(), "long.mp4"), 2 ** 32 + 3_000_000];
    writeFileSync(path, "");
    truncateSync(path, size_bytes);
    // Later versions of Node may get the size right.
    const blob = Object.defineProperty(await openAsBlob(path), "size", { value: 3_000_000 });
    for (const size of [{}, { size_bytes }]) {
      const params = { filename: "long.mp4", content_type: "video/mp4", ...size };
      await expect(client.assets.upload(blob, params)).rejects.toThrow("createReadStream");
    }
    expect(backend.requests).toEqual([]);
  });

  test("a source that clears its buffer as it ends is stored as it was read", async () => {
    const { backend, client } = await connected({ transport: create() });
    async function* clearing(buffer = Buffer.alloc(4)) {
      for (const text of ["abcd", "efgh"]) yield buffer.fill(text);
      buffer.fill(0);
    }
    const { asset_id } = await client.assets.upload(clearing(), {
      filename: "a",
      content_type: "a/b",
      size_bytes: 8,
    });
    expect(String(backend.state.files.get(asset_id).bytes)).toBe("abcdefgh");
  });

  test("bytes that are transferred away in mid-upload are an error, and not an empty file", async () => {
    const { backend, client } = await connected({ transport: create() });
    const data = new Uint8Array(1000);
    const upload = client.assets.upload(data, { filename: "a.png", content_type: "image/png" });
    structuredClone(data.buffer, { transfer: [data.buffer] });
    expect([(await failure(upload)).name, backend.state.files.size]).toEqual(["UsageError", 0]);
  });
});

test.each(poolingTransports)(
  "on the %s transport, a file's Content-Encoding is passed on",
  async (_, create) => {
    const storage = await serve((_, response) =>
      response.setHeader("content-encoding", "gzip").end(gzipSync(bytes)),
    );
    const response = await (await clientBefore(storage, create())).assets.download("1");
    expect([
      response.headers.get("content-encoding"),
      (await bodyOf(response)).equals(gzipSync(bytes)),
    ]).toEqual(["gzip", true]);
  },
);

test.each([
  ["Blob", () => new Blob([bytes])],
  ["stream", () => new Blob([bytes]).stream()],
])("close waits for the upload of a %s that is still being checked", async (_, data) => {
  const { backend, client } = await connected();
  const params = { filename: "a.png", content_type: "image/png", size_bytes: bytes.length };
  const [{ asset_id }] = await Promise.all([client.assets.upload(data(), params), client.close()]);
  expect(backend.state.files.get(asset_id).size).toBe(bytes.length);
});

test.each([
  ["photo.png", "image/png"],
  ["PHOTO.JPG", "image/jpeg"],
  ["clip.final.mov", "video/quicktime"],
  ["voice.mp3", "audio/mpeg"],
  ["png", "application/octet-stream"],
])("the File %s, which has no type, is stored as %s", async (name, contentType) => {
  const { backend, client } = await connected();
  const { asset_id } = await client.assets.upload(new File(["a"], name));
  expect(backend.state.files.get(asset_id).contentType).toBe(contentType);
});
