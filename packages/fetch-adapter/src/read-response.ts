import { type Cancellation, responseTooLarge, type TransportResponse } from "@inoue-ai/core";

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

  const decoder = new TextDecoder();
  let body = "";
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
      body += decoder.decode(chunk.value, { stream: true });
    }
    // A cancelled reader ends as if the body were whole.
    cancellation.signal.throwIfAborted();
  }
  return { status: response.status, headers, body: body + decoder.decode() };
}
