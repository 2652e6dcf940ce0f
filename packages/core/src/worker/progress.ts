/** Sends reports one at a time and in order. Of those that pile up meanwhile, only the newest goes. */
export class ProgressQueue<Report> {
  readonly #send: (report: Report) => Promise<void>;
  #waiting: { report: Report } | undefined;
  #sending: Promise<void> | undefined;
  #isClosed = false;

  /** `send` handles its own errors. */
  constructor(send: (report: Report) => Promise<void>) {
    this.#send = send;
  }

  push(report: Report): void {
    if (this.#isClosed) return;
    this.#waiting = { report };
    this.#sending ??= this.#drain();
  }

  /** Takes no more reports, and waits for the last to be sent. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#sending;
  }

  async #drain(): Promise<void> {
    while (this.#waiting) {
      const { report } = this.#waiting;
      this.#waiting = undefined;
      await this.#send(report);
    }
    this.#sending = undefined;
  }
}
