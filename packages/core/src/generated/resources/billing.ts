// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  BillingListInvoicesQuery,
  BillingSubscription,
  BillingSummary,
  Order,
  Product,
} from "../schemas.ts";

/** The methods of `client.billing`. */
export interface BillingResource {
  /** `GET /v1/billing/invoices` */
  listInvoices(params?: BillingListInvoicesQuery, options?: CallOptions): PagePromise<Order>;
  /** `GET /v1/billing/products` */
  products(options?: CallOptions): Promise<Product[] | null>;
  /** `GET /v1/billing/subscription` */
  subscription(options?: CallOptions): Promise<BillingSubscription>;
  /** `GET /v1/billing/summary` */
  summary(options?: CallOptions): Promise<BillingSummary>;
}
