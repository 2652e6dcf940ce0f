import type { StreamResponse } from "../transport.ts";
import { type ByteRange, wholeFile, within } from "./byte-range.ts";
import { canBeResumed, invalid, isSameFile, type Piece, pieceOf } from "./file-version.ts";
import { Overlap } from "./overlap.ts";

/** The answer that is being read. */
interface Part extends Piece {
  /** How far into the file it has been read. */
  position: number;
  /** The bytes that had been handed on when it began. */
  loadedBefore: number;
  /** Its end is marked by a last chunk, and so cannot be taken for a cut. */
  isChunked: boolean;
}

/** Joins the storage host's answers into exactly the bytes that are wanted, or throws. */
export class Assembly {
  /** The bytes handed on so far. */
  loaded = 0;
  /** Of the whole file, once an answer has said. */
  size: number | undefined;

  readonly #overlap = new Overlap();
  #wanted: ByteRange;
  #first: StreamResponse["headers"] | undefined;
  #part!: Part;

  constructor(wanted: ByteRange) {
    this.#wanted = wanted;
  }

  /** The part of the file that is handed on, if not all. It is settled by the first answer. */
  get range(): ByteRange | undefined {
    return this.#wanted === wholeFile ? undefined : this.#wanted;
  }

  get total(): number | undefined {
    return this.range ? this.range.end - this.range.start : this.size;
  }

  get isComplete(): boolean {
    return this.loaded === this.total;
  }

  /** The answer holds nothing beyond what is wanted, so reading on to its end spares its connection. */
  get endsWithAnswer(): boolean {
    return (this.#part.end ?? Infinity) <= this.#wanted.end;
  }

  get canResume(): boolean {
    return this.#first !== undefined && canBeResumed(this.#first);
  }

  /** What to ask for. With no size to go by the file may be whole, so it asks for bytes that are known to exist. */
  get missing(): ByteRange {
    const start = this.#next - (this.size === undefined ? Math.ceil(this.#overlap.length / 2) : 0);
    return start === this.#wanted.start ? this.#wanted : { start, end: this.#wanted.end };
  }

  begin(response: StreamResponse): void {
    const { headers } = response;
    const piece = pieceOf(response, this.missing.start);
    if (this.#first) this.#checkSameFile(this.#first, headers, piece);
    else if (this.range) this.#settleRange(piece);
    if (piece.start > this.#next) throw invalid("sent another part of the file than was asked for");
    this.#first ??= headers;
    this.size ??= piece.size;
    // Some versions of undici take a hang-up for the last chunk, if the answer has announced one.
    const isChunked =
      headers["transfer-encoding"] === "chunked" && headers.connection?.toLowerCase() !== "close";
    this.#part = { ...piece, position: piece.start, loadedBefore: this.loaded, isChunked };
  }

  /** Gives what is new and wanted of the answer's next chunk. */
  take(chunk: Uint8Array): Uint8Array {
    const part = this.#part;
    const behind = this.#next - part.position;
    const fresh = chunk.subarray(behind, this.#wanted.end - part.position);
    part.position += chunk.length;
    if (part.position > (part.end ?? this.size ?? Infinity))
      throw invalid("sent more bytes than it announced");
    this.#overlap.check(chunk, behind);
    if (fresh.length > 0 && part.loadedBefore > 0 && !this.canResume) {
      throw invalid(
        "gives neither ETag nor Last-Modified, so a download that is cut short cannot be resumed",
      );
    }
    this.#overlap.add(fresh);
    this.loaded += fresh.length;
    return fresh;
  }

  /** Call it when the answer has ended. It says whether the file has too. */
  end(): boolean {
    if (this.total !== undefined) return this.isComplete;
    const { position, end, isChunked, isSlice, loadedBefore } = this.#part;
    // A host may send less than it was asked for. So a slice shows the end of the file only by bringing nothing new.
    const isLast = !isSlice || this.loaded === loadedBefore;
    return isLast && position === this.#next && (end === undefined ? isChunked : position === end);
  }

  get #next(): number {
    return this.#wanted.start + this.loaded;
  }

  #settleRange({ size, isSlice }: Piece): void {
    if (size !== undefined) this.#wanted = within(size, this.#wanted);
    else if (!isSlice) this.#wanted = wholeFile;
    else throw invalid("does not show the file's size in Content-Range, which a range needs");
  }

  #checkSameFile(first: StreamResponse["headers"], later: StreamResponse["headers"], piece: Piece): void {
    const { size = piece.size } = this;
    // A slice that names no size must at least end where it was asked to.
    const fits =
      size === undefined ||
      (piece.isSlice && piece.size === undefined
        ? piece.end === Math.min(size, this.#wanted.end)
        : (piece.size ?? size) === size && size >= this.#next);
    if (!fits || !isSameFile(first, later)) throw invalid("has another file than when the download began");
  }
}
