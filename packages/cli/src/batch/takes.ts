import type { JournalEntry } from "@inoue-ai/core";

/** One order of a row. `--redo` adds another, and the earlier ones stay as they are. */
export interface Take {
  /** Its key in the journal. */
  orderKey: string;
  /** From 1. */
  number: number;
  /** The place of its first entry, which tells what had been ordered before it. */
  position: number;
  /** Absent while the order is in doubt. */
  job: string | undefined;
  fingerprint: string | undefined;
  retries: number;
}

/** A row's key has no space at its start, so no row can have a later take's key as its own. */
const laterTake = /^ take (\d+) of (.*)$/s;

/** The journal's key for a take. `name` is the key under which the row was first ordered. */
export function orderKeyOf(name: string, number: number): string {
  return number === 1 ? name : ` take ${number} of ${name}`;
}

/** What a folder's journal says has been ordered. */
export class Takes {
  /** Every job that was ever ordered, with its cost if the journal has that. */
  readonly jobs = new Map<string, number | undefined>();

  readonly #byOrderKey = new Map<string, Take>();
  readonly #byName = new Map<string, Take[]>();

  constructor(entries: readonly JournalEntry[]) {
    for (const [position, { key, state, job, input, retries, credits }] of entries.entries()) {
      const before = this.#byOrderKey.get(key);
      if (job) this.jobs.set(job, credits ?? this.jobs.get(job));
      if (state === "not_ordered") this.#byOrderKey.delete(key);
      else {
        this.#byOrderKey.set(key, {
          orderKey: key,
          number: Number(laterTake.exec(key)?.[1] ?? 1),
          position: before?.position ?? position,
          job: state === "ordered" ? job : undefined,
          fingerprint: input ?? before?.fingerprint,
          retries: retries ?? before?.retries ?? 0,
        });
      }
    }
    for (const take of [...this.#byOrderKey.values()].sort((left, right) => left.number - right.number)) {
      const name = laterTake.exec(take.orderKey)?.[2] ?? take.orderKey;
      this.#byName.set(name, [...this.of(name), take]);
    }
  }

  get names(): string[] {
    return [...this.#byName.keys()];
  }

  /** Oldest first. */
  of(name: string): Take[] {
    return this.#byName.get(name) ?? [];
  }

  isInDoubt(orderKey: string): boolean {
    const take = this.#byOrderKey.get(orderKey);
    return take !== undefined && take.job === undefined;
  }
}
