import type { Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import type { Deadline } from "../time/deadline.ts";
import type { Identity, OrderingClient } from "./desk.ts";
import type { Input } from "./input.ts";
import type { Ledger } from "./ledger.ts";
import type { References } from "./references.ts";

/** What the orders of one call or batch share. */
export interface Shop {
  client: OrderingClient;
  references: References;
  settleMs: number;
  /** Asks the Backend on first use. */
  identity(options: CallOptions, deadline: Deadline, limit: number): Promise<Identity>;
  gate?: Gate | undefined;
}

/** Decides whether one more job may be bought. */
export interface Gate {
  /** Throws for no. Otherwise it gives the price, if it keeps count, or `later`. */
  admit(input: Input): number | undefined | "later";
  /** An order's request is out, and then its cost is known or is not. */
  begin(input: Input): (job: Job | undefined) => void;
}

/** Where an order is written down. */
export interface Booking {
  ledger: Ledger;
  key: string;
  fingerprint: string;
}
