import { ownCopy } from "../../call/authorizer.ts";
import type { AuthMeResult } from "../../generated/schemas.ts";
import { briefKinds, failureKind } from "../../retry/failure-kind.ts";
import { Turns } from "../../time/turns.ts";
import { type Skew, skewOf } from "../protocol/request-times.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { Requester } from "./backoff.ts";

/** It changes when the system's clock is set, or the machine has slept. */
const clockOrigin = (): number => Date.now() - performance.now();

/** What this process has learnt from the Backend under one set of credentials. */
export class AccountFacts {
  /** Known after `identify`. */
  user: string | undefined;
  /** By the last job that the Backend made for us, or else by its `Date` header, which a browser may not be shown. */
  skew: Skew | undefined;
  knownJob: OrderRequest["known_job"];

  readonly #clockOrigin = clockOrigin();
  readonly #turns = new Turns();
  #outage: unknown;

  /** The clock has been set since, so `skew` no longer holds. */
  get isOutdated(): boolean {
    return Math.abs(this.#clockOrigin - clockOrigin()) > 1000;
  }

  /** Learns the user. Calls at the same time share one request, and its failure if that is an outage. */
  identify(call: Requester): Promise<void> {
    const earlierOutage = this.#outage;
    const ask = async (): Promise<void> => {
      if (this.user !== undefined) return;
      if (this.#outage !== earlierOutage) throw ownCopy(this.#outage, call.traceId);
      await this.ask(call).catch((error: unknown) => {
        if (briefKinds.includes(failureKind(error))) this.#outage = error;
        throw error;
      });
    };
    return this.#turns.take("", ask, call.deadline);
  }

  /** It asks through `request`, so that it needs no `auth` resource. */
  async ask({ client, options }: Requester): Promise<void> {
    const sentAt = Date.now();
    const { data, headers } = await client.request<AuthMeResult | undefined>("GET", "/v1/auth/me", options);
    this.user = data?.user?.id ?? "";
    this.skew ??= skewOf(headers, sentAt);
  }
}
