import type { Caller } from "./call/caller.ts";
import { type BaseClient, withResources } from "./client/base-client.ts";
import { everyPart } from "./client/generated/every-part.ts";
import type { ApiResponse, ClientOptions, RequestOptions, TokenProvider } from "./options.ts";
import type { HttpMethod } from "./request/route.ts";
import type { AllResources } from "./resources/resources.ts";

const ClientResources: new (options: Partial<ClientOptions>, parent?: Caller) => BaseClient & AllResources =
  /* @__PURE__ */ withResources(everyPart);

/**
 * The client of the Inoue AI Backend, with every resource. Making one starts no timer and does no I/O.
 *
 * @example
 * ```ts
 * const client = new InoueClient({ baseUrl, transport: nodeTransport(), accessToken });
 * for await (const job of client.jobs.list({ status: "failed" })) console.log(job.id);
 * ```
 */
export class InoueClient extends ClientResources {
  constructor(options: ClientOptions);
  /** @internal */
  constructor(options: Partial<ClientOptions>, parent: Caller);
  constructor(options: Partial<ClientOptions>, parent?: Caller) {
    super(options, parent);
  }

  /**
   * Derives a client that shares the transport, and the credentials unless `options` names its own.
   * `headers`, `retry` and `logContext` are merged; other options are replaced.
   */
  with(options: Partial<ClientOptions>): InoueClient {
    return new InoueClient(options, this["~caller"]());
  }

  // Tracing and mocking libraries wrap the methods that they find on `InoueClient.prototype` itself.

  override setAccessToken(token: string | undefined): void {
    super.setAccessToken(token);
  }

  override setTokenProvider(provider: TokenProvider | undefined): void {
    super.setTokenProvider(provider);
  }

  override request<Data = unknown>(
    method: HttpMethod | Lowercase<HttpMethod>,
    path: string,
    options?: RequestOptions,
  ): Promise<ApiResponse<Data>> {
    return super.request(method, path, options);
  }

  override close(): Promise<void> {
    return super.close();
  }
}
