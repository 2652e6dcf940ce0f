import { ensure } from "./checks.ts";
import type { Transport } from "./transport.ts";

/** Counts the calls on a transport, so that closing it cuts none of them short. */
export class InFlight {
  #calls = 0;
  #onIdle: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  enter(): void {
    ensure(!this.#closing, "the client is closed: make a new one");
    this.#calls++;
  }

  leave(): void {
    if (--this.#calls === 0) this.#onIdle?.();
  }

  close(transport: Transport): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      if (this.#calls === 0) resolve();
    }).then(() => transport.close?.());
    return this.#closing;
  }
}
