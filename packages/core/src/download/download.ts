import { redactedError } from "../call/redact.ts";
import { longestTimerMs } from "../checks/values.ts";
import { TransportError } from "../errors.ts";
import { networkError } from "../network/network-error.ts";
import { backoffMs, type RetryPolicy, retryDelayMs } from "../retry/retry.ts";
import type { Deadline } from "../time/deadline.ts";
import { pause } from "../time/waiting.ts";
import type { StreamResponse } from "../transport.ts";
import type { Assembly } from "./assembly.ts";
import type { DownloadSource } from "./download-source.ts";

export interface DownloadPlan {
  source: DownloadSource;
  assembly: Assembly;
  deadline: Deadline;
  /** Its `attempts` count failures in a row that bring no byte. */
  retry: RetryPolicy;
  /** How long a read may wait for a byte. */
  stallMs: number;
}

/** A body that has not been touched by then may never be, as in the answer to a HEAD request. */
const firstReadMs = 3000;

/** Fetches a file to its last byte, in as many requests as that takes. assembly.ts joins the answers. */
export class Download {
  readonly #plan: DownloadPlan;
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  /** Drops the answer when the host stalls, or when nobody reads. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isUnread = true;

  constructor(plan: DownloadPlan) {
    this.#plan = plan;
    plan.deadline.onAbort(() => this.#drop());
  }

  /** Resolves to the headers of the first answer. */
  async start(): Promise<StreamResponse["headers"]> {
    const headers = await this.#persist(() => this.#open(false));
    this.#dropIfUnreadFor(Math.min(firstReadMs, this.#plan.stallMs));
    return headers;
  }

  /** The next bytes, or `undefined` after the last. */
  async read(): Promise<Uint8Array | undefined> {
    const { assembly, stallMs } = this.#plan;
    const fresh = await this.#persist(() => this.#readOn());
    if (!fresh) this.#drop();
    else if (assembly.canResume) this.#dropIfUnreadFor(stallMs);
    return fresh;
  }

  async #persist<Result>(step: () => Promise<Result>): Promise<Result> {
    const { source, deadline, retry } = this.#plan;
    for (let failures = 1; ; failures++) {
      try {
        return await step();
      } catch (error) {
        this.#drop();
        if (deadline.reason) throw deadline.reason;
        const canRenew = source.wasLinkRefused(error) && failures < retry.attempts;
        const delayMs = canRenew
          ? backoffMs(retry, failures)
          : retryDelayMs(retry, error, failures, deadline.at);
        if (delayMs === undefined) throw error;
        await pause(delayMs, deadline.signal);
      }
    }
  }

  async #open(outlivesClient: boolean): Promise<StreamResponse["headers"]> {
    const { source, assembly, deadline } = this.#plan;
    const response = await source.open(assembly.missing, outlivesClient);
    this.#reader = response.body.getReader();
    if (deadline.reason) throw deadline.reason;
    assembly.begin(response);
    return response.headers;
  }

  async #readOn(): Promise<Uint8Array | undefined> {
    const { assembly } = this.#plan;
    const isFirstRead = this.#isUnread;
    this.#isUnread = false;
    if (assembly.isComplete && !(this.#reader && assembly.endsWithAnswer)) return undefined;
    // A program may close its client and then read the answer that it holds, which we may have dropped by now.
    if (!this.#reader) await this.#open(isFirstRead);
    for (let chunk = await this.#next(); chunk; chunk = await this.#next()) {
      const fresh = assembly.take(chunk);
      if (fresh.length > 0) return fresh;
    }
    if (assembly.end()) return undefined;
    throw new TransportError({ code: "connection_lost", message: "the download was cut short" });
  }

  /** The clock runs only while a byte is awaited, so a slow reader is no stall. */
  async #next(): Promise<Uint8Array | undefined> {
    const { deadline, stallMs } = this.#plan;
    this.#dropAfter(stallMs);
    try {
      const next = await this.#reader?.read();
      // A reader that has been dropped ends as if the body were whole.
      if (this.#reader) return next?.value;
    } catch (thrown) {
      // A library's error can hold the link.
      const { message, cause } = networkError(thrown);
      throw redactedError(this.#plan.source.request, { code: "connection_lost", message, cause });
    } finally {
      clearTimeout(this.#timer);
    }
    throw (
      deadline.reason ?? new TransportError({ code: "timeout", message: `no byte came for ${stallMs} ms` })
    );
  }

  /** A reader that has walked away gives its socket up. If it comes back, the download resumes. */
  #dropIfUnreadFor(delayMs: number): void {
    this.#dropAfter(delayMs);
    // This wait is no reason for a Node process to stay up.
    (this.#timer as { unref?(): void }).unref?.();
  }

  #dropAfter(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#drop(), Math.min(delayMs, longestTimerMs));
  }

  #drop(): void {
    clearTimeout(this.#timer);
    this.#reader?.cancel().catch(() => {});
    this.#reader = undefined;
  }
}
