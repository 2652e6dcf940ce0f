import { type StreamRequest, type StreamResponse, type StreamUpload, TransportError } from "@inoue-ai/core";
import { downloadInBrowser, isBrowser } from "./browser-download.ts";
import { headersOf } from "./read-response.ts";
import type { Sender } from "./types.ts";
import { streamOf } from "./xhr-upload.ts";

const runtime = globalThis as {
  FixedLengthStream?: new (length: number) => TransformStream<Uint8Array, Uint8Array>;
  process?: { versions?: { node?: string } };
};

/** Sends one request to the storage host, and leaves the answer's body unread. */
export async function fetchStream(request: StreamRequest, send: Sender): Promise<StreamResponse> {
  const { upload } = request;
  const response = await (!upload && isBrowser() ? downloadInBrowser(request, send) : open(request, send));
  // A browser reports a redirect that it hides in this way too.
  if (!response) return { status: 0, headers: {}, body: streamOf(null) };

  const answer = headersOf(response);
  const encoding = answer["content-encoding"] ?? "identity";
  if (response.ok && !upload && encoding !== "identity") {
    response.body?.cancel().catch(() => {});
    const message = `the file is stored with Content-Encoding ${encoding}, which fetch would undo: use nodeTransport()`;
    throw new TransportError({ code: "invalid_response", message });
  }
  // Polyfills have no stream.
  const body = response.body?.getReader ? response.body : streamOf(await response.arrayBuffer());
  return { status: response.status, headers: answer, body };
}

/** Gives nothing for a redirect that `fetch` has refused. */
async function open(
  { method, url, headers: given, upload }: StreamRequest,
  send: Sender,
): Promise<Response | undefined> {
  // A range counts the stored bytes, so they must not be compressed on the way.
  const headers = { "accept-encoding": "identity", ...given };
  try {
    return await send(url, { method, headers, ...(upload && (await uploadInit(upload, headers))) });
  } catch (error) {
    const { cause, code } = (error ?? {}) as { cause?: Error; code?: unknown };
    if (cause?.message === "unexpected redirect" || code === "UnexpectedRedirect") return undefined;
    throw error;
  }
}

/** A storage host must be told an upload's length, and each runtime has its own way to do that for a stream. */
async function uploadInit(upload: StreamUpload, headers: Record<string, string>): Promise<RequestInit> {
  if (runtime.FixedLengthStream) {
    return { body: upload.stream().pipeThrough(new runtime.FixedLengthStream(upload.size)) };
  }
  // Node's fetch and Bun's keep the header. Deno's and a browser's drop it, and send the stream chunked.
  const keepsLength = runtime.process?.versions?.node && !("Deno" in globalThis || "document" in globalThis);
  if (!keepsLength) return { body: (await upload.whole()) as BodyInit };
  return {
    body: upload.stream(),
    headers: { ...headers, "content-length": String(upload.size) },
    duplex: "half",
    // With anything else, Node keeps a copy of the whole body for a redirect.
    redirect: "error",
    window: null,
  } as RequestInit;
}
