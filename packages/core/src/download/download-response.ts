import { fieldOf } from "../checks/values.ts";
import type { StreamResponse } from "../transport.ts";
import type { Assembly } from "./assembly.ts";

/** A standard `Response`, which always has a body. */
export interface DownloadResponse extends Response {
  readonly body: NonNullable<Response["body"]>;
}

const passedHeaders = ["content-type", "content-encoding", "content-disposition", "etag", "last-modified"];
const readers = ["arrayBuffer", "blob", "bytes", "json", "text"] as const;

/** The status and headers of a download's `Response`. */
export function responseInit(
  first: StreamResponse["headers"],
  { range, size, total }: Assembly,
): ResponseInit {
  const headers = Object.entries(first).filter(([name]) => passedHeaders.includes(name));
  if (total !== undefined) headers.push(["content-length", String(total)]);
  if (range) headers.push(["content-range", `bytes ${range.start}-${range.end - 1}/${size}`]);
  return { status: range ? 206 : 200, headers };
}

/** In workerd, R2 and `fetch` take a stream only if it knows its length. */
export function withLength(
  body: ReadableStream<Uint8Array>,
  total: number | undefined,
): ReadableStream<Uint8Array> {
  const { FixedLengthStream } = globalThis as { FixedLengthStream?: new (length: number) => TransformStream };
  return FixedLengthStream && total !== undefined ? body.pipeThrough(new FixedLengthStream(total)) : body;
}

/** A browser's `arrayBuffer()` and the like say only "Failed to fetch", whatever the body failed with. */
export function withOwnErrors(response: Response, failure: () => unknown): DownloadResponse {
  const override = (name: string, value: () => unknown): unknown =>
    Object.defineProperty(response, name, { value, configurable: true, writable: true });
  for (const name of readers) {
    const read = fieldOf(response, name) as (() => Promise<unknown>) | undefined;
    if (read) override(name, () => read.call(response).catch((error) => Promise.reject(failure() ?? error)));
  }
  const { clone } = response;
  override("clone", () => withOwnErrors(clone.call(response), failure));
  return response as DownloadResponse;
}
