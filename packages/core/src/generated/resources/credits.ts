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
  /** `GET /v1/credits/rate-cards` */
  rateCards(options?: CallOptions): Promise<RateCardEntry[] | null>;
  /** `GET /v1/credits/usage` */
  usage(params?: CreditsUsageQuery, options?: CallOptions): PagePromise<UsageRecord>;
  /** `GET /v1/credits/usage/cursor` */
  usageByCursor(params?: CreditsUsageByCursorQuery, options?: CallOptions): PagePromise<UsageRecord>;
  /** `GET /v1/credits/usage/series` */
  usageSeries(params?: CreditsUsageSeriesQuery, options?: CallOptions): Promise<SeriesPoint[] | null>;
  /** `GET /v1/credits/wallet` */
  wallet(options?: CallOptions): Promise<Wallet>;
}
