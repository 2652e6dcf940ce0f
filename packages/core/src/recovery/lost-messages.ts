import { ensure } from "../checks/values.ts";
import { timeOf } from "../task/backend-time.ts";
import type { Orphans } from "./orphans.ts";
import type { RecoveryContext } from "./recovery-context.ts";
import type { ListQueued } from "./types.ts";

/** A long list puts the next one off, so that a backlog is read at no more than 20 jobs a second. */
export const restPerJobMs = 50;
const dispatchesAtOnce = 100;

/**
 * Finds queued jobs that may have no message. It cannot look into the queue, so it offers each that has waited
 * for long. With `listQueued` those are all of them, and otherwise the orphans that this recovery has dispatched.
 */
export class LostMessages {
  readonly #context: RecoveryContext;
  readonly #orphans: Orphans;
  /** When to look at each orphan again. Its message may have been deduplicated against one that then failed. */
  readonly #followed = new Map<string, number>();
  #nextListAt = 0;
  #searching: Promise<void> | undefined;

  constructor(context: RecoveryContext, orphans: Orphans) {
    this.#context = context;
    this.#orphans = orphans;
  }

  follow(jobIds: string[]): void {
    if (this.#context.options.listQueued) return;
    for (const jobId of jobIds) this.#followed.set(jobId, performance.now() + this.#context.livenessMs);
  }

  /** Begins a search, unless one is under way. It runs beside the rounds, so that a slow one holds no release up. */
  search(backendTime: number): void {
    const { listQueued } = this.#context.options;
    this.#searching ??= (listQueued ? this.#list(listQueued, backendTime) : this.#revisit())
      .catch((error: unknown) => this.#context.report(error))
      .then(async () => this.follow(await this.#orphans.dispatch()))
      .finally(() => {
        this.#searching = undefined;
      });
  }

  async settled(): Promise<void> {
    await this.#searching;
  }

  async #list(listQueued: ListQueued, backendTime: number): Promise<void> {
    const { livenessMs, signal } = this.#context;
    if (performance.now() < this.#nextListAt) return;
    let listed = 0;
    try {
      const jobs = await listQueued();
      const isList =
        typeof jobs === "object" && jobs && (Symbol.asyncIterator in jobs || Symbol.iterator in jobs);
      ensure(isList, "listQueued must give a list of jobs");
      for await (const job of jobs) {
        if (signal.aborted) return;
        if (++listed % dispatchesAtOnce === 0) await this.#orphans.dispatch();
        // A newer job may still be on its way from your dispatcher, with options of its own.
        const waitedMs = backendTime - (timeOf(job.updated_at) || timeOf(job.created_at));
        if (job.status === "queued" && waitedMs >= livenessMs) this.#orphans.add(job.id, job);
      }
    } finally {
      this.#nextListAt = performance.now() + Math.max(2 * livenessMs, listed * restPerJobMs);
    }
  }

  async #revisit(): Promise<void> {
    for (const [jobId, dueAt] of this.#followed) {
      if (performance.now() < dueAt) continue;
      const job = await this.#context.readJobIfShown(jobId);
      this.#followed.delete(jobId);
      if (job?.status === "queued") this.#orphans.add(jobId, job);
    }
  }
}
