import type { Transform } from "node:stream";
import { responseTooLarge, TransportError } from "@inoue-ai/core";

export interface BodySink {
  succeed(text: string): void;
  fail(error: unknown): void;
}

/** Gathers a response body, unpacking it as it comes, and gives up as soon as it passes the limit. */
export class BodyReader {
  readonly #encoding: string | undefined;
  readonly #maxBytes: number;
  readonly #sink: BodySink;
  readonly #chunks: Buffer[] = [];
  #size = 0;
  #packedSize = 0;
  #unpacker: Transform | undefined;

  constructor(contentEncoding: string | undefined, maxBytes: number, sink: BodySink) {
    const encoding = contentEncoding?.toLowerCase();
    this.#encoding = encoding === "identity" ? undefined : encoding;
    this.#maxBytes = maxBytes;
    this.#sink = sink;
  }

  write(chunk: Buffer): void {
    if (!this.#encoding) {
      this.#keep(chunk);
      return;
    }
    // Packed bytes queue up ahead of the unpacker, so they need a bound too. Packing adds little at worst.
    this.#packedSize += chunk.length;
    if (this.#packedSize > this.#maxBytes * 1.1 + 1024) this.#sink.fail(responseTooLarge(this.#maxBytes));
    else (this.#unpacker ?? this.#startUnpacking())?.write(chunk);
  }

  end(): void {
    if (this.#unpacker) this.#unpacker.end();
    else this.#finish();
  }

  destroy(): void {
    this.#unpacker?.destroy();
    this.#chunks.length = 0;
  }

  #startUnpacking(): Transform | undefined {
    const fail = (problem: string, cause?: unknown): void => {
      const message = `the response's Content-Encoding (${this.#encoding}) ${problem}`;
      this.#sink.fail(new TransportError({ code: "invalid_response", message, cause }));
    };
    if (!/^(br|(x-)?gzip|deflate)$/.test(this.#encoding ?? "")) {
      fail("is not supported");
      return undefined;
    }
    // Loaded on first use, to keep the import of this package short.
    const zlib = process.getBuiltinModule("node:zlib");
    this.#unpacker = (this.#encoding === "br" ? zlib.createBrotliDecompress() : zlib.createUnzip())
      .on("data", (chunk: Buffer) => this.#keep(chunk))
      .on("end", () => this.#finish())
      .on("error", (error) => fail("does not fit its body", error));
    return this.#unpacker;
  }

  #keep(chunk: Buffer): void {
    this.#size += chunk.length;
    if (this.#size > this.#maxBytes) this.#sink.fail(responseTooLarge(this.#maxBytes));
    else this.#chunks.push(chunk);
  }

  #finish(): void {
    const chunks = this.#chunks;
    try {
      this.#sink.succeed((chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)).toString());
    } catch (cause) {
      const message = "the response is larger than a string can be";
      this.#sink.fail(new TransportError({ code: "response_too_large", message, cause }));
    }
  }
}
