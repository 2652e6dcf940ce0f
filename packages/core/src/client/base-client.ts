import { Caller } from "../call/caller.ts";
import { resolveSettings } from "../call/client-settings.ts";
import { InFlight } from "../call/in-flight.ts";
import { ensure, isRecord } from "../checks/values.ts";
import { Credentials } from "../credentials/credentials.ts";
import type { AsyncClosable } from "../disposable.ts";
import type { ApiResponse, ClientOptions, RequestOptions, TokenProvider } from "../options.ts";
import { serializeBody } from "../request/body.ts";
import type { HttpMethod } from "../request/route.ts";
import { appendQuery, cleanPath } from "../request/url.ts";
import { createResource, type ResourcePart } from "../resources/resource.ts";

const httpMethods = ["GET", "POST", "PUT", "PATCH", "DELETE"];
const credentialOptions = ["accessToken", "tokenProvider", "sessionStore", "login"];

/** What every client has, whatever its resources. */
export class BaseClient implements AsyncClosable {
  /** The Backend's address, without trailing slashes. */
  declare readonly baseUrl: string;

  readonly #caller: Caller;
  readonly #ownsTransport: boolean;

  /** @internal */
  constructor(options: Partial<ClientOptions>, parent?: Caller) {
    ensure(isRecord(options as unknown), "the options must be an object, such as { baseUrl, transport }");
    const settings = resolveSettings(options, parent?.settings);
    const sharesCredentials = parent && !credentialOptions.some((name) => name in options);
    const sharesTransport = parent?.settings.transport === settings.transport;
    this.baseUrl = settings.baseUrl;
    this.#ownsTransport = !sharesTransport;
    this.#caller = new Caller(
      settings,
      sharesCredentials ? parent.credentials : new Credentials(options),
      sharesTransport ? parent.inFlight : new InFlight(),
    );
    // Making `auth` is what lets a call find the stored session, or log in.
    if (options.sessionStore !== undefined || options.login !== undefined)
      ensure((this as { auth?: object }).auth, "a sessionStore or a login needs the auth resource");
  }

  /** @internal For the resources and the worker. It is no getter, because an inspector would run that. */
  "~caller"(): Caller {
    return this.#caller;
  }

  /** Sets or clears the Bearer token. It replaces any provider or session. */
  setAccessToken(token: string | undefined): void {
    this.#caller.credentials.setToken(token);
  }

  /** Sets or clears the token provider. It replaces any token or session. */
  setTokenProvider(provider: TokenProvider | undefined): void {
    this.#caller.credentials.setProvider(provider);
  }

  /** Calls a route that has no method, under the same policies. */
  async request<Data = unknown>(
    method: HttpMethod | Lowercase<HttpMethod>,
    path: string,
    options?: RequestOptions,
  ): Promise<ApiResponse<Data>> {
    const { query, body, repeatable, adminToken, bootstrapSecret } = options ?? {};
    const verb = String(method).toUpperCase();
    ensure(httpMethods.includes(verb), "method must be GET, POST, PUT, PATCH or DELETE");
    ensure(body === undefined || verb !== "GET", "a GET cannot have a body: use query");
    ensure(!adminToken || !bootstrapSecret, "pass adminToken or bootstrapSecret, not both");
    const cleaned = cleanPath(path);
    const response = await this.#caller.send(
      {
        operation: "request",
        route: cleaned.replace(/\?.*/, ""),
        method: verb,
        url: appendQuery(this.baseUrl + cleaned, query),
        body: body === undefined ? undefined : serializeBody(body),
        auth: (["adminToken", "bootstrapSecret"] as const).find((name) => options?.[name] !== undefined),
        repeatable,
      },
      options,
    );
    return response as ApiResponse<Data>;
  }

  /**
   * Takes no new calls, waits for those in flight, and closes the transport. Closing twice is safe.
   * On a derived client it does nothing, because the transport belongs to the parent.
   */
  async close(): Promise<void> {
    if (this.#ownsTransport) await this.#caller.inFlight.close(this.#caller.settings.transport);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** A client's class with a getter per resource. Each is made on first use, so a client costs next to nothing. */
export function withResources<Resources>(
  parts: readonly ResourcePart[],
): new (
  options: Partial<ClientOptions>,
  parent?: Caller,
) => BaseClient & Resources {
  class Client extends BaseClient {}
  for (const part of parts) {
    Object.defineProperty(Client.prototype, part.name, {
      get(this: BaseClient) {
        const value = createResource(part, this["~caller"]());
        Object.defineProperty(this, part.name, { value, configurable: true });
        return value;
      },
    });
  }
  return Client as never;
}
