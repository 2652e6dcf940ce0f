import type { BaseClient } from "../../client/base-client.ts";
import type { AuthMeResult } from "../../generated/schemas.ts";
import type { CallOptions } from "../../options.ts";
import type { OrderRequest } from "../stores/journal.ts";

/** The least and the most by which the Backend's clock is ahead of ours. */
export type Skew = [least: number, most: number];

const logins = /* @__PURE__ */ new WeakMap<object, Login>();

/** It changes when the system's clock is set, or the machine has slept. */
const clockOrigin = (): number => Date.now() - performance.now();

/** What a client has learnt under its present credentials. */
export class Login {
  /** Known after `identify`. */
  user: string | undefined;
  /** By the last job that the Backend made for us, or else by its `Date` header, which a browser may not be shown. */
  skew: Skew | undefined;
  knownJob: OrderRequest["known_job"];

  readonly #client: BaseClient;
  readonly #credentials: string;
  readonly #clockOrigin = clockOrigin();

  private constructor(client: BaseClient, credentials: string) {
    this.#client = client;
    this.#credentials = credentials;
  }

  static of(client: BaseClient, { accessToken, headers }: CallOptions): Login {
    const caller = client["~caller"]();
    const credentials = JSON.stringify([caller.credentials.version, accessToken, headers]);
    let login = logins.get(caller);
    if (!login || login.#credentials !== credentials || Math.abs(login.#clockOrigin - clockOrigin()) > 1000) {
      login = new Login(client, credentials);
      logins.set(caller, login);
    }
    return login;
  }

  /** Learns the user, and gives the skew as it is now. It asks through `request`, so that it needs no `auth` resource. */
  async identify(options: CallOptions): Promise<Skew | undefined> {
    const sentAt = Date.now();
    const { data, headers } = await this.#client.request<AuthMeResult | undefined>(
      "GET",
      "/v1/auth/me",
      options,
    );
    this.user = data?.user?.id ?? "";
    // `Date` has whole seconds, and was written at some time during the request.
    const date = Date.parse(headers.date ?? "");
    const skew: Skew | undefined = Number.isNaN(date) ? undefined : [date - Date.now(), date + 1000 - sentAt];
    this.skew ??= skew;
    return skew;
  }
}
