import type { SdkError } from "../errors.ts";
import type { JobsResource } from "../generated/resources/jobs.ts";
import type { Job } from "../generated/schemas.ts";
import { endingOf } from "../task/task-phase.ts";
import type { Hint } from "./wait.ts";

/** With fewer waits than this, asking for each job is as cheap. */
const fewestWaits = 20;
const pageSize = 100;
const listEveryMs = 5000;
/** A long list is read less often. */
const pageMs = 250;
/** After a list that failed, or that showed few of our jobs. */
const restMs = 60_000;
/** What a list showed counts for about this long. */
const freshForMs = 10_000;
/** The list may be stale, so the jobs that it shows are still asked for, two a second between them. */
const checkMsPerWait = 500;

/** Reads `jobs.list` for all of one user's waits. It only tells them when to ask: it is never believed about an ending. */
export class ListPoller {
  readonly #list: JobsResource["list"];
  /** How many waits each job has. */
  readonly #watched = new Map<string, number>();
  #atWork = new Map<string, Job>();
  #listedAt = 0;
  #freshUntil = 0;
  #nextListAt = 0;

  constructor(list: JobsResource["list"]) {
    this.#list = list;
  }

  watch(jobId: string): Hint<Job> {
    const id = String(jobId).toLowerCase();
    const count = (change: number): void => {
      const waits = (this.#watched.get(id) ?? 0) + change;
      if (waits > 0) this.#watched.set(id, waits);
      else this.#watched.delete(id);
    };
    // Spread out, or a thousand waits that began together would all check together.
    const jitter = 0.5 + Math.random();
    let askedAt = Date.now();
    let wasListed = false;
    count(1);

    return {
      read: () => {
        const now = Date.now();
        if (this.#watched.size >= fewestWaits && now >= this.#nextListAt) void this.#readList();
        if (now > this.#freshUntil) return undefined;
        const job = this.#atWork.get(id);
        wasListed ||= job !== undefined;
        if (!job) return wasListed && this.#listedAt > askedAt ? "gone" : undefined;
        return now - askedAt < this.#watched.size * checkMsPerWait * jitter ? job : undefined;
      },
      asked() {
        askedAt = Date.now();
        wasListed = false;
      },
      end: () => count(-1),
    };
  }

  async #readList(): Promise<void> {
    const startedAt = Date.now();
    const atWork = new Map<string, Job>();
    // Other people's jobs can fill any number of pages.
    const mostPages = 2 + this.#watched.size / 25;
    let pages = 0;
    let pauseMs = restMs;
    this.#nextListAt = startedAt + restMs;
    try {
      // In this order, a job that starts meanwhile is in one list or the other.
      for (const status of ["queued", "running"]) {
        for (let page = 1, hasNext = true; hasNext && page <= mostPages; page++, pages++) {
          const listed = await this.#list({ status, page, page_size: pageSize }, { retry: false });
          for (const job of listed.items)
            if (this.#watched.has(job.id) && !endingOf(job)) atWork.set(job.id, job);
          hasNext = listed.hasNext && atWork.size < this.#watched.size;
        }
      }
      // A list is worth its requests if it spares more than it takes.
      if (atWork.size >= pages) pauseMs = Math.max(listEveryMs, pages * pageMs);
      this.#atWork = atWork;
      this.#listedAt = Date.now();
      this.#freshUntil = this.#listedAt + pages * pageMs + freshForMs;
    } catch (error) {
      // A list that has worked is tried again at once. Each wait reports its own failures.
      pauseMs = (error as SdkError).retryAfterMs ?? (startedAt < this.#freshUntil ? 0 : restMs);
    }
    this.#nextListAt = Math.max(startedAt + pauseMs, Date.now() + 1000);
  }
}
