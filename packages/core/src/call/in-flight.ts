import { ensure } from "../checks/values.ts";
import type { Transport } from "../transport.ts";

/** Counts the calls on a transport, so that closing it cuts none of them short. */
export class InFlight {
  /** Set by `generate`, which must not take the job of another call for its own. */
  declare onPaidCall: ((answer: Promise<{ data: unknown }>) => void) | undefined;

  #calls = 0;
  #onIdle: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  get count(): number {
    return this.#calls;
  }

  /** While closing, a call may still come in if those in flight can need it: for a token, or an upload's bytes. */
  enter(mayBeNeeded: boolean): void {
    ensure(!this.#closing || (mayBeNeeded && this.#calls > 0), "the client is closed: make a new one");
    this.#calls++;
  }

  leave(): void {
    if (--this.#calls === 0) this.#onIdle?.();
  }

  /** Several steps count as one call. */
  async during<Result>(steps: () => Promise<Result>): Promise<Result> {
    this.enter(false);
    try {
      return await steps();
    } finally {
      this.leave();
    }
  }

  close(transport: Transport): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      if (this.#calls === 0) resolve();
    }).then(() => transport.close?.());
    return this.#closing;
  }
}
