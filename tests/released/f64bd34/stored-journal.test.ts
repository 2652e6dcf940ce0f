import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import {
  type BatchItem,
  generate,
  generateAll,
  type Job,
  type JournalEntry,
  UsageError,
} from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { expect, test } from "vitest";
import { recordedItems } from "./recorded-items.js";
import { collect, connect, picture, scratchPath } from "./setup.js";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");
const recordedJobs: Job[] = JSON.parse(read("jobs.json"));
const recordedUser = recordedJobs[0]?.requested_by_user_id ?? "";
const jobOf = ({ input }: BatchItem) =>
  recordedJobs.find(({ input_json }) => Object(input_json).prompt === Object(input).prompt)?.id;

/** The Backend and the journal as the release left them. Only the user's id is new. */
async function restore() {
  const { backend, client } = await connect();
  const { user } = await client.auth.me();
  const readAsUser = (name: string) => read(name).replaceAll(recordedUser, user.id);
  for (const job of JSON.parse(readAsUser("jobs.json")) as Job[]) {
    const file = backend.seed.file("a picture", { owner_user_id: user.id });
    backend.state.outputs.set(backend.seed.job(job).id, [file.id]);
  }
  const path = scratchPath("batch.jsonl");
  writeFileSync(path, readAsUser("batch.jsonl"));
  return { backend, client, path, journal: fileJournal(path) };
}

test("each key of a journal gets its own job, and only those with none are bought", async () => {
  const { backend, client, path, journal } = await restore();
  const before = readFileSync(path, "utf8");
  const run = async () => {
    const results = await collect(
      generateAll(client, recordedItems, { journal, concurrency: 1, settleMs: 100 }),
    );
    return results.map(({ key, status, job }) => [key, status, job?.id]);
  };
  const first = await run();

  expect(first).toEqual(
    recordedItems.map((item) => [item.key, "succeeded", jobOf(item) ?? expect.any(String)]),
  );
  expect(await run()).toEqual(first);
  expect(backend.requests.filter(({ operation }) => operation?.startsWith("vision."))).toMatchObject(
    ["a ferry", "a dune", "a cliff"].map((prompt) => ({ body: { prompt } })),
  );
  expect(readFileSync(path, "utf8").startsWith(before)).toBe(true);
});

test("a stored key refuses another prompt, and a Blob of other bytes", async () => {
  const { backend, client, journal } = await restore();
  const edit = {
    ...picture("the same in winter"),
    job_type: "flux2_pro_i2i",
    reference_asset_ids: [new Blob(["other bytes"], { type: "image/png" })],
  } as const;

  await expect(generate(client, edit, { key: "blob", journal })).rejects.toThrow(UsageError);
  for (const key of ["plain", "answer-lost", "settled-with-job"]) {
    await expect(generate(client, picture("another"), { key, journal })).rejects.toThrow(UsageError);
  }
  expect(backend.state.jobs.size).toBe(recordedJobs.length);
});

test("the stored orders count against maxCredits, the open ones too", async () => {
  const { client, journal } = await restore();
  const run = (maxCredits: number) =>
    collect(generateAll(client, [{ key: "new", input: picture("a new one") }], { journal, maxCredits }));

  expect(await run(49)).toMatchObject([{ status: "not_started" }]);
  expect(await run(50)).toMatchObject([{ status: "succeeded" }]);
});

test("a last line that was cut short is dropped, and a program can read the entries", async () => {
  const { path, journal } = await restore();
  const lines = readFileSync(path, "utf8").trim().split("\n").slice(1);
  appendFileSync(path, '{"key":"cut","state":"orde');
  const entries: JournalEntry[] = [];
  for await (const entry of await journal.open()) entries.push(entry);
  await journal.close?.();

  expect(entries).toEqual(lines.map((line) => JSON.parse(line)));
});

test("a line that is added by hand later settles a key, either way", async () => {
  const { backend, client, path, journal } = await restore();
  const { id } = await client.vision.flux(picture("a cliff, ordered by hand"));
  appendFileSync(path, `{"key":"request-lost","state":"ordered","job":"${id}"}\n`);
  appendFileSync(path, '{"key":"plain","state":"not_ordered"}\n');

  expect(await generate(client, picture("a cliff"), { key: "request-lost", journal })).toMatchObject({ id });
  await generate(client, picture("a lighthouse at noon"), { key: "plain", journal });
  expect(backend.state.jobs.size).toBe(recordedJobs.length + 2);
});
