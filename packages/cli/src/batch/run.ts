import { basename, join } from "node:path";
import { type BatchItem, type BatchResult, generateAll, type Job } from "@inoue-ai/core";
import { sentenceOf } from "../errors.ts";
import { toInput } from "../input/input-reader.ts";
import { reasonOf } from "../job-reason.ts";
import type { Waiting } from "../outage.ts";
import { saveJob } from "../saving/save-job.ts";
import { note } from "../terminal/notes.ts";
import { quoted } from "../terminal/text.ts";
import type { Folder } from "./folder.ts";
import type { Meter } from "./meter.ts";
import type { Row } from "./plan.ts";
import { labelOf, type Result } from "./results.ts";
import { sourcesOf } from "./stages.ts";

/** The flags that go on to `generateAll`. */
export interface RunFlags {
  concurrency: number;
  maxCredits?: number;
  retryFailed?: number;
}

/** A batch that has been agreed to. */
export interface BatchRun extends Waiting {
  flags: RunFlags;
  folder: Folder;
  meter: Meter;
  /** By key. The run brings them up to date as it goes. */
  results: Map<string, Result>;
}

interface Item extends BatchItem {
  result: Result;
}

/** Orders, waits for and saves the rows of one stage that are not done. */
export async function runStage(run: BatchRun, rows: Row[]): Promise<void> {
  const { client, signal, folder, meter, flags } = run;
  const items = rows.flatMap((row) => itemOf(run, row) ?? []);
  if (items.length === 0) return;

  function onJob(job: Job, { result }: Item): void {
    meter.noteJob(job);
    Object.assign(result, { status: "unfinished", jobId: job.id, credits: costOf(job), error: undefined });
  }
  const { concurrency, maxCredits, retryFailed } = flags;
  const options = { journal: folder.journal, concurrency, maxCredits, retryFailed, waitOutMs: Infinity };
  const savings = new Set<Promise<unknown>>();
  try {
    for await (const ended of generateAll(client, items, { ...options, signal, onJob })) {
      const saving = finish(run, ended).finally(() => savings.delete(saving));
      savings.add(saving);
      if (savings.size >= concurrency) await Promise.race(savings);
    }
  } finally {
    await Promise.all(savings);
  }
}

function itemOf({ results, meter }: BatchRun, row: Row): Item | undefined {
  const result = results.get(row.key) as Result;
  if (result.status === "succeeded") return undefined;
  const outputOf = (key: string): string => results.get(key)?.outputs?.[0] ?? "";
  const missing = sourcesOf(row).find(({ key }) => !outputOf(key));
  if (!missing) return { key: row.key, input: toInput(row.draft, outputOf), result };
  result.error = `It needs the output of @${missing.key}, which has none.`;
  meter.noteEnd(result);
  return undefined;
}

/** It never rejects: what goes wrong is the row's failure. */
async function finish(
  run: BatchRun,
  { item: { result }, status, job, outputs, error }: BatchResult<Item>,
): Promise<void> {
  const { folder, meter, signal } = run;
  const { key } = result.row;
  if (job) {
    meter.noteJob(job);
    Object.assign(result, { jobId: job.id, credits: costOf(job) });
  }
  try {
    if (status !== "succeeded") throw error;
    result.outputs = outputs.map(({ id }) => id);
    const stem = folder.stemFor(key, outputs.length);
    const saved = { key, job: job.id, credits: result.credits, outputs: result.outputs, stem };
    // A run that is killed while it saves must know the files for its own when it comes back.
    folder.record({ ...saved, files: [] });
    const files = (await saveJob(run, outputs, join(folder.path, stem))).map((path) => basename(path));
    folder.record({ ...saved, files });
    Object.assign(result, { status, files, error: undefined });
  } catch (failure) {
    if (signal.aborted && !(status === "failed" && job)) return;
    const reason =
      (status === "failed" && job && reasonOf(job)) ||
      sentenceOf(failure).replace("maxCredits", "--max-credits");
    result.status = status === "succeeded" ? "failed" : status;
    result.error = outputs?.length
      ? `It could not be saved, and the next run tries again for free: ${reason}`
      : reason;
    // These all have one reason, which the summary gives.
    if (status !== "not_started") note(`${quoted(key)} ${labelOf(result.status)}: ${result.error}`);
  }
  meter.noteEnd(result);
}

function costOf({ cost_credits }: Job): number | undefined {
  return cost_credits && Number.isFinite(Number(cost_credits)) ? Number(cost_credits) : undefined;
}
