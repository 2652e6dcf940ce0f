import { type BatchItem, type BatchResult, generateAll, type Job } from "@inoue-ai/core";
import { failureKind, problemOf } from "@inoue-ai/core/internal";
import { fileFaultOf, sentenceOf } from "../errors.ts";
import { reasonOf } from "../job-reason.ts";
import type { Waiting } from "../outage.ts";
import { note } from "../terminal/notes.ts";
import { quoted } from "../terminal/text.ts";
import type { Folder } from "./folder.ts";
import { chargeFor, type Meter } from "./meter.ts";
import type { Row } from "./plan.ts";
import { inputOf, labelOf, orderKey, type Result } from "./results.ts";
import type { Review } from "./review.ts";
import { saveTake } from "./save-take.ts";
import { sourcesOf } from "./stages.ts";

/** The flags that go on to `generateAll`. */
export interface RunFlags {
  concurrency: number;
  maxCredits?: number;
  retryFailed?: number;
}

/** Why a run ordered no more, and what would help. */
export interface Stop {
  reason: string;
  remedy?: string | undefined;
}

interface Item extends BatchItem {
  result: Result;
}

interface Given extends Waiting, Review {
  flags: RunFlags;
  folder: Folder;
  meter: Meter;
}

/** One file may be to blame for a failed save. This many new ones in a row are the storage's fault. */
const mostUnsaved = 3;
const remedies = {
  tls: "A certificate is not trusted. If your network has a certificate authority of its own, set NODE_EXTRA_CA_CERTS to its file, and run the same command again.",
  no_credits: "The wallet has run out. Add credits to it, and then run the same command again.",
  budget:
    "To go on, raise --max-credits, or leave it out. It counts the earlier runs too, and --dry-run shows the price of the rest.",
};

/** A batch that has been agreed to. It brings the rows' results up to date as it goes. */
export class BatchRun {
  stop: Stop | undefined;

  readonly #given: Given;
  #hasSaved = false;
  #unsavedInARow = 0;
  /** Set when files cannot be saved, since each further row would be paid for in vain. */
  #isHalted = false;

  constructor(given: Given) {
    this.#given = given;
  }

  /** It never rejects, so that what has been spent is always reported. */
  async run(stages: Row[][]): Promise<void> {
    const { signal, results } = this.#given;
    try {
      for (const stage of stages) if (!signal.aborted && !this.#isHalted) await this.#runStage(stage);
    } catch (error) {
      if (signal.aborted) return;
      note(`inoue: ${sentenceOf(error)}`);
      this.stop = { reason: sentenceOf(error) };
    }
    for (const result of results.values())
      if (result.status !== "succeeded" && !result.isSkipped) result.error ??= this.stop?.reason;
  }

  /** Orders, waits for and saves the rows of one stage that are not done. */
  async #runStage(rows: Row[]): Promise<void> {
    const { client, signal, folder, meter, flags } = this.#given;
    const items = rows.flatMap((row) => this.#itemOf(row) ?? []);
    if (items.length === 0) return;

    function onJob(job: Job, { result }: Item): void {
      meter.noteJob(job);
      Object.assign(result, {
        status: "unfinished",
        jobId: job.id,
        credits: chargeFor(job),
        error: undefined,
      });
    }
    const { concurrency, maxCredits, retryFailed } = flags;
    const options = { journal: folder.journal, concurrency, maxCredits, retryFailed, waitOutMs: Infinity };
    const savings = new Set<Promise<unknown>>();
    try {
      for await (const ended of generateAll(client, this.#untilHalted(items), {
        ...options,
        signal,
        onJob,
      })) {
        const saving = this.#finish(ended).finally(() => savings.delete(saving));
        savings.add(saving);
        // Until one file has been saved, nothing says that any can be, so the batch does not run ahead of its saves.
        if (savings.size >= (this.#hasSaved ? concurrency : 1)) await Promise.race(savings);
      }
    } finally {
      await Promise.all(savings);
    }
  }

  *#untilHalted(items: Item[]): Generator<Item> {
    for (const item of items) if (!this.#isHalted) yield item;
  }

  #itemOf(row: Row): Item | undefined {
    const { results, selection, meter } = this.#given;
    const result = results.get(row.key) as Result;
    if (!selection.isPending(result)) return undefined;
    const missing = !result.order && sourcesOf(row).find(({ key }) => !results.get(key)?.outputs?.length);
    if (!missing) return { key: orderKey(result), input: inputOf(result, results, ""), result };
    result.error = `It needs the output of @${missing.key}, which has none.`;
    meter.noteEnd(result);
    return undefined;
  }

  /** It never rejects: what goes wrong is the row's failure. */
  async #finish({ item: { result }, status, job, outputs, error }: BatchResult<Item>): Promise<void> {
    const { meter, signal } = this.#given;
    if (job) {
      meter.noteJob(job);
      Object.assign(result, { jobId: job.id, credits: chargeFor(job) });
    }
    try {
      if (status !== "succeeded") throw error;
      result.outputs = outputs.map(({ id }) => id);
      const files = await saveTake(this.#given, result, job.id, outputs);
      Object.assign(result, { status, files, error: undefined });
      this.#hasSaved = true;
      this.#unsavedInARow = 0;
    } catch (failure) {
      if (signal.aborted && !(status === "failed" && job)) return;
      const reason =
        (status === "failed" && job && reasonOf(job)) ||
        sentenceOf(failure).replace("maxCredits", "--max-credits");
      result.status = status === "succeeded" ? "failed" : status;
      result.isUnsaved = Boolean(outputs?.length);
      result.error = result.isUnsaved
        ? `It could not be saved, and the next run tries again for free: ${reason}`
        : reason;
      if (result.isUnsaved) this.#noteUnsaved(result, failure);
      // The rows that are not started all have one reason, which the summary gives.
      if (status === "not_started") this.stop ??= { reason, remedy: remedyFor(failure) };
      else note(`${quoted(result.row.key)} ${labelOf(result.status)}: ${result.error}`);
    }
    meter.noteEnd(result);
  }

  #noteUnsaved({ jobId = "" }: Result, failure: unknown): void {
    if (!this.#given.history.costs.has(jobId)) this.#unsavedInARow++;
    const isGeneral = failureKind(failure) === "tls" || fileFaultOf(failure) !== undefined;
    if (this.#isHalted || !(isGeneral || this.#unsavedInARow >= mostUnsaved)) return;
    this.#isHalted = true;
    const reason = `No more was ordered, as the files cannot be saved: ${sentenceOf(failure)}`;
    this.stop = { reason, remedy: remedyFor(failure) };
  }
}

/** What helps against a failure that has stopped the batch, where running it again would not. */
function remedyFor(failure: unknown): string | undefined {
  if (problemOf(failure).problem === "budget") return remedies.budget;
  const kind = failureKind(failure);
  return kind === "tls" || kind === "no_credits" ? remedies[kind] : undefined;
}
