import { watchSignal } from "../time/signal-watch.ts";

/** One run's request for the lock. */
export interface LockRequest {
  /** Resolves when the run may begin, or when `signal` fires. */
  granted(signal: AbortSignal): Promise<void> | undefined;
  release(): void;
}

interface Entry {
  isExclusive: boolean;
  begin?(): void;
}

/** A readers-writer lock on a worker: runs share it, except one that must run alone. First come, first served. */
export class RunLock {
  readonly #waiting = new Set<Entry>();
  readonly #running = new Set<Entry>();

  /** A run is alone, or waits to be, so a new one would have to wait. */
  get isReserved(): boolean {
    const [current] = this.#running;
    return this.#waiting.size > 0 || current?.isExclusive === true;
  }

  acquire(mode: "exclusive" | "shared"): LockRequest {
    const entry: Entry = { isExclusive: mode === "exclusive" };
    let unwatch: (() => void) | undefined;
    this.#waiting.add(entry);
    this.#admit();
    return {
      granted: (signal) =>
        this.#waiting.has(entry)
          ? new Promise((resolve) => {
              entry.begin = resolve;
              unwatch = watchSignal(signal, resolve);
            })
          : undefined,
      release: () => {
        unwatch?.();
        this.#waiting.delete(entry);
        this.#running.delete(entry);
        this.#admit();
      },
    };
  }

  #admit(): void {
    for (const entry of this.#waiting) {
      const [current] = this.#running;
      if (current && (current.isExclusive || entry.isExclusive)) return;
      this.#waiting.delete(entry);
      this.#running.add(entry);
      entry.begin?.();
    }
  }
}
