import { invalid } from "./file-version.ts";

const longestOverlap = 256;

/** The last bytes that were handed on. An answer that covers them again shows whether it is where it claims to be. */
export class Overlap {
  #bytes = new Uint8Array();

  get length(): number {
    return this.#bytes.length;
  }

  add(fresh: Uint8Array): void {
    const tail = fresh.subarray(-longestOverlap);
    const joined = new Uint8Array(this.length + tail.length);
    joined.set(this.#bytes);
    joined.set(tail, this.length);
    this.#bytes = joined.subarray(-longestOverlap);
  }

  /** `behind` is by how many bytes the start of `chunk` lies before the next byte to hand on. */
  check(chunk: Uint8Array, behind: number): void {
    const differs = (byte: number, index: number): boolean =>
      byte !== (chunk[behind - this.length + index] ?? byte);
    if (behind > 0 && this.#bytes.some(differs)) throw invalid("sent another part of the file than it said");
  }
}
