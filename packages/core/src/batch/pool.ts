import { pause } from "../time/waiting.ts";

const [itemsPerTurn, longestTurnMs] = [250, 20];

/** Lets one side wait for the other. */
class Condition {
  #wake: (() => void) | undefined;

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  notify(): void {
    this.#wake?.();
  }
}

/**
 * Runs `work`, which must not reject, on up to `size` items at a time, and yields each result as it comes.
 * A result keeps its place until it is taken, so a slow reader holds the source back. If the source throws,
 * the work in hand is still yielded first. `stopping` is aborted at the end, and ends the work early if it fires.
 */
export async function* pool<Item, Result>(
  items: AsyncIterable<Item>,
  size: number,
  work: (item: Item) => Promise<Result>,
  stopping: AbortController,
): AsyncGenerator<Result, void, undefined> {
  const [hasResult, hasRoom] = [new Condition(), new Condition()];
  const { signal } = stopping;
  const running = new Set<Promise<void>>();
  const ready: Result[] = [];
  let source: { failure?: { error: unknown } } | undefined;

  async function feed(): Promise<void> {
    let [taken, turnAt] = [0, Date.now()];
    for await (const item of items) {
      // Items that need no request, such as those after a stop, would otherwise leave no turn to timers or sockets.
      if (++taken % itemsPerTurn === 0 && Math.abs(Date.now() - turnAt) > longestTurnMs) {
        await pause(0, signal);
        turnAt = Date.now();
      }
      if (signal.aborted) return;
      const run: Promise<void> = work(item).then((result) => {
        running.delete(run);
        ready.push(result);
        hasResult.notify();
      });
      running.add(run);
      while (running.size + ready.length >= size && !signal.aborted) await hasRoom.wait();
      if (signal.aborted) return;
    }
  }

  signal.addEventListener("abort", () => hasResult.notify());
  feed()
    .then(
      () => ({}),
      (error: unknown) => ({ failure: { error } }),
    )
    .then((ending) => {
      source = ending;
      hasResult.notify();
    });

  try {
    while (!signal.aborted && !(source && running.size + ready.length === 0)) {
      if (ready.length === 0) await hasResult.wait();
      else {
        const result = ready.shift() as Result;
        hasRoom.notify();
        yield result;
      }
    }
    if (source?.failure) throw source.failure.error;
  } finally {
    stopping.abort();
    hasRoom.notify();
    await Promise.all(running);
  }
}
