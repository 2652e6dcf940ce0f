import { type Cancellation, type Transport, type TransportRequest, UsageError } from "@inoue-ai/core";
import { unpooledOnBun } from "./bun.ts";
import { bodyForDeno, openUnpooledClient } from "./deno.ts";
import { catchUpWithSockets } from "./event-loop.ts";
import { fetchError } from "./fetch-error.ts";
import { isFetchPatchedByNext } from "./next.ts";
import { readResponse } from "./read-response.ts";
import { type SharedInit, splitInit } from "./shared-init.ts";
import { fetchStream } from "./storage-stream.ts";
import type { Fetch, Sender } from "./types.ts";
import { uploadWithXhr } from "./xhr-upload.ts";

/** The settings of any transport on `fetch`. */
export interface FetchOptions {
  /** Takes the place of the global `fetch`. It is called with a whole `Request`. */
  fetch?: ((request: Request, init?: RequestInit) => Promise<Response>) | undefined;
  /** Passed to every `fetch`: `credentials`, `cache`, workerd's `cf`, undici's `dispatcher` and the like. */
  init?: SharedInit | undefined;
}

type Builder = (url: string, init: RequestInit, send: Fetch) => Promise<Response>;

/** How a library takes part in calls to the Backend. Uploads go round it, since it may add credentials. */
interface Library {
  /** Makes the Request, unchanged, and passes it to `send`. */
  build?: Builder;
  /** The user's own client, which may change the request, and calls `fetch` by itself. */
  ownSender?: Sender;
}

const buildPlainly: Builder = (url, init, send) => send(new Request(url, init));

export function transportOnFetch({ fetch: ownFetch, init }: FetchOptions, library: Library = {}): Transport {
  if (ownFetch !== undefined && typeof ownFetch !== "function") {
    throw new UsageError("fetch must be a function");
  }

  const { forReads, forWrites, forStorage } = splitInit(init);

  async function open(request: TransportRequest, signal: AbortSignal): Promise<Response> {
    const { method, url, headers } = request;
    const isUpload = typeof request.body === "object";
    const { build = buildPlainly, ownSender }: Library = isUpload ? {} : library;
    const client = ownFetch || ownSender || init?.client ? undefined : openUnpooledClient(request);
    const stream = client ? undefined : bodyForDeno(request);
    const body = stream ?? (request.body as BodyInit | undefined) ?? null;
    // A Request drops the options that it does not know, so they go beside it too.
    // V8 is slow to add fields to an object that was made by spreading.
    const shared = isUpload ? forStorage : method === "GET" ? forReads : forWrites;
    const beside: RequestInit = Object.assign({}, shared, client && { client }, unpooledOnBun(method), {
      redirect: "manual" as const,
      signal,
    });
    const whole = Object.assign({}, beside, { method, headers, body });

    if (ownSender) return ownSender(url, whole);
    if (ownFetch) return build(url, whole, (built) => ownFetch(built, beside));
    try {
      // A URL and one whole `init` are the whole request too, and spare `fetch` a copy.
      if (!library.build || isFetchPatchedByNext()) return await fetch(url, whole);
      // A wrapper that copies the Request gets its body as a stream, of no known length.
      return await build(url, whole, (built) => fetch(built, stream ? beside : { ...beside, body }));
    } finally {
      client?.close();
    }
  }

  function sendToStorage(url: string, own: RequestInit, signal: AbortSignal): Promise<Response> {
    const beside: RequestInit = {
      ...forStorage,
      ...unpooledOnBun(own.method),
      redirect: own.redirect ?? "manual",
      signal,
    };
    const whole = { ...beside, ...own };
    return ownFetch ? ownFetch(new Request(url, whole), beside) : fetch(url, whole);
  }

  async function guarded<Result>(
    cancellation: Cancellation,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    if (typeof Request !== "function" || !(ownFetch || library.ownSender || typeof fetch === "function")) {
      throw new UsageError(
        "this runtime has no global fetch and Request: load a polyfill, or use nodeTransport()",
      );
    }
    const catchingUp = catchUpWithSockets();
    if (catchingUp) await catchingUp;
    try {
      const { signal } = cancellation;
      // Older versions of ky overlook a signal that has already aborted.
      if (signal.aborted) throw signal.reason;
      return await work(signal);
    } catch (error) {
      throw fetchError(error);
    }
  }

  return {
    send: (request, cancellation) =>
      guarded(cancellation, async (signal) =>
        readResponse(await open(request, signal), request.maxResponseBytes, cancellation),
      ),
    stream: (request, cancellation) =>
      guarded(cancellation, (signal) =>
        request.upload && !ownFetch && typeof XMLHttpRequest === "function"
          ? uploadWithXhr(request, request.upload, signal)
          : fetchStream(request, (url, own) => sendToStorage(url, own, signal)),
      ),
  };
}
