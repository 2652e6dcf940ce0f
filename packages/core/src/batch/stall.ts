import type { ClientWith } from "../client/create-client.ts";
import { TransportError } from "../errors.ts";
import type { OrderCall } from "../ordering/call/order-call.ts";
import { endingOf } from "../task/task-phase.ts";
import type { Control } from "./control.ts";

const checkEveryMs = 15_000;

/**
 * An item that times out frees its place, though its job goes on. If the Backend accepts jobs but finishes none,
 * timeouts would make us pay for every item. This holds the batch back once several items in a row have been given up.
 */
export class StallGuard {
  readonly #call: OrderCall<ClientWith<"jobs">>;
  readonly #control: Control;
  readonly #limit: number;
  /** The ids of their jobs. An item that was given up before its order was answered has none. */
  #givenUp: (string | undefined)[] = [];
  #checking: Promise<void> | undefined;

  constructor(call: OrderCall<ClientWith<"jobs">>, control: Control, concurrency: number) {
    this.#call = call;
    this.#control = control;
    this.#limit = Math.max(3, concurrency);
  }

  noteGivenUp(jobId: string | undefined): void {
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
    const { client, account, options, deadline } = this.#call;
    const control = this.#control;
    const hasEnded = (id: string): Promise<boolean> =>
      client.jobs.get(id, options).then(
        (job) => endingOf(job) !== undefined,
        () => false,
      );
    const isAway = (): Promise<boolean> =>
      account.ask(this.#call).then(
        () => false,
        () => true,
      );
    for (let leftMs = control.waitOutMs ?? 0, wasAway = false; ; leftMs -= checkEveryMs) {
      const ids = this.#givenUp.filter((id) => id !== undefined);
      // With no job to watch, all that can be waited for is the end of an outage.
      const isAwayNow = ids.length === 0 && (await isAway());
      const isBack = wasAway && !isAwayNow;
      if (isBack || (await Promise.all(ids.map(hasEnded))).includes(true)) this.noteEnding();
      if (this.#givenUp.length < this.#limit) return control.noteOutage();
      const message = `${this.#givenUp.length} items in a row have not ended within timeoutMs, or are in doubt, so the batch orders no more`;
      const error = new TransportError({ code: "timeout", message });
      if (leftMs <= 0 || (ids.length === 0 && !isAwayNow)) return control.stop(error);
      wasAway = isAwayNow;
      control.noteOutage(error);
      await deadline.sleep(Math.min(leftMs, checkEveryMs));
    }
  }
}
