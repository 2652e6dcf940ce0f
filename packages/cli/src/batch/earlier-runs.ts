import { findOrder, type InoueClient, resolveOrder } from "@inoue-ai/core";
import { CommandError } from "../errors.ts";
import { note } from "../terminal/notes.ts";
import { counted, quoted } from "../terminal/text.ts";
import type { Folder } from "./folder.ts";
import type { Row } from "./plan.ts";
import type { Result } from "./results.ts";
import { sourcesOf } from "./stages.ts";

/** What it takes to look at a batch's orders. */
export interface Orders {
  client: InoueClient;
  folder: Folder;
  signal: AbortSignal;
}

/** Settles each doubt that `--resolve KEY=JOB_ID` or `--resolve KEY=none` names. */
export async function resolveDoubts({ client, folder }: Orders, verdicts: string[]): Promise<void> {
  const { journal } = folder;
  for (const verdict of verdicts) {
    const [, key, job] = /^(.+)=([^=]+)$/s.exec(verdict) ?? [];
    if (!key || !job)
      throw new CommandError(`--resolve takes KEY=JOB_ID or KEY=none, and got ${quoted(verdict)}.`);
    const jobId = job.toLowerCase() === "none" ? null : job;
    const order = await findOrder(client, { key, journal });
    // The same command line may well be run twice, and must not undo the order that it led to.
    if (order.state === "ordered") note(`${quoted(key)} is not in doubt: its job is ${order.jobId}.`);
    else if (order.state === "none") note(`${quoted(key)} is not in doubt: it has no order.`);
    else {
      await resolveOrder(client, { key, journal, jobId });
      note(`${quoted(key)} is settled: ${jobId ? `its job is ${jobId}` : "it has no job"}.`);
    }
  }
}

/** How each row stands after the earlier runs, by key. */
export async function standingOf(
  { client, folder, signal }: Orders,
  rows: Row[],
): Promise<Map<string, Result>> {
  const { journal } = folder;
  const orders = folder.hasOrders
    ? await Promise.all(rows.map(({ key }) => findOrder(client, { key, journal })))
    : [];
  const results = new Map<string, Result>();
  for (const [at, row] of rows.entries()) {
    const { state = "none", jobId } = orders[at] ?? {};
    const status = state === "none" ? "not_started" : state === "in_doubt" ? state : "unfinished";
    const result: Result = { row, status, jobId, files: [] };
    const saved = folder.saved.get(row.key);
    if (saved && saved.job === jobId) {
      Object.assign(result, { credits: saved.credits, outputs: saved.outputs });
      if (folder.holds(saved)) Object.assign(result, { status: "succeeded", files: saved.files });
    }
    results.set(row.key, result);
  }

  // A row that was ordered is compared with the journal, which needs the real ids of its sources.
  for (const { row } of [...results.values()].filter(({ status }) => status !== "not_started")) {
    for (const source of sourcesOf(row).map(({ key }) => results.get(key))) {
      if (!source?.jobId || source.outputs) continue;
      source.outputs = (await client.jobs.outputs(source.jobId, { signal }))?.map(({ id }) => id);
    }
  }
  const gone = [...folder.saved.keys()].filter((key) => !results.has(key)).length;
  if (gone > 0)
    note(
      `Not in the sheet any more: ${counted(gone, "earlier row")}. The files stay. A row that was edited is a new one.`,
    );
  return results;
}
