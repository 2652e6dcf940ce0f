import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { openAsBlob, writeFileSync } from "node:fs";
import net from "node:net";
import { join } from "node:path";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/processes.ts";
import { clientFor, connected, failure, ok, requestsTo, serve } from "../support/setup.ts";
import { transports } from "../support/transports.ts";

const bytes = randomBytes(3_000_000);
const sha256 = createHash("sha256").update(bytes).digest("hex");
const file = { filename: "clip.mp4", content_type: "video/mp4" };

function fileBlob() {
  const path = join(scratchFolder(), "clip.mp4");
  writeFileSync(path, bytes);
  return openAsBlob(path);
}

describe.each(transports)("on the %s transport", (_, create) => {
  test.each([
    ["a Buffer", () => bytes],
    ["an ArrayBuffer", () => new Uint8Array(bytes).buffer],
    ["a file-backed Blob", fileBlob],
  ])("%s arrives whole, after a retry, and with no credential", async (_, data) => {
    const gateway = (request, next) =>
      next({ ...request, headers: { ...request.headers, "x-gateway": "secret" } });
    const { backend, client } = await connected({
      transport: create(),
      headers: { "x-key": "secret" },
      middleware: [gateway],
    });
    backend.inject({ operation: "storage.put", status: 503, stage: "after" });
    const { asset_id } = await client.assets.upload(
      await data(),
      { ...file, title: "Clip" },
      { headers: { cookie: "secret" } },
    );

    expect(requestsTo(backend, "assets.uploadUrl").map(({ body }) => body)).toEqual([
      { ...file, title: "Clip", size_bytes: bytes.length },
    ]);
    expect(backend.state.files.get(asset_id)).toMatchObject({
      size: bytes.length,
      sha256,
      contentType: "video/mp4",
    });
    const { headers } = requestsTo(backend, "storage.put")[1];
    expect(headers["content-length"]).toBe("3000000");
    expect(Object.keys(headers).filter((name) => /^(x-|authorization|cookie)/.test(name))).toEqual([]);
  });

  test("a failed upload names its asset, whose bytes can be sent again", async () => {
    const { backend, client } = await connected({ transport: create() });
    backend.inject({
      operation: "storage.put",
      status: 403,
      body: "<Error>AccessDenied</Error>",
      stage: "after",
    });
    const error = await failure(client.assets.upload(new Uint8Array(1), file));
    expect(error).toMatchObject({
      status: 403,
      message: "<Error>AccessDenied</Error>",
      mayHaveSucceeded: true,
    });

    await client.assets.upload(bytes, { asset_id: error.assetId, content_type: "video/mp4" });
    expect([...backend.state.assets.keys()]).toEqual([error.assetId]);
    expect(backend.state.files.get(error.assetId).sha256).toBe(sha256);
  });
});

test("the bytes outlast the client's deadline, but not the call's own", async () => {
  const { backend, client } = await connected();
  await client.assets.uploadUrl({ ...file, size_bytes: 1 });
  backend.inject({ operation: "storage.put", delayMs: 700, times: 2 });
  const hasty = client.with({ timeoutMs: 500, retry: { attemptTimeoutMs: 500 } });
  expect(await hasty.assets.upload(bytes, file)).toHaveProperty("asset_id");
  expect(await failure(client.assets.upload(bytes, file, { timeoutMs: 400 }))).toMatchObject({
    code: "timeout",
  });
});

test.each([
  ["./clip.mp4", file, "must be a Uint8Array"],
  [bytes, { filename: "a" }, "content_type"],
  [bytes, { content_type: "a/b" }, "filename"],
  [bytes, { ...file, size_bytes: 5 }, "size_bytes differs"],
])("bad arguments create no asset (%#)", async (data, params, message) => {
  const { backend, client } = await connected();
  await expect(client.assets.upload(data, params)).rejects.toThrow(message);
  expect(backend.requests).toEqual([]);
});

test("close waits for both steps of an upload", async () => {
  const { backend, client } = await connected();
  const [{ asset_id }] = await Promise.all([client.assets.upload(bytes, file), client.close()]);
  expect(backend.state.files.get(asset_id).sha256).toBe(sha256);
});

test("an upload that is refused unread gives up its socket", async () => {
  const storage = net.createServer((socket) => {
    socket
      .on("error", () => {})
      .once("data", () => socket.pause().write("HTTP/1.1 403 No\r\ncontent-length: 0\r\n\r\n"));
    onTestFinished(() => socket.destroy());
  });
  await once(storage.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void storage.close());
  const presigner = await serve((_, response) =>
    ok(response, { method: "PUT", upload_url: `http://127.0.0.1:${storage.address().port}/` }),
  );
  const client = clientFor(presigner.url, { transport: nodeTransport({ maxSockets: 1 }) });
  for (const _ of [1, 2]) {
    expect(
      await failure(client.assets.upload(new Uint8Array(2 ** 25), file, { timeoutMs: 10_000 })),
    ).toMatchObject({ status: 403 });
  }
});
