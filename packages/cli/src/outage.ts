import type { InoueClient, LogFields, Logger, Middleware } from "@inoue-ai/core";
import { failureKind, outageKinds } from "@inoue-ai/core/internal";
import type { Context } from "./context.ts";
import { cited } from "./invocation.ts";
import { note } from "./terminal/notes.ts";

/** A Backend that comes and goes is mentioned once in this time. */
const quietMs = 30_000;

/** What the commands that wait for jobs have in hand. */
export interface Waiting {
  client: InoueClient;
  outage: OutageWatch;
  signal: AbortSignal;
}

/**
 * Whether a failure passes if one waits. The Backend has answered at this address before, so another server's page is
 * an outage too. A saved login that cannot be read is not: it stays so until the user acts.
 */
export function isOutage(error: unknown): boolean {
  const kind = failureKind(error);
  return kind === "foreign_page" || (kind !== "no_credentials" && outageKinds.includes(kind));
}

/** Connects with a client whose outages the user is told of. */
export async function connectToWait({ connect, signal }: Context): Promise<Waiting> {
  const outage = new OutageWatch();
  const { client } = await connect(outage.options);
  return { client, outage, signal };
}

/** Tells the user why the SDK is waiting. */
export class OutageWatch {
  /** For `connect`. */
  readonly options: { logger: Logger; middleware: Middleware[] };

  #isOrderingPaused = false;
  #isUnanswered = false;
  #hasTold = false;
  #toldAt = -Infinity;
  #hasToldOfQueue = false;

  constructor() {
    const hear = (fields: LogFields): void => this.#hear(fields);
    // No event says that polls are answered again.
    const watch: Middleware = async (request, next) => {
      const response = await next(request);
      if (response.status < 300) this.#setUnanswered(false);
      return response;
    };
    this.options = { logger: { debug() {}, info: hear, warn: hear, error: hear }, middleware: [watch] };
  }

  get isWaiting(): boolean {
    return this.#isOrderingPaused || this.#isUnanswered;
  }

  /** For a request of the command's own that the Backend did not answer. */
  noteFailure(): void {
    this.#setUnanswered(true);
  }

  #hear({ event, jobId }: LogFields): void {
    if (event === "wait.retry") this.noteFailure();
    if (event === "batch.paused" || event === "batch.resumed") {
      this.#isOrderingPaused = event === "batch.paused";
      this.#tell();
    }
    if (event === "order.lost")
      note("An order got no answer. Looking for its job, so that it is not paid for twice.");
    if (event === "session.store_failed")
      note("The renewed login could not be saved. You may have to log in again later.");
    if (event === "order.still_queued" && !this.#hasToldOfQueue) {
      this.#hasToldOfQueue = true;
      note(
        `The job ${jobId} is still queued, so the Backend may be stalled. ${cited(`jobs cancel ${jobId}`)} refunds it.`,
      );
    }
  }

  #setUnanswered(isUnanswered: boolean): void {
    this.#isUnanswered = isUnanswered;
    this.#tell();
  }

  #tell(): void {
    if (this.isWaiting && !this.#hasTold && Date.now() - this.#toldAt > quietMs) {
      this.#hasTold = true;
      this.#toldAt = Date.now();
      note("The Backend is unavailable. Waiting for the outage to end: nothing is lost, and Ctrl-C is safe.");
    } else if (!this.isWaiting && this.#hasTold) {
      this.#hasTold = false;
      note("The Backend is back.");
    }
  }
}
