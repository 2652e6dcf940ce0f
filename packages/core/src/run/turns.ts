import { watchSignal } from "../time/signal-watch.ts";

/** One run's place in the line. */
export interface Turn {
  /** Resolves when the run may begin, or when `signal` fires. */
  begun(signal: AbortSignal): Promise<void> | undefined;
  leave(): void;
}

interface Place {
  isAlone: boolean;
  begin?(): void;
}

/** Lets runs go side by side, except one that must be alone. First come, first served. */
export class Turns {
  readonly #waiting = new Set<Place>();
  readonly #running = new Set<Place>();

  /** A run is alone, or waits to be, so a new one would have to wait. */
  get isReserved(): boolean {
    const [current] = this.#running;
    return this.#waiting.size > 0 || current?.isAlone === true;
  }

  join(manner: "alone" | "side by side"): Turn {
    const place: Place = { isAlone: manner === "alone" };
    let unwatch: (() => void) | undefined;
    this.#waiting.add(place);
    this.#admit();
    return {
      begun: (signal) =>
        this.#waiting.has(place)
          ? new Promise((resolve) => {
              place.begin = resolve;
              unwatch = watchSignal(signal, resolve);
            })
          : undefined,
      leave: () => {
        unwatch?.();
        this.#waiting.delete(place);
        this.#running.delete(place);
        this.#admit();
      },
    };
  }

  #admit(): void {
    for (const place of this.#waiting) {
      const [current] = this.#running;
      if (current && (current.isAlone || place.isAlone)) return;
      this.#waiting.delete(place);
      this.#running.add(place);
      place.begin?.();
    }
  }
}
