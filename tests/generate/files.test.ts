import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { basename, join } from "node:path";
import { findOrder, generateAll, submit } from "@inoue-ai/core";
import { fileJournal, saveAsset, saveOutputs } from "@inoue-ai/node-adapter";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder, startNode } from "../support/processes.ts";
import { clientFor, connected, ok, serve } from "../support/setup.ts";
import { picture, shop } from "./setup.ts";

const jpeg = Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16, 0x4a, 0x46, 0x49, 0x46, 0, 1]);

describe("a journal in use", () => {
  /** As a server's other calls do, this keeps the journal open. */
  async function holdOpen(client, journal) {
    const batch = generateAll(client, [{ key: "no input" }].values(), { journal });
    await batch.next();
    onTestFinished(() => batch.return());
    return batch;
  }

  test("that `sed -i.bak` replaces gives an error at the next entry, and nothing more is bought", async () => {
    const { client, paidJobs, path } = await shop();
    const journal = fileJournal(path);
    const batch = await holdOpen(client, journal);
    const { id } = await submit(client, picture(), { key: "a", journal });
    execFileSync("sed", ["-i.bak", "s/nothing/none/", path]);
    await expect(submit(client, picture(), { key: "b", journal })).rejects.toThrow("was changed or removed");
    await batch.return();
    expect(readFileSync(`${path}.bak`)).toEqual(readFileSync(path));
    expect([(await submit(client, picture(), { key: "a", journal })).id, paidJobs().length]).toEqual([id, 1]);
  });

  test("recovers when the disk does, from a write that was cut short", async () => {
    const { client, paidJobs, path } = await shop();
    const journal = fileJournal(path);
    const batch = await holdOpen(client, journal);
    const handle = await open(path);
    await handle.close();
    const write = vi.spyOn(Object.getPrototypeOf(handle), "write");
    onTestFinished(() => write.mockRestore());
    write.mockImplementationOnce(async (bytes) => {
      appendFileSync(path, bytes.subarray(0, 20));
      return { bytesWritten: 20 };
    });
    write.mockRejectedValueOnce(new Error("ENOSPC: no space left on device"));
    await expect(submit(client, picture(), { key: "a", journal })).rejects.toThrow("ENOSPC");
    const { id } = await submit(client, picture(), { key: "a", journal });
    await batch.return();
    expect([(await findOrder(client, { key: "a", journal })).jobId, paidJobs().length]).toEqual([id, 1]);
  });
});

test("a journal that two writers began at the same moment opens", async () => {
  const { client, path } = await shop();
  writeFileSync(path, `${'{"inoue_journal":1}\n'.repeat(2)}{"key":"a","state":"ordered","job":"1"}\n`);
  expect(await findOrder(client, { key: "a", journal: fileJournal(path) })).toEqual({
    state: "ordered",
    jobId: "1",
  });
});

describe("saveOutputs", () => {
  test("saves each of four pictures under its own number", async () => {
    const [{ client }, folder] = [await shop(), scratchFolder()];
    const input = { job_type: "nanobanana_t2i", prompt: "a harbour", num_images: 4 };
    const paths = [];
    for await (const { key, outputs } of generateAll(client, [{ key: "a", input }])) {
      paths.push(...(await saveOutputs(client, outputs, join(folder, "out", key))));
    }
    const names = ["a-1.png", "a-2.png", "a-3.png", "a-4.png"];
    expect([paths, readdirSync(join(folder, "out"))]).toEqual([
      names.map((name) => join(folder, "out", name)),
      names,
    ]);
    expect(new Set(paths.map((path) => readFileSync(path, "hex"))).size).toBe(4);
  });

  test.each(["hero", "hero.v2", "logo for acme.com"])(
    "adds the extension that the bytes show to %j",
    async (stem) => {
      const [{ backend, client }, folder] = [await connected(), scratchFolder()];
      const outputs = [backend.seed.file(jpeg, { content_type: "image/png" })];
      expect(await saveOutputs(client, outputs, join(folder, stem))).toEqual([join(folder, `${stem}.jpg`)]);
    },
  );

  test("refuses a job in place of its outputs, and a folder in place of a stem", async () => {
    const { client } = await connected();
    await expect(saveOutputs(client, { id: "1", outputs: [] }, "a")).rejects.toThrow(
      "must be an array of assets",
    );
    await expect(saveOutputs(client, [], "out/")).rejects.toThrow("must name a file");
  });
});

describe("saveAsset", () => {
  async function storedAs(handler) {
    const storage = await serve(handler);
    return { storage, url: (await serve((_, response) => ok(response, { url: storage.url }))).url };
  }

  test("names JPEG bytes .jpg, though they are labelled image/png", async () => {
    const { backend, client } = await connected();
    const { id } = backend.seed.file(jpeg, { content_type: "image/png" });
    expect(basename(await saveAsset(client, id, join(scratchFolder(), "a")))).toBe("a.jpg");
  });

  test.each(["aws-chunked", "UTF-8"])(
    "saves a file that is stored with Content-Encoding %s",
    async (encoding) => {
      const { url } = await storedAs((_, response) =>
        response.setHeader("content-encoding", encoding).end(jpeg),
      );
      expect(readFileSync(await saveAsset(clientFor(url), "1", join(scratchFolder(), "a")))).toEqual(jpeg);
    },
  );

  test("removes what a killed save of that path has left, and nothing of one that is at work", async () => {
    const { storage, url } = await storedAs((_, response, number) =>
      number === 1 ? response.writeHead(200, { "content-length": 99 }).write(jpeg) : response.end(jpeg),
    );
    const folder = scratchFolder();
    const source = `import { InoueClient } from "@inoue-ai/core";
      import { nodeTransport, saveAsset } from "@inoue-ai/node-adapter";
      await saveAsset(new InoueClient({ baseUrl: "${url}", transport: nodeTransport() }), "1", "${folder}/a");`;
    const { child, exited } = startNode(["--input-type=module", "--eval", source]);
    const files = () =>
      readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
    await vi.waitFor(() => expect([storage.requests.length, files().length]).toEqual([1, 1]), 20_000);
    await saveAsset(clientFor(url), "1", join(folder, "a"));
    expect(files()).toHaveLength(2);
    child.kill("SIGKILL");
    await exited;
    await saveAsset(clientFor(url), "1", join(folder, "a"));
    expect(readdirSync(folder)).toEqual(["a.jpg"]);
  });

  test("lets saves of one path run side by side", async () => {
    const [{ backend, client }, folder] = [await connected(), scratchFolder()];
    const { id } = backend.seed.file(jpeg);
    await Promise.all(Array.from({ length: 12 }, () => saveAsset(client, id, join(folder, "a"))));
    expect([readdirSync(folder), readFileSync(join(folder, "a.jpg"))]).toEqual([["a.jpg"], jpeg]);
  });
});
