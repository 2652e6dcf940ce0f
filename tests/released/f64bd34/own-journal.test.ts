import { generate, generateAll, type Journal, type JournalEntry } from "@inoue-ai/core";
import { describe, expect, test, vi } from "vitest";
import { collect, connect, picture } from "./setup.js";

function arrayJournal(entries: JournalEntry[] = []): Journal {
  return { open: () => entries, append: (entry) => entries.push(entry) };
}

/** A table with a column for each field of the release, which drops any other and checks the state. */
class TableJournal implements Journal {
  readonly #rows: ReturnType<typeof toRow>[] = [];

  async *open(): AsyncGenerator<JournalEntry> {
    for (const { key, state, at, timeout_ms, skew_ms, user, assets, ...columns } of this.#rows) {
      const request =
        at === undefined || timeout_ms === undefined ? undefined : { at, timeout_ms, skew_ms, user, assets };
      yield { key, state, ...columns, request };
    }
  }

  async append(entry: JournalEntry): Promise<void> {
    if (!Object.hasOwn(stateCodes, entry.state)) throw new Error(`the table has no state ${entry.state}`);
    this.#rows.push(structuredClone(toRow(entry)));
  }
}

const stateCodes: Record<JournalEntry["state"], number> = { ordering: 1, ordered: 2, not_ordered: 3 };

function toRow({ key, state, job, input, job_type, pictures, credits, request }: JournalEntry) {
  const { at, timeout_ms, skew_ms, user, assets } = request ?? {};
  return { key, state, job, input, job_type, pictures, credits, at, timeout_ms, skew_ms, user, assets };
}

describe.each([
  ["an array", arrayJournal],
  ["a table of fixed columns", () => new TableJournal()],
])("a journal in %s", (_, createJournal) => {
  test("pays once for each of two equal items, over two runs", async () => {
    const { backend, client } = await connect();
    const journal = createJournal();
    const items = ["a", "b"].map((key) => ({ key, input: picture("a harbour") }));
    const run = async () =>
      (await collect(generateAll(client, items, { journal, maxCredits: 10 })))
        .map(({ key, job }) => `${key} ${job?.id}`)
        .sort();
    const first = await run();

    expect(await run()).toEqual(first);
    expect(first.map((line) => line.slice(2)).sort()).toEqual([...backend.state.jobs.keys()].sort());
  });

  test.each(["before", "after"] as const)(
    "lets a later run finish an order that was lost %s it landed",
    async (stage) => {
      const { backend, client } = await connect();
      const journal = createJournal();
      const stop = new AbortController();
      backend.inject({ operation: "vision.flux", drop: true, stage });
      const calm = backend.inject(({ operation }) => {
        if (operation !== "jobs.list") return undefined;
        stop.abort();
        return { status: 503 };
      });
      const interrupted = generate(client, picture("a buoy"), { key: "a", journal, signal: stop.signal });
      await expect(interrupted).rejects.toMatchObject({ mayHaveSucceeded: true });
      calm();
      const { id } = await generate(client, picture("a buoy"), { key: "a", journal, settleMs: 100 });

      expect([...backend.state.jobs.keys()]).toEqual([id]);
    },
  );
});

test("a journal hears the intent before the request and the job after it, under the user's key", async () => {
  const { backend, client } = await connect();
  const heard: [JournalEntry, number][] = [];
  const close = vi.fn();
  const journal: Journal = {
    open: async () => [],
    append: (entry) => heard.push([entry, backend.state.jobs.size]),
    close,
  };
  const { id } = await generate(client, picture("a pier"), { key: 7, journal });
  const request = { at: expect.any(Number), timeout_ms: 30_000 };

  expect(heard).toMatchObject([
    [{ key: "7", state: "ordering", job_type: "flux2_pro_t2i", request }, 0],
    [{ key: "7", state: "ordered", job: id, credits: 5 }, 1],
  ]);
  expect(close).toHaveBeenCalledOnce();
});

test("a journal that cannot take the intent has nothing bought, and its error is thrown", async () => {
  const { backend, client } = await connect();
  const full = new Error("the table is full");
  const journal: Journal = { open: () => [], append: () => Promise.reject(full) };

  await expect(generate(client, picture("a pier"), { key: 7, journal })).rejects.toBe(full);
  expect(backend.state.jobs.size).toBe(0);
});

test("an entry with a count of pictures and no credits is priced by its card", async () => {
  const { client } = await connect();
  const journal = arrayJournal([
    { key: "four", state: "ordered", job: crypto.randomUUID(), job_type: "nanobanana_t2i", pictures: 4 },
  ]);
  const items = [{ key: "new", input: picture("a pier") }];

  expect(await collect(generateAll(client, items, { journal, maxCredits: 24 }))).toMatchObject([
    { status: "not_started" },
  ]);
});
