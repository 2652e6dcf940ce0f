import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  findOrder,
  generate,
  generateAll,
  JobError,
  quote,
  resolveOrder,
  scheduleOnce,
  submit,
  UsageError,
} from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { describe, expect, test } from "vitest";
import { type RecordedKey, recordedInputs, recordedPost } from "./recorded-inputs.js";
import { collect, MapStore, picture, read, restoreBackend, scratchFolder } from "./setup.js";

const succeeded: RecordedKey[] = ["plain", 17, 'Café "灯台" 🎬\n', "blob", "adopted"];
const itemsOf = (keys: RecordedKey[]) => keys.map((key) => ({ key, input: recordedInputs[key] }));

describe.each(["store", "journal"] as const)("a %s that the release wrote", (kind) => {
  async function restore() {
    const restored = await restoreBackend(`${kind}-backend.json`);
    const path = join(scratchFolder(), "journal.jsonl");
    const text = restored.retime(read(kind === "store" ? "store.json" : "journal.jsonl"));
    if (kind === "journal") writeFileSync(path, text);
    const place =
      kind === "store"
        ? { store: new MapStore(new Map(Object.entries<string>(JSON.parse(text)))) }
        : { journal: fileJournal(path) };
    const jobOf = (key: RecordedKey) =>
      restored.jobs
        .filter(({ input_json }) => Object(input_json).prompt === recordedInputs[key].prompt)
        .at(-1)?.id;
    const isKept = () => kind === "store" || readFileSync(path, "utf8").startsWith(text);
    return { ...restored, place, jobOf, isKept };
  }

  test("says how each key stands, and what is left to pay", async () => {
    const { client, place, jobOf, ordered } = await restore();
    const find = (key: RecordedKey) => findOrder(client, { key, ...place });

    for (const key of [...succeeded, "failed", "failed-twice"] as const) {
      expect(await find(key)).toMatchObject({ state: "ordered", jobId: jobOf(key) });
    }
    for (const key of ["refused", "cancelled"] as const)
      expect(await find(key)).toMatchObject({ state: "none" });
    for (const key of ["killed-with-job", "killed-without-job", "in-doubt"] as const) {
      expect(await find(key)).toMatchObject({ state: "in_doubt", reason: expect.any(String) });
    }
    expect(await quote(client, itemsOf([...succeeded, "refused", "cancelled"]), place)).toMatchObject({
      credits: 10,
      toOrder: 2,
      ordered: 5,
    });
    expect(ordered()).toEqual([]);
  });

  test("gives each paid key what it paid for, and refuses another input", async () => {
    const { backend, client, place, jobOf, ordered, schedule } = await restore();
    const results = await collect(generateAll(client, itemsOf(succeeded), { ...place, concurrency: 1 }));

    expect(results.map(({ key, status, job }) => [key, status, job?.id])).toEqual(
      succeeded.map((key) => [key, "succeeded", jobOf(key)]),
    );
    expect(await scheduleOnce(client, recordedPost, { key: "entry", ...place })).toMatchObject({
      id: schedule[0]?.id,
    });
    await expect(generate(client, recordedInputs.failed, { key: "failed", ...place })).rejects.toThrow(
      JobError,
    );
    await expect(
      generate(client, recordedInputs["failed-twice"], { key: "failed-twice", retryFailed: 1, ...place }),
    ).rejects.toThrow(JobError);
    for (const key of ["plain", "blob", "killed-with-job", "in-doubt"]) {
      await expect(submit(client, picture("another"), { key, ...place })).rejects.toThrow(UsageError);
    }
    expect(ordered()).toEqual([]);
    expect(backend.state.schedule.size).toBe(1);
  });

  test("has its open orders settled, and only the keys with no job are bought", async () => {
    const { client, replica, place, jobOf, ordered, isKept } = await restore();
    const withJob = ["killed-after-claim", "killed-with-job", "in-doubt"] as const;
    const withoutJob = ["killed-without-job", "killed-while-cancelling", "cancelled", "refused"] as const;
    async function run(user = replica()): Promise<string[]> {
      const ids: string[] = [];
      for (const key of [...withJob, ...withoutJob]) {
        ids.push((await submit(user, recordedInputs[key], { key, settleMs: 100, ...place })).id);
      }
      return ids;
    }
    await resolveOrder(client, { key: "in-doubt", jobId: jobOf("in-doubt") ?? "", ...place });
    const ids = await run();

    expect(ids.slice(0, withJob.length)).toEqual(withJob.map(jobOf));
    expect(await run()).toEqual(ids);
    expect(ordered()).toEqual(withoutJob.map((key) => recordedInputs[key].prompt));
    expect(isKept()).toBe(true);
  });

  test("keeps each job for its own key", async () => {
    const { client, place, jobOf } = await restore();

    await expect(
      resolveOrder(client, { key: "in-doubt", jobId: jobOf("plain") ?? "", ...place }),
    ).rejects.toThrow(UsageError);
    expect(await findOrder(client, { key: "in-doubt", ...place })).toMatchObject({ state: "in_doubt" });
  });
});
