import { SdkError } from "../errors.ts";

/** From `start` to just before `end`. A negative `start` counts from the end of the file. */
export interface ByteRange {
  start: number;
  end: number;
}

export const wholeFile: ByteRange = { start: 0, end: Infinity };

/** As in HTTP, a header that is malformed, or names several ranges, asks for the whole file. */
export function parseRange(header: string | undefined): ByteRange {
  const [, first, last] = /^bytes=(\d{0,15})-(\d{0,15})$/i.exec(header ?? "") ?? [];
  if (!first) return Number(last) > 0 ? { start: -Number(last), end: Infinity } : wholeFile;
  const range = { start: Number(first), end: last ? Number(last) + 1 : Infinity };
  return range.start < range.end ? range : wholeFile;
}

export function rangeHeader({ start, end }: ByteRange): string {
  return start < 0 ? `bytes=${start}` : `bytes=${start}-${end < Infinity ? end - 1 : ""}`;
}

/** The bytes that a range means in a file of this size. */
export function within(size: number, { start, end }: ByteRange): ByteRange {
  if (start < size && size > 0)
    return { start: start < 0 ? Math.max(0, size + start) : start, end: Math.min(end, size) };
  throw new SdkError({
    code: "InvalidRange",
    status: 416,
    message: `the range is beyond the file's ${size} bytes`,
  });
}
