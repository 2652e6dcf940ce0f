import type { CheckedSheet } from "./check-sheet.ts";
import { outdatedSources, type Result } from "./results.ts";
import { sourcesOf } from "./stages.ts";

/** The flags that say which of the rows are bought. */
export interface SelectionFlags {
  limit?: number;
  retryFailed?: number;
}

/** Which rows a run works on, and which of those it pays for. */
export class Selection {
  readonly #results: Map<string, Result>;
  readonly #flags: SelectionFlags;

  constructor(results: Map<string, Result>, flags: SelectionFlags) {
    this.#results = results;
    this.#flags = flags;
  }

  /** Whether the run has anything to do for a row. A retry would be made from a take that has since been replaced. */
  isPending(result: Result): boolean {
    if (result.isSkipped || result.status === "succeeded") return false;
    return result.status !== "failed" || outdatedSources(result, this.#results).length === 0;
  }

  isToOrder(result: Result): boolean {
    if (!this.isPending(result) || result.status === "unfinished") return false;
    return result.status !== "failed" || result.retries < (this.#flags.retryFailed ?? 0);
  }

  /** Skips the rows that lie past `--limit`. It gives those that it skips because a row that they need is skipped. */
  narrow({ stages }: CheckedSheet): Result[] {
    const all = [...this.#results.values()];
    const stranded: Result[] = [];
    for (const row of all.some(({ isSkipped }) => isSkipped) ? stages.flat() : []) {
      const result = this.#results.get(row.key);
      const source = result && this.#missingSources(result).find(({ isSkipped }) => isSkipped);
      if (!source || result.isSkipped) continue;
      Object.assign(result, {
        isSkipped: true,
        error: `It needs the output of @${source.row.key}, which is skipped.`,
      });
      stranded.push(result);
    }
    if (this.#flags.limit !== undefined) {
      const chosen = this.#first(this.#flags.limit);
      for (const result of all) if (this.isToOrder(result) && !chosen.has(result)) result.isSkipped = true;
    }
    for (const result of all)
      if (result.isSkipped && result.status === "not_started") result.status = "skipped";
    return stranded;
  }

  /** A row counts together with the rows that it is made from, and is passed over if they do not all fit. */
  #first(limit: number): Set<Result> {
    const chosen = new Set<Result>();
    for (const result of this.#results.values()) {
      if (chosen.size === limit) break;
      if (!this.isToOrder(result) || chosen.has(result)) continue;
      const group = new Set([result]);
      let isBlocked = false;
      for (const member of group) {
        if (chosen.size + group.size > limit) break;
        for (const source of this.#missingSources(member).filter((each) => !chosen.has(each))) {
          if (this.isToOrder(source)) group.add(source);
          else isBlocked ||= source.status === "failed";
        }
      }
      if (!isBlocked && chosen.size + group.size <= limit) for (const member of group) chosen.add(member);
    }
    return chosen;
  }

  #missingSources({ row, status }: Result): Result[] {
    const sources =
      status === "not_started" ? sourcesOf(row).flatMap(({ key }) => this.#results.get(key) ?? []) : [];
    return sources.filter(({ outputs }) => !outputs?.length);
  }
}
