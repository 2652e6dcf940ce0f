import type { StreamRequest } from "@inoue-ai/core";
import type { Sender } from "./types.ts";

/** The types that a host is likely to compress. */
const compressible = /text|json|xml/;

/** Only a browser keeps a script from setting this header. */
export function isBrowser(): boolean {
  const headers = { "accept-encoding": "identity" };
  return !new Request("https://localhost/", { headers }).headers.has("accept-encoding");
}

/**
 * A browser lets a host compress on the fly, and can hide that from a script. The length and the tag are then not
 * the file's. It asks for the plain bytes only in a request with a range, so a doubtful answer is asked for again.
 */
export async function downloadInBrowser({ url, headers }: StreamRequest, send: Sender): Promise<Response> {
  async function get(withHeaders: Record<string, string>): Promise<Response> {
    // The cache would answer a range out of the compressed copy.
    const init: RequestInit = { headers: withHeaders, cache: "no-store" };
    const response = await send(url, init);
    // A browser hides where a redirect leads, so it must follow by itself.
    return response.type === "opaqueredirect" ? send(url, { ...init, redirect: "follow" }) : response;
  }

  const first = await get(headers);
  const seen = first.headers;
  const mayHideEncoding = first.type === "cors" && compressible.test(seen.get("content-type") ?? "");
  const isDoubtful = seen.has("content-encoding") || !seen.has("content-length") || mayHideEncoding;
  if (!first.ok || headers.range || !isDoubtful) return first;

  const second = await get({ ...headers, range: "bytes=0-" }).catch(() => undefined);
  // An empty file has no range.
  const [kept, dropped] = second?.ok ? [second, first] : [first, second];
  dropped?.body?.cancel().catch(() => {});
  return kept;
}
