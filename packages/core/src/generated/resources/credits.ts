// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type { Routes } from "../../resources/routes.ts";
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

export const creditsRoutes: Routes<CreditsResource> = {
  rateCards: { method: "GET", path: "/v1/credits/rate-cards" },
  usage: { method: "GET", path: "/v1/credits/usage", params: "query", paging: "page", times: ["start", "end"] },
  usageByCursor: { method: "GET", path: "/v1/credits/usage/cursor", params: "query", paging: "cursor", times: ["start", "end"] },
  usageSeries: { method: "GET", path: "/v1/credits/usage/series", params: "query", times: ["start", "end"] },
  wallet: { method: "GET", path: "/v1/credits/wallet" },
};
