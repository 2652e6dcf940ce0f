import { TransportError } from "../errors.ts";
import { parseUrl } from "../request/url.ts";
import type { StreamResponse, StreamUpload, Transport } from "../transport.ts";
import { isSuccess } from "./envelope.ts";

/** How far an upload or a download has come, in bytes. */
export interface TransferProgress {
  loaded: number;
  /** `undefined` only for a download whose length the storage host does not give. */
  total: number | undefined;
}

export type StreamingTransport = Required<Pick<Transport, "stream">>;

/** Enough for any error of the storage host. */
const longestErrorText = 16_384;

export function canStream(transport: Transport): transport is Transport & StreamingTransport {
  return typeof transport.stream === "function" && typeof ReadableStream === "function";
}

/** Checks a presigned link from the Backend. */
export function storageUrl(link: string | undefined, field: string): string {
  const url = parseUrl(link ?? "");
  if (url?.protocol === "https:" || url?.protocol === "http:") return url.href;
  throw new TransportError({ code: "invalid_response", message: `the answer has no usable ${field}` });
}

/**
 * Lets a streamed request go the way of any other call, with its deadline, logs, spans and errors.
 * `keep` gets a successful answer unread. Any other answer is read as text.
 */
export function overStream(
  transport: StreamingTransport,
  { upload, keep }: { upload?: StreamUpload; keep?(response: StreamResponse): void },
): Transport {
  return {
    async send({ method, url, headers }, cancellation) {
      const response = await transport.stream({ method, url, headers, upload }, cancellation);
      const isKept = keep && isSuccess(response.status);
      if (isKept) keep(response);
      return { ...response, body: isKept ? "" : await readStart(response.body) };
    },
  };
}

async function readStart(body: ReadableStream<Uint8Array>): Promise<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = "";
  while (text.length < longestErrorText) {
    const { done, value } = await reader.read();
    if (done) return text;
    text += decoder.decode(value, { stream: true });
  }
  reader.cancel().catch(() => {});
  return text;
}
