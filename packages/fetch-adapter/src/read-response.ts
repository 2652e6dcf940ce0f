import { type Cancellation, responseTooLarge, type TransportResponse } from "@inoue-ai/core";

const decoder = /* @__PURE__ */ new TextDecoder();

/** Reads chunk by chunk, because `response.text()` has no limit and Content-Length counts compressed bytes. */
export async function readResponse(
  response: Response,
  maxBytes: number,
  cancellation: Cancellation,
): Promise<TransportResponse> {
  const headers: Record<string, string> = {};
  response.headers.forEach((value, name) => {
    headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}, ${value}` : value;
  });

  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = response.body?.getReader();
  if (reader) {
    const cancel = (): void => void reader.cancel().catch(() => {});
    // Node holds a request's signal weakly, so an abort that comes after the headers can get lost.
    cancellation.onAbort(cancel);
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > maxBytes) {
        cancel();
        throw responseTooLarge(maxBytes);
      }
      chunks.push(chunk.value);
    }
    // A cancelled reader ends as if the body were whole.
    cancellation.signal.throwIfAborted();
  }
  return { status: response.status, headers, body: decoder.decode(join(chunks, size)) };
}

function join(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const joined = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
