import { parseUrl } from "../request/url.ts";
import type { TransportRequest, TransportResponse } from "../transport.ts";

const mostRedirects = 3;

/**
 * Follows a 307 or 308 within the origin. Another origin must not see the credentials, and the other
 * statuses may turn a write into a GET, so those come back as they are.
 */
export async function followRedirects(
  request: TransportRequest,
  send: (request: TransportRequest) => Promise<TransportResponse>,
): Promise<TransportResponse> {
  for (let redirects = 0; ; redirects++) {
    const response = await send(request);
    if ((response?.status !== 307 && response?.status !== 308) || redirects === mostRedirects) {
      return response;
    }
    const { location } = response.headers;
    const target = location ? parseUrl(location, request.url) : undefined;
    const { origin } = new URL(request.url);
    if (!target?.href.startsWith(`${origin}/`)) return response;
    request = { ...request, url: origin + target.pathname + target.search };
  }
}
