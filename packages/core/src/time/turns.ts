import type { Deadline } from "./deadline.ts";

const beatMs = 500;
/** A call that has missed this much of its beat is gone. */
const silenceMs = 1500;

interface Ticket {
  seenAt: number;
  wake(): void;
}

/**
 * Lets calls do something one at a time, in the order of their coming.
 *
 * workerd ends a request's timers and promises with it, without a word, so no call may count on another's. Each call
 * in a line shows on a timer of its own that it lives, and takes those before it out of the line once they are silent.
 */
export class Turns {
  readonly #lines = new Map<string, Set<Ticket>>();

  /** Runs `work` once the earlier calls with this `name` have ended. `deadline` ends the wait, and not the work. */
  async take<Result>(
    name: string,
    work: (hasWaited: boolean) => Promise<Result>,
    deadline?: Deadline,
  ): Promise<Result> {
    const line = this.#lines.get(name) ?? new Set();
    const hasWaited = line.size > 0;
    const ticket: Ticket = { seenAt: performance.now(), wake() {} };
    const turn = new Promise<void>((resolve) => {
      ticket.wake = resolve;
    });
    this.#lines.set(name, line.add(ticket));

    const timer = setInterval(() => {
      const now = performance.now();
      // If the whole process has been held up, the others have had no chance to beat.
      const wasOnTime = now - ticket.seenAt < 2 * beatMs;
      ticket.seenAt = now;
      for (const first of line) {
        if (!wasOnTime || now - first.seenAt < silenceMs) break;
        this.#leave(name, line, first);
      }
      if (!line.has(ticket)) ticket.wake();
    }, beatMs);
    // Work that hangs must not keep a process alive.
    (timer as { unref?(): void }).unref?.();

    try {
      if (hasWaited) await (deadline?.race(turn) ?? turn);
      return await work(hasWaited);
    } finally {
      clearInterval(timer);
      this.#leave(name, line, ticket);
    }
  }

  #leave(name: string, line: Set<Ticket>, ticket: Ticket): void {
    if (!line.delete(ticket)) return;
    const [next] = line;
    if (next) next.wake();
    else this.#lines.delete(name);
  }
}
