// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  CreditsUsageByCursorQuery,
  CreditsUsageQuery,
  CreditsUsageSeriesQuery,
  RateCardEntry,
  SeriesPoint,
  UsageRecord,
  Wallet,
} from "../schemas.ts";

/** The methods of `client.credits`. */
export interface CreditsResource {
  /**
   * Lists what each job type costs in credits, which is the nearest thing to a quote.
   *
   * `GET /v1/credits/rate-cards`
   */
  rateCards(options?: CallOptions): Promise<RateCardEntry[] | null>;
  /**
   * Lists what your jobs have cost in credits, by page number.
   *
   * `GET /v1/credits/usage`
   */
  usage(params?: CreditsUsageQuery, options?: CallOptions): PagePromise<UsageRecord>;
  /**
   * Lists what your jobs have cost in credits, by cursor.
   *
   * `GET /v1/credits/usage/cursor`
   */
  usageByCursor(params?: CreditsUsageByCursorQuery, options?: CallOptions): PagePromise<UsageRecord>;
  /**
   * Reports the credits that you spent on each day.
   *
   * `GET /v1/credits/usage/series`
   */
  usageSeries(params?: CreditsUsageSeriesQuery, options?: CallOptions): Promise<SeriesPoint[] | null>;
  /**
   * Reads your balance of credits.
   *
   * `GET /v1/credits/wallet`
   */
  wallet(options?: CallOptions): Promise<Wallet>;
}
