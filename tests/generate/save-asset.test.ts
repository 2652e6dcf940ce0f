import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { saveAsset } from "@inoue-ai/node-adapter";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/processes.ts";
import { clientFor, connected, ok, serve } from "../support/setup.ts";

test.each([
  ["new/folder/a", "image/jpeg", "bytes", "new/folder/a.jpg"],
  ["a", "video/mp4; codecs=avc1", "bytes", "a.mp4"],
  ["a.jpeg", "image/png", "bytes", "a.jpeg"],
  ["take 1.5", "image/png", "bytes", "take 1.5.png"],
  ["a", "application/octet-stream", "GIF89a", "a.gif"],
  ["a", "application/octet-stream", "", "a.bin"],
])("the path %s for %s gives the file with its extension", async (given, content_type, content, expected) => {
  const [{ backend, client }, folder] = [await connected(), scratchFolder()];
  const path = await saveAsset(client, backend.seed.file(content, { content_type }).id, join(folder, given));
  expect([path, readFileSync(path, "utf8")]).toEqual([join(folder, expected), content]);
});

test("a download that fails leaves the old file, and nothing else", async () => {
  const [{ backend, client }, folder] = [await connected(), scratchFolder()];
  writeFileSync(join(folder, "a.png"), "old");
  backend.inject({ operation: "storage.get", cutBody: true });
  const saving = saveAsset(client, backend.seed.file("the new bytes").id, join(folder, "a.png"), {
    retry: false,
  });
  await expect(saving).rejects.toMatchObject({ code: "connection_lost" });
  expect([readdirSync(folder), readFileSync(join(folder, "a.png"), "utf8")]).toEqual([["a.png"], "old"]);
});

test.each([
  ["gzip", "plain"],
  ["X-GZIP", "plain"],
  ["zstd", expect.stringContaining("cannot undo")],
])("a file that is stored as %s is saved plain, or not at all", async (encoding, expected) => {
  const storage = await serve((_, response) =>
    response.setHeader("content-encoding", encoding).end(gzipSync("plain")),
  );
  const api = await serve((_, response) => ok(response, { url: storage.url }));
  const saving = saveAsset(clientFor(api.url), "1", join(scratchFolder(), "a.txt"));
  expect(await saving.then((path) => readFileSync(path, "utf8"), String)).toEqual(expected);
});

test.each(["", "out/", undefined])("the path %j is refused", async (path) => {
  await expect(saveAsset((await connected()).client, "1", path)).rejects.toThrow("must name a file");
});
