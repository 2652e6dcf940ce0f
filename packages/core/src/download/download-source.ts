import { Caller } from "../call/caller.ts";
import { InFlight } from "../call/in-flight.ts";
import { overStream, type StreamingTransport, storageUrl } from "../call/storage.ts";
import { openStorageAnswer } from "../call/storage-answer.ts";
import { SdkError } from "../errors.ts";
import type { AssetsMethods } from "../generated/resources/assets.ts";
import type { CallOptions, ResponseInfo } from "../options.ts";
import { parseUrl } from "../request/url.ts";
import type { StreamResponse, TransportRequest } from "../transport.ts";
import { type ByteRange, rangeHeader, wholeFile } from "./byte-range.ts";

export interface SourceParts {
  caller: Caller;
  transport: StreamingTransport;
  getUrl: AssetsMethods["getUrl"];
  assetId: string;
  /** For each single request. */
  options: CallOptions;
}

/** The statuses with which storage hosts refuse a link that has expired. */
const linkRefusals = [400, 401, 403, 410];
const redirectStatuses = [301, 302, 303, 307, 308];
const mostRedirects = 5;

/** An asset's bytes at the storage host, behind a link that is renewed when it has to be. */
export class DownloadSource {
  readonly #parts: SourceParts;
  #link: { url: string; expiresAt: number } | undefined;
  #linkRefusal: unknown;
  #lastUrl = "";

  constructor(parts: SourceParts) {
    this.#parts = parts;
  }

  /** The last request, whose secrets an error must not show. */
  get request(): TransportRequest {
    return { method: "GET", url: this.#lastUrl, headers: {}, maxResponseBytes: 0 };
  }

  /** One answer with the bytes of `range`. With `outlivesClient`, a closed client does not refuse the request. */
  async open(range: ByteRange, outlivesClient: boolean): Promise<StreamResponse> {
    const { caller } = this.#parts;
    const kept = this.#link && Date.now() < this.#link.expiresAt ? this.#link : undefined;
    const link = kept ?? (await this.#newLink());
    try {
      return await this.#get(
        outlivesClient ? new Caller(caller.settings, caller.credentials, new InFlight()) : caller,
        link.url,
        range === wholeFile ? {} : { range: rangeHeader(range) },
        mostRedirects,
      );
    } catch (error) {
      // A new link that is refused will not be bettered by another, unless it is said to have expired.
      const isRefused = error instanceof SdkError && linkRefusals.includes(error.status);
      if (isRefused && (kept || /expired/i.test(error.code + error.message))) {
        this.#link = undefined;
        this.#linkRefusal = error;
      }
      throw error;
    }
  }

  /** Whether `error` is a refusal that a new link may get round. */
  wasLinkRefused(error: unknown): boolean {
    return error === this.#linkRefusal;
  }

  /** The request carries no credential, so it may follow a redirect to another host, though not out of TLS. */
  async #get(
    caller: Caller,
    url: string,
    storageHeaders: Record<string, string>,
    redirectsLeft: number,
  ): Promise<StreamResponse> {
    const { transport, options } = this.#parts;
    let response: StreamResponse | undefined;
    let next: URL | undefined;
    const keep = (answer: StreamResponse): void => {
      response = answer;
    };
    const onResponse = ({ status, headers }: ResponseInfo): void => {
      if (redirectStatuses.includes(status) && headers.location) next = parseUrl(headers.location, url);
    };
    const target = {
      operation: "assets.download",
      route: "{download_url}",
      method: "GET",
      url,
      storage: { headers: storageHeaders, open: openStorageAnswer },
    };
    this.#lastUrl = url;
    try {
      await caller.send(
        { ...target, auth: "none", transport: overStream(transport, { keep }) },
        { ...options, onResponse },
      );
      return response as StreamResponse;
    } catch (error) {
      const isSafe = next && (next.protocol === "https:" || url.startsWith(next.protocol));
      if (!next || !isSafe || redirectsLeft === 0) throw error;
      return this.#get(caller, next.origin + next.pathname + next.search, storageHeaders, redirectsLeft - 1);
    }
  }

  async #newLink(): Promise<{ url: string; expiresAt: number }> {
    const { getUrl, assetId, options } = this.#parts;
    const askedAt = Date.now();
    const answer = await getUrl(assetId, options);
    this.#link = {
      url: storageUrl(answer?.url, "url"),
      expiresAt: askedAt + (answer.expires_in || Infinity) * 1000,
    };
    return this.#link;
  }
}
