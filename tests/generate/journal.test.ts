import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { scratchFolder, startNode } from "../support/processes.ts";
import { failure } from "../support/setup.ts";
import { lostAnswer, picture, quick, shop, showJobs, withoutInput } from "./setup.ts";

const header = '{"inoue_journal":1}\n';
const entry = { key: "a", state: "ordered", job: "1" };
const line = `${JSON.stringify(entry)}\n`;

function fileWith(content) {
  const path = join(scratchFolder(), "batch.jsonl");
  writeFileSync(path, content);
  return path;
}

/** Opens a journal, appends, and gives what it held before. */
async function use(path, ...entries) {
  const journal = fileJournal(path);
  const found = await journal.open();
  await Promise.all(entries.map((each) => journal.append(each)));
  await journal.close();
  return found;
}

test("a journal that is cut at any byte opens with its whole entries, and takes more", {
  timeout: 120_000,
}, async () => {
  const entries = fc.record({
    key: fc.string({ unit: "binary", maxLength: 6 }),
    state: fc.constant("not_ordered"),
  });
  const path = fileWith("");
  async function property(written) {
    writeFileSync(path, "");
    await use(path, ...written);
    const bytes = readFileSync(path);
    for (let length = 0; length <= bytes.length; length++) {
      writeFileSync(path, bytes.subarray(0, length));
      // An entry that lacks only its line break is whole.
      const wholeLines = bytes.subarray(0, length + 1).filter((byte) => byte === 10).length;
      const kept = written.slice(0, Math.max(0, wholeLines - 1));
      expect([await use(path, entry), await use(path)]).toEqual([kept, [...kept, entry]]);
    }
  }
  await fc.assert(fc.asyncProperty(fc.array(entries, { minLength: 1, maxLength: 3 }), property), {
    seed: 21,
    numRuns: 5,
  });
});

test.each([
  [
    "an editor's byte-order mark, line ends and empty lines",
    `\ufeff${header}\n${line}\n`.replaceAll("\n", "\r\n"),
  ],
  ["the NULs of a power cut", `${header}${line}{"key\0\0\0\0`],
])("%s do no harm", async (_, text) => {
  const path = fileWith(text);
  expect([await use(path, entry), await use(path)]).toEqual([[entry], [entry, entry]]);
});

test.each([
  [`${header}{"key":\n${line}`, "damaged at line 2"],
  [`${header}${line}{"key":\n`, "damaged at line 3"],
  [`${header}{"key":"17","state":"ordered","job":abc}`, "damaged at line 2"],
  [`${header}{"key":"a","state":"ordered"}\n`, "its entry 1"],
  [`{"inoue_journal":2}\n${line}`, "upgrade the SDK"],
  ["a lighthouse at dusk", "may be another file"],
  [line, "may be another file"],
  [Buffer.from(`\ufeff${header}${line}`, "utf16le"), "in UTF-8"],
])("the file %j is refused before any request, and left as it is", async (content, message) => {
  const { backend, client } = await shop();
  const path = fileWith(content);
  for (const _ of [1, 2])
    await expect(generate(client, picture(), { key: "b", journal: fileJournal(path) })).rejects.toThrow(
      message,
    );
  expect([backend.requests, readFileSync(path)]).toEqual([[], Buffer.from(content)]);
});

test("a second writer is refused, under any name, until the first is killed", async () => {
  const path = fileWith("");
  symlinkSync(path, `${path}.link`);
  const source = `import { fileJournal } from "@inoue-ai/node-adapter";
    const journal = fileJournal(${JSON.stringify(path)});
    await journal.open(); console.log("open"); setTimeout(() => journal.close(), 60_000);`;
  const { child, output, exited } = startNode(["--input-type=module", "--eval", source]);
  await vi.waitFor(() => expect(output.stdout).toBe("open\n"), 20_000);
  await expect(use(`${path}.link`)).rejects.toThrow("in use by another process");
  child.kill("SIGKILL");
  await exited;
  expect(await use(path)).toEqual([]);
});

test("a writer stops when someone whom the lock does not reach has written", async () => {
  const path = fileWith(header);
  const journal = fileJournal(path);
  await journal.open();
  appendFileSync(path, line);
  await expect(journal.append({ ...entry, key: "b" })).rejects.toThrow("was changed");
  await journal.close();
  expect(await use(path)).toEqual([entry]);
});

test("format 1: a stored key still stands for its input, and a Blob's bytes", async () => {
  const { backend, client } = await shop();
  const { id } = backend.seed.job({ status: "succeeded" });
  const path = fileWith(
    `${header}{"key":"1","state":"ordered","job":"${id}","credits":5,"input":"94a6b11d92c9ca28","job_type":"flux2_pro_i2i"}\n`,
  );
  const input = {
    ...picture("un phare 🌅"),
    job_type: "flux2_pro_i2i",
    reference_asset_ids: [new File(["bytes"], "a.png")],
  };
  expect((await generate(client, input, { key: "1", journal: fileJournal(path) })).id).toBe(id);
});

test.each([
  ["ordered", 1],
  ["not_ordered", 2],
])("a line that says %s settles a doubt, as the docs say", async (state, paid) => {
  const { backend, client, paidJobs, path } = await shop();
  showJobs(backend, withoutInput);
  backend.inject(lostAnswer);
  const run = () => generate(client, picture(), { key: "17", journal: fileJournal(path), ...quick });
  const { candidates } = await failure(run());
  appendFileSync(
    path,
    JSON.stringify({ key: "17", state, job: state === "ordered" ? candidates[0].id : undefined }),
  );
  expect([(await run()).id, paidJobs().length]).toEqual([paidJobs().at(-1).id, paid]);
});
