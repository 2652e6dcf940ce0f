import { longestTimerMs } from "../checks/values.ts";
import { waitAtMost } from "./waiting.ts";

/** A beat on its way gets this long to land, so that it does not overtake what is sent after it. */
const landingMs = 500;
/** By this much a beat that asks for it is followed sooner. */
const hurry = 6;

/** Sends one beat, handles its own errors, and says when the next should follow. */
type Beat = (signal: AbortSignal) => Promise<"on time" | "soon">;

/** Calls `beat` at an interval, never two at once. */
export class Heartbeat {
  readonly #intervalMs: number;
  readonly #beat: Beat;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #onItsWay: { landed: Promise<void>; controller: AbortController } | undefined;
  #isStopped = false;

  constructor(intervalMs: number, beat: Beat) {
    this.#intervalMs = intervalMs;
    this.#beat = beat;
    this.#plan(intervalMs);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    if (!this.#onItsWay) return;
    const { landed, controller } = this.#onItsWay;
    await waitAtMost(landingMs, landed);
    controller.abort();
    await landed;
  }

  #plan(delayMs: number): void {
    this.#timer = setTimeout(() => this.#send(), Math.min(delayMs, longestTimerMs));
  }

  #send(): void {
    const startedAt = performance.now();
    const controller = new AbortController();
    const landed = this.#beat(controller.signal).then((next) => {
      const intervalMs = next === "soon" ? this.#intervalMs / hurry : this.#intervalMs;
      this.#onItsWay = undefined;
      if (!this.#isStopped) this.#plan(Math.max(0, intervalMs - (performance.now() - startedAt)));
    });
    this.#onItsWay = { landed, controller };
  }
}
