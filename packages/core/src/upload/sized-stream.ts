import { UsageError } from "../errors.ts";
import { largeFileAdvice, type UploadStream } from "./upload-data.ts";

interface Reader {
  read(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  cancel(): Promise<unknown>;
}

/** Reads a stream that must have exactly `size` bytes. */
export class SizedStream {
  /** What was wrong with the stream. A transport would report it as a lost connection. */
  failure: UsageError | undefined;

  readonly #reader: Reader;
  readonly #size: number;
  readonly #kind: "stream" | "Blob";
  #taken = 0;
  #ahead: Promise<Uint8Array | undefined> | undefined;

  constructor(stream: UploadStream, size: number, kind: "stream" | "Blob" = "stream") {
    this.#kind = kind;
    this.#reader = readerOf(stream);
    this.#size = size;
  }

  /** Waits for the first bytes, which `read` will give again. A file that cannot be opened shows here. */
  async peek(): Promise<void> {
    this.#ahead = this.read();
    await this.#ahead;
  }

  /** The last bytes are held back until the stream has ended, so that a longer one is never stored cut short. */
  async read(): Promise<Uint8Array | undefined> {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (ahead) return ahead;
    const chunk = await this.#next();
    if (!chunk || this.#taken < this.#size) return chunk;
    // A source may clear or refill its buffer as it goes on.
    const last = chunk.slice();
    await this.#next();
    return last;
  }

  cancel(): void {
    this.#reader.cancel().catch(() => {});
  }

  async #next(): Promise<Uint8Array | undefined> {
    for (;;) {
      const { done, value } = await this.#reader.read().catch((cause: unknown) => {
        throw Object.assign(this.#fail(`failed: ${cause instanceof Error ? cause.message : cause}`), {
          cause,
        });
      });
      if (done && this.#taken === this.#size) return undefined;
      if (done) throw this.#fail(`ended after ${this.#taken} bytes, but ${this.#claim} is ${this.#size}`);
      if (!ArrayBuffer.isView(value)) throw this.#fail("must give bytes, not text or objects");
      this.#taken += value.byteLength;
      if (this.#taken > this.#size) {
        const advice = this.#kind === "Blob" ? `: ${largeFileAdvice}` : "";
        throw this.#fail(`is longer than its ${this.#claim} of ${this.#size}${advice}`);
      }
      if (value.byteLength > 0) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    }
  }

  get #claim(): string {
    return this.#kind === "Blob" ? "size" : "size_bytes";
  }

  #fail(what: string): UsageError {
    this.failure ??= new UsageError(`the ${this.#kind} to upload ${what}`);
    return this.failure;
  }
}

function readerOf(stream: UploadStream): Reader {
  if ("getReader" in stream) return stream.getReader();
  const iterator = stream[Symbol.asyncIterator]();
  return {
    read: async () => iterator.next(),
    async cancel() {
      // A Node stream's iterator does not return while it waits for a chunk.
      (stream as { destroy?(): void }).destroy?.();
      await iterator.return?.();
    },
  };
}
