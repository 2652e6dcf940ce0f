import { ensure } from "../checks/values.ts";
import type { UsageError } from "../errors.ts";
import { notify } from "../observability/callback.ts";
import type { StreamUpload } from "../transport.ts";
import { SizedStream } from "./sized-stream.ts";
import type { UploadData } from "./upload-data.ts";

/** How far an upload has come, in bytes. */
export interface UploadProgress {
  loaded: number;
  total: number;
}

/** Progress is told in steps of this size, however large the data's own chunks are. */
const stepBytes = 65_536;

/** An upload's bytes, in whichever form a transport can send, with their progress. */
export class UploadBody implements StreamUpload {
  readonly size: number;
  /** Set for data that can be read only once. */
  readonly source: SizedStream | undefined;

  readonly #whole: Uint8Array | Blob | undefined;
  readonly #onProgress: ((progress: UploadProgress) => unknown) | undefined;
  #reading: SizedStream | undefined;
  #reported = -1;
  #isSpent = false;

  constructor(
    { size, whole, stream }: UploadData,
    onProgress: ((progress: UploadProgress) => unknown) | undefined,
  ) {
    this.size = size;
    this.source = stream && new SizedStream(stream, size);
    this.#reading = this.source;
    this.#whole = whole;
    this.#onProgress = onProgress;
  }

  /**
   * Shows what is wrong with the data before any asset is made. A stream can only be peeked at. A Blob is counted
   * to its end, since a runtime that sends one trusts its size, and the storage host keeps that many bytes.
   */
  async check(): Promise<void> {
    if (this.source) return this.source.peek();
    if (!(this.#whole as Blob).stream) return;
    const blob = this.#open();
    while (await blob.read());
  }

  /** What was wrong with the data when it was last read. */
  get failure(): UsageError | undefined {
    return this.#reading?.failure;
  }

  cancel(): void {
    this.#reading?.cancel();
  }

  stream(): ReadableStream<Uint8Array> {
    const source = this.#open();
    let rest: Uint8Array | undefined;
    let loaded = 0;
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      // Asking for more shows that the transport has sent what it had. The last bytes wait for the answer.
      if (loaded < this.size) this.report(loaded);
      if (!rest?.length) rest = await source.read();
      if (!rest) return controller.close();
      // A copy, because a source may refill its buffer while the transport still holds this.
      const step = rest.slice(0, stepBytes);
      rest = rest.subarray(step.length);
      loaded += step.length;
      controller.enqueue(step);
    };
    return new ReadableStream({ pull, cancel: () => source.cancel() }, { highWaterMark: 0 });
  }

  async whole(): Promise<Uint8Array | Blob> {
    const whole = this.#whole;
    // Bytes can be transferred to another thread while the link is being fetched.
    if (whole && !(ArrayBuffer.isView(whole) && whole.length !== this.size)) return whole;
    const source = this.#open();
    const bytes = new Uint8Array(this.size);
    for (let at = 0, chunk = await source.read(); chunk; at += chunk.length, chunk = await source.read()) {
      bytes.set(chunk, at);
    }
    return bytes;
  }

  /** A retry starts again from nothing, but progress never goes back. */
  report(loaded: number): void {
    if (loaded <= this.#reported) return;
    this.#reported = loaded;
    notify(() => this.#onProgress?.({ loaded, total: this.size }));
  }

  #open(): SizedStream {
    const whole = this.#whole;
    if (ArrayBuffer.isView(whole)) this.#reading = new SizedStream(inSteps(whole), this.size);
    else if (whole) this.#reading = new SizedStream(whole.stream(), this.size, "Blob");
    else ensure(!this.#isSpent, "the storage host asked for the stream again, but it has been read");
    this.#isSpent = true;
    return this.#reading as SizedStream;
  }
}

async function* inSteps(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += stepBytes) yield bytes.subarray(at, at + stepBytes);
}
