// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { CalendarSubscriptionsPayload } from "../schemas.ts";

/** The methods of `client.calendarFeeds`. */
export interface CalendarFeedsResource {
  /** `GET /v1/calendar-feeds` */
  list(options?: CallOptions): Promise<CalendarSubscriptionsPayload>;
}
