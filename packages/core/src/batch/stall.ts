import type { ClientWith } from "../client/create-client.ts";
import { TransportError } from "../errors.ts";
import type { OrderCall } from "../ordering/order-call.ts";
import { endingOf } from "../task/task-phase.ts";
import type { Control } from "./control.ts";

const checkEveryMs = 15_000;

/**
 * An item that times out frees its place, though its job goes on. So a Backend that takes orders and ends none would
 * be sold the whole list. This holds the batch back once several jobs in a row have been given up.
 */
export class StallGuard {
  readonly #call: OrderCall<ClientWith<"jobs">>;
  readonly #control: Control;
  readonly #limit: number;
  #givenUp: string[] = [];
  #checking: Promise<void> | undefined;

  constructor(call: OrderCall<ClientWith<"jobs">>, control: Control, concurrency: number) {
    this.#call = call;
    this.#control = control;
    this.#limit = Math.max(3, concurrency);
  }

  noteGivenUp(jobId: string): void {
    this.#givenUp.push(jobId);
  }

  noteEnding(): void {
    this.#givenUp = [];
  }

  /** Resolves when the next item may begin, or the batch has been stopped. */
  async ready(): Promise<void> {
    if (this.#givenUp.length < this.#limit || this.#control.isStopped) return;
    this.#checking ??= this.#check().finally(() => {
      this.#checking = undefined;
    });
    await this.#checking;
  }

  async #check(): Promise<void> {
    const { client, options, deadline } = this.#call;
    const control = this.#control;
    const hasEnded = (id: string): Promise<boolean> =>
      client.jobs.get(id, options).then(
        (job) => endingOf(job) !== undefined,
        () => false,
      );
    for (let leftMs = control.waitOutMs ?? 0; ; leftMs -= checkEveryMs) {
      if ((await Promise.all(this.#givenUp.map(hasEnded))).includes(true)) this.noteEnding();
      if (this.#givenUp.length < this.#limit) return control.noteOutage();
      const message = `${this.#givenUp.length} jobs in a row have not ended within timeoutMs, so the batch orders no more`;
      const error = new TransportError({ code: "timeout", message });
      if (leftMs <= 0) return control.stop(error);
      control.noteOutage(error);
      await deadline.sleep(Math.min(leftMs, checkEveryMs));
    }
  }
}
