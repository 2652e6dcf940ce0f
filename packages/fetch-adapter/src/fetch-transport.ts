import { networkError, type Transport, type TransportRequest, UsageError } from "@inoue-ai/core";
import defaultKy from "ky";
import { guardHooks, type Ky, type KyInstanceLike } from "./own-ky.ts";
import { readResponse } from "./read-response.ts";

/** The settings of {@link fetchTransport}. */
export interface FetchTransportOptions {
  /** Takes the place of the global `fetch`. It is called with a `Request`. */
  fetch?: ((request: Request, init?: RequestInit) => Promise<Response>) | undefined;
  /** Your own ky instance. Its hooks run, but its retries, timeout and status errors are off. */
  ky?: KyInstanceLike | undefined;
  /** Passed to every `fetch`: `credentials`, `cache`, workerd's `cf`, undici's `dispatcher` and the like. */
  init?:
    | (Omit<RequestInit, "body" | "headers" | "method" | "redirect" | "signal"> & Record<string, unknown>)
    | undefined;
}

/** A transport on `fetch`, for browsers, edge runtimes, Bun, Deno and Node. */
export function fetchTransport({ fetch: ownFetch, ky: ownKy, init }: FetchTransportOptions = {}): Transport {
  if (ownFetch !== undefined && typeof ownFetch !== "function") {
    throw new UsageError("fetch must be a function");
  }
  if (ownKy !== undefined && !ownKy?.extend) throw new UsageError("ky must be a ky instance");
  // ky calls `fetch` as a method, which browsers and workerd refuse as an "Illegal invocation".
  const plainFetch = (request: Request, extra?: RequestInit): Promise<Response> =>
    (ownFetch ?? fetch)(request, extra);
  const ky: Ky = ownKy ? guardHooks(ownKy, ownFetch && plainFetch) : defaultKy;
  const kyOptions = {
    ...init,
    ...(ownFetch && !ownKy && { fetch: plainFetch }),
    redirect: "manual",
    retry: 0,
    timeout: false,
    throwHttpErrors: false,
  } as const;

  function open({ method, url, headers, body }: TransportRequest, signal: AbortSignal): Promise<Response> {
    if (typeof body === "object") {
      // An upload goes round ky, whose hooks may add credentials.
      const { credentials: _, ...uploadInit } = init ?? {};
      const request = new Request(url, { method, headers, body: body as BodyInit });
      return plainFetch(request, { ...uploadInit, redirect: "manual", signal });
    }
    // When a pooled connection drops, Deno sends the request again by itself, unless its body is a stream.
    const isGuarded = "Deno" in globalThis && method !== "GET";
    const payload = { body: isGuarded ? new Blob([body ?? ""]).stream() : (body ?? null), signal };
    // ky copies each body for retries of its own, at a quarter of the call's CPU. So where no code of the
    // user's expects to find the body in the Request, it joins only at fetch.
    const late = { fetch: (request: Request) => fetch(request, { ...init, ...payload }) };
    return ky(url, { ...kyOptions, method, headers, ...(ownKy || ownFetch ? payload : late) });
  }

  return {
    async send(request, cancellation) {
      try {
        return await readResponse(
          await open(request, cancellation.signal),
          request.maxResponseBytes,
          cancellation,
        );
      } catch (error) {
        throw networkError(error);
      }
    },
  };
}
