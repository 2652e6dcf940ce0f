// The Backend is a function in this process, whose jobs succeed at once. So the time is the SDK's and the journal's.
import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type BatchItem, generateAll, InoueClient, type Transport } from "@inoue-ai/core";
import { fileJournal } from "@inoue-ai/node-adapter";
import { settledMemory } from "../memory.ts";
import { startStopwatch } from "../stopwatch.ts";

const transport: Transport = {
  async send({ url, method }) {
    await nextTurn();
    const job = {
      id: randomUUID(),
      status: "succeeded",
      cost_credits: "5",
      created_at: new Date().toISOString(),
    };
    const data = url.endsWith("/outputs")
      ? [{ id: job.id }]
      : method === "POST"
        ? { ...job, status: "queued" }
        : job;
    return { status: 200, headers: {}, body: JSON.stringify({ ok: true, data }) };
  },
};

const heapMb = async (): Promise<number> => (await settledMemory()).heapUsed / 1e6;

/** Runs a batch from a generator. `atEnd` is called when every item has been yielded, and the batch is still open. */
async function run(path: string, size: number, atEnd: () => Promise<void>): Promise<void> {
  let done = 0;
  let onAllDone = (): void => {};
  const allDone = new Promise<void>((resolve) => {
    onAllDone = resolve;
  });
  async function* items(): AsyncGenerator<BatchItem> {
    for (let key = 0; key < size; key++)
      yield { key, input: { job_type: "flux2_pro_t2i", prompt: `take ${key}` } };
    if (size > 0) await allDone;
    await atEnd();
  }
  const client = new InoueClient({ baseUrl: "https://backend.invalid", transport });
  for await (const { error } of generateAll(client, items(), {
    journal: fileJournal(path),
    concurrency: 64,
  })) {
    if (error) throw error;
    if (++done === size) onAllDone();
  }
}

/** The journal's share of the memory is what a batch with no items holds once it has opened that journal. */
export async function measure({
  size,
}: {
  size: number;
}): Promise<Record<"usPerItem" | "heldMb" | "journalMb", number>> {
  const folder = await mkdtemp(join(tmpdir(), "inoue-batch-"));
  const path = join(folder, "batch.jsonl");
  const figures = { usPerItem: 0, heldMb: 0, journalMb: 0 };
  try {
    await run(join(folder, "warm-up.jsonl"), 5000, async () => {});
    const idleMb = await heapMb();
    const stop = startStopwatch();
    await run(path, size, async () => {
      figures.usPerItem = (stop().seconds * 1e6) / size;
      figures.heldMb = (await heapMb()) - idleMb;
    });
    await run(path, 0, async () => {
      figures.journalMb = (await heapMb()) - idleMb;
    });
    return figures;
  } finally {
    await rm(folder, { recursive: true });
  }
}
