// The Backend is a function in this process. So the time is the SDK's and the store's.
import { randomUUID } from "node:crypto";
import { findOrder, InoueClient, type OrderStore, submit, type Transport } from "@inoue-ai/core";
import { type Database, type DatabaseKind, databaseKinds } from "../order-databases.ts";
import { printTable, times } from "../report.ts";
import type { Run } from "../run.ts";
import { startStopwatch } from "../stopwatch.ts";
import { inRounds, median } from "../turns/rounds.ts";

/** The second is the control, which shows how far two equal stores differ. */
const sizes = [10_000, 10_000, 1_000_000];
/** Few, since each submit makes the small stores larger. */
const [submitsPerTurn, warmUpTurns] = [25, 10];
const ordersPerBatch = 5000;
const input = {
  job_type: "flux2_pro_t2i",
  prompt: "a lighthouse",
  aspect_ratio: "1:1",
  resolution: "1K",
} as const;

const transport: Transport = {
  async send({ method, body }) {
    const now = new Date();
    const job = { id: randomUUID(), status: "queued", cost_credits: "5", created_at: now.toISOString() };
    const data =
      method === "POST" ? { ...job, input_json: JSON.parse(String(body)) } : { user: { id: "user" } };
    return { status: 200, headers: { date: now.toUTCString() }, body: JSON.stringify({ ok: true, data }) };
  },
};

/** How the time of a `submit` with a new key grows in a store that is a hundred times as large. */
export async function stores({ rounds }: Run): Promise<void> {
  const rows: string[][] = [];
  for (const [name, kind] of Object.entries(databaseKinds)) {
    const version = kind.version();
    if (!version) {
      console.log(`NOT MEASURED: the store on ${name}. Install its server, and run again.`);
      continue;
    }
    const turns = await withDatabases(kind, [], (databases) => measure(databases, rounds));
    const [small = [], control = [], large = []] = turns;
    const againstSmall = (figures: number[]): string =>
      times(median(figures.map((figure, round) => figure / (small[round] as number))));
    rows.push([
      `${name} ${version}`,
      median(small).toFixed(0),
      median(large).toFixed(0),
      againstSmall(large),
      againstSmall(control),
    ]);
  }
  printTable(
    ["Store", "A submit among 10,000 orders (µs)", "Among a million (µs)", "Ratio", "Control"],
    rows,
  );
}

function withDatabases<Result>(
  kind: DatabaseKind,
  started: Database[],
  work: (all: Database[]) => Promise<Result>,
): Promise<Result> {
  if (started.length === sizes.length) return work(started);
  return kind.with((database) => withDatabases(kind, [...started, database], work));
}

/** Gives each database's microseconds per submit, by round. */
async function measure(databases: Database[], rounds: number): Promise<number[][]> {
  const client = new InoueClient({ baseUrl: "https://backend.invalid", transport });
  for (const [index, database] of databases.entries()) await fill(client, database, sizes[index] as number);

  async function turn({ store }: Database): Promise<number> {
    const stop = startStopwatch();
    for (let count = 0; count < submitsPerTurn; count++)
      await submit(client, input, { key: randomUUID(), store });
    return (stop().seconds * 1e6) / submitsPerTurn;
  }
  await inRounds(warmUpTurns, databases, turn);
  return [...(await inRounds(rounds, databases, turn)).values()];
}

/** Copies what one real order wrote, under random keys and job ids. */
async function fill(client: InoueClient, database: Database, orders: number): Promise<void> {
  const { store } = database;
  const written = new Map<string, string>();
  const recording: OrderStore = {
    get: store.get,
    swap(name, expected, next) {
      written.set(name, next);
      return store.swap(name, expected, next);
    },
  };
  const key = randomUUID();
  const { id } = await submit(client, input, { key, store: recording });

  let [lastKey, lastId] = ["", ""];
  const renamed = (text: string): string => text.replaceAll(key, lastKey).replaceAll(id, lastId);
  function* batches(): Generator<Map<string, string>> {
    for (let done = 0; done < orders; done += ordersPerBatch) {
      const entries = new Map<string, string>();
      for (let count = 0; count < ordersPerBatch; count++) {
        [lastKey, lastId] = [randomUUID(), randomUUID()];
        for (const [name, value] of written) entries.set(renamed(name), renamed(value));
      }
      yield entries;
    }
  }
  await database.fill(batches());
  const { jobId } = await findOrder(client, { key: lastKey, store });
  if (jobId !== lastId) throw new Error("the store does not see the orders that it was filled with");
}
