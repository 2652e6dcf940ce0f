import { longestTimerMs } from "../checks/values.ts";
import { waitAtMost } from "./waiting.ts";

/** At a stop, a beat that is in flight gets this long to end, so that it does not overtake what is sent after it. */
const graceMs = 500;
/** After a beat that gives `soon`, the interval is divided by this. */
const speedUp = 6;

/** Sends one beat, handles its own errors, and says when the next should follow. */
type Beat = (signal: AbortSignal) => Promise<"on time" | "soon">;

/** Calls `beat` at an interval, never two at once. */
export class Heartbeat {
  readonly #intervalMs: number;
  readonly #beat: Beat;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #inFlight: { ended: Promise<void>; controller: AbortController } | undefined;
  #isStopped = false;

  constructor(intervalMs: number, beat: Beat) {
    this.#intervalMs = intervalMs;
    this.#beat = beat;
    this.#plan(intervalMs);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    if (!this.#inFlight) return;
    const { ended, controller } = this.#inFlight;
    await waitAtMost(graceMs, ended);
    controller.abort();
    await ended;
  }

  #plan(delayMs: number): void {
    this.#timer = setTimeout(() => this.#send(), Math.min(delayMs, longestTimerMs));
  }

  #send(): void {
    const startedAt = performance.now();
    const controller = new AbortController();
    const ended = this.#beat(controller.signal).then((next) => {
      const intervalMs = next === "soon" ? this.#intervalMs / speedUp : this.#intervalMs;
      this.#inFlight = undefined;
      if (!this.#isStopped) this.#plan(Math.max(0, intervalMs - (performance.now() - startedAt)));
    });
    this.#inFlight = { ended, controller };
  }
}
