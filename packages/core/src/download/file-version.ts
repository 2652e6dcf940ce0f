import { TransportError } from "../errors.ts";
import type { StreamResponse } from "../transport.ts";

type Headers = StreamResponse["headers"];

/** Which bytes of the file an answer holds. */
export interface Piece {
  start: number;
  /** Just past its last byte, if it says. */
  end: number | undefined;
  /** Of the whole file, if it says. */
  size: number | undefined;
  /** It is not meant as the whole file. */
  isSlice: boolean;
}

/** Goes by `Content-Range` before the status, since some hosts send a slice as a 200. `askedStart` is the request's. */
export function pieceOf({ status, headers }: StreamResponse, askedStart: number): Piece {
  const length = /^\d+$/.test(headers["content-length"] ?? "")
    ? Number(headers["content-length"])
    : undefined;
  const range = headers["content-range"];
  const [, first, last, whole] = /^bytes (\d+)-(\d+)\/(\d+|\*)$/.exec(range ?? "") ?? [];
  if (status === 200 && !first) return { start: 0, end: length, size: length, isSlice: false };
  // A browser sees Content-Range only if the host exposes it.
  if (status === 206 && !range && length !== undefined) {
    return { start: askedStart, end: askedStart + length, size: undefined, isSlice: true };
  }
  const [start, end, size] = [Number(first), Number(last) + 1, Number(whole) || undefined];
  // With neither a 206 nor a length to back it, the header may be an echo of the request.
  const fitsBody = length === undefined ? status === 206 || start === 0 : length === end - start;
  if ((status === 200 || status === 206) && start < end && end <= (size ?? end) && fitsBody) {
    return { start, end, size, isSlice: true };
  }
  throw invalid(`answered ${status}, and it is not clear with which part of the file`);
}

/** A weak tag can tell files apart, but does not promise the same bytes. */
function hasStrongTag({ etag }: Headers): boolean {
  return etag !== undefined && !etag.startsWith("W/");
}

/** Whether a later answer could be shown to be of the same file as this one. */
export function canBeResumed(first: Headers): boolean {
  return hasStrongTag(first) || Boolean(first["last-modified"]);
}

export function isSameFile(first: Headers, later: Headers): boolean {
  const marks = ["etag", "content-encoding", hasStrongTag(first) ? "etag" : "last-modified"];
  return marks.every((name) => first[name] === later[name]);
}

export function invalid(what: string): TransportError {
  return new TransportError({ code: "invalid_response", message: `the storage host ${what}` });
}
