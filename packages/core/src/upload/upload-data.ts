import { count, ensure, isBlob } from "../checks/values.ts";
import { UsageError } from "../errors.ts";

/** Bytes that can be read only once: a web stream, a Node stream, or any async iterable. */
export type UploadStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** What there is to upload. */
export type UploadData = { size: number } & (
  | { whole: Uint8Array | Blob; stream?: undefined }
  | { whole?: undefined; stream: UploadStream }
);

export const largeFileAdvice =
  "openAsBlob gives a wrong size for a file of 4 GiB or more, so pass createReadStream(path) with size_bytes";

/** Goes by shape, because `instanceof` fails for values from another realm. */
export function readUploadData(data: unknown, sizeBytes: number | undefined): UploadData {
  const shape = ((typeof data === "object" && data) || {}) as Partial<Blob & Uint8Array & ReadableStream>;
  if (typeof shape.getReader === "function" || Symbol.asyncIterator in shape) {
    ensure(
      sizeBytes !== undefined,
      "a stream needs size_bytes, since the storage host must be told the length",
    );
    ensure(!shape.locked, "the stream is being read elsewhere");
    return { stream: data as UploadStream, size: count("size_bytes", sizeBytes, 0) };
  }
  // The Blobs of React Native and jsdom have no `stream`.
  const isBlobLike = typeof shape.stream === "function" || isBlob(data);
  const size = isBlobLike ? shape.size : shape.byteLength;
  ensure(size !== undefined, "the data to upload must be a Uint8Array, an ArrayBuffer, a Blob or a stream");
  const advice = isBlobLike && Number(sizeBytes) >= 2 ** 32 ? largeFileAdvice : "leave it out";
  ensure((sizeBytes ?? size) === size, `size_bytes differs from the data's ${size} bytes: ${advice}`);
  const whole = isBlobLike
    ? (data as Blob)
    : new Uint8Array(shape.buffer ?? (data as ArrayBuffer), shape.byteOffset, size);
  return { whole, size };
}

/** A Blob that stands for a file cannot be read once the file has changed. One byte is enough to find out. */
export async function fileFailure({ whole }: UploadData, name: string): Promise<UsageError | undefined> {
  if (!whole || ArrayBuffer.isView(whole)) return undefined;
  try {
    await whole.slice?.(0, 1).arrayBuffer?.();
    return undefined;
  } catch {
    return new UsageError(
      `the file ${name} cannot be read. If it has changed since it was opened, open it again`,
    );
  }
}
