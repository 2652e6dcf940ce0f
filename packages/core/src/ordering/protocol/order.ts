import type { CallOptions } from "../../options.ts";
import type { Requester } from "../call/backoff.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { OrderRecord } from "../stores/records.ts";

/** What an order makes: a job, or an entry of the schedule. The protocol calls either a job. */
export interface Made {
  id: string;
  status: string;
  created_at: string | null;
}

/**
 * How a job compares with a lost order. `exact`: it shows what was sent, and nothing more. `likely`: so it does, but
 * for fields that the Backend may hide. `other`: a field that can be trusted rules it out.
 */
export type Match = "exact" | "likely" | "unclear" | "other";

/** Times on the Backend's clock, in milliseconds. */
export type Span = [from: number, to: number];

/** What one lost order needs of a reading. */
export interface Wanted {
  span: Span;
  /** An empty answer would lead to a second order, so every list must be read. */
  isFinal: boolean;
  /** A job that exists. A list that lacks it proves nothing. */
  knownJob: OrderRequest["known_job"];
}

/** What the Backend has made, oldest first. */
export interface Listing<Result extends Made = Made> {
  found: Result[];
  /** Why this listing may lack a job. */
  gap?: string | undefined;
  /** Why any listing may: the list has been seen to be late. */
  lateness?: string | undefined;
}

/** Makes one request of a reading. */
export type Ask = <Answer>(request: (options: CallOptions) => Promise<Answer>) => Promise<Answer>;

/** Lists all that the Backend made in the wanted spans, or more. */
export type Lister = (wanted: Wanted[], ask: Ask, call: Requester) => Promise<Listing>;

/** How to look for the job of one request. */
export interface Lookup<Result extends Made = Made> {
  /** What was sent, in a form that is equal for equal orders. */
  body: string;
  /** One user's lost orders with the same name here share one lister. */
  listName: string;
  /** For a list that goes by another time than that of creation. */
  span?: Span;
  createLister(): Lister;
  match(made: Result): Match;
}

/** What the protocol needs to know of the thing that it orders. */
export interface Order<Result extends Made> {
  terms: Pick<OrderRecord, "input" | "job_type" | "pictures">;
  /** Uploads what the request needs, and gives the ids. */
  upload?(): Promise<string[] | undefined>;
  /** What a later search should know of how the Backend behaves. */
  evidence?(): Pick<OrderRequest, "known_job" | "echoed">;
  send(request: OrderRequest, options: CallOptions): Promise<Result>;
  lookup(request: OrderRequest): Lookup<Result>;
}

/** When something was made, if the Backend's time can be read. One with no zone could be any hour's. */
export function creationOf({ created_at }: Pick<Made, "created_at">): Span | undefined {
  const time = Date.parse(created_at ?? "");
  if (!(time > 0 && /:.*(z|[+-]\d\d:?\d\d)$/i.test(created_at ?? ""))) return undefined;
  return [time, created_at?.includes(".") ? time : time + 999];
}

/** Go writes an id that is absent as the nil UUID. */
export function idOf(id: string | null | undefined): string | undefined {
  return id && /[^0-]/.test(id) ? id.toLowerCase() : undefined;
}

export function costOf({ cost_credits }: { cost_credits?: string | null }): number | undefined {
  const cost = Number(cost_credits || Number.NaN);
  return Number.isFinite(cost) && cost >= 0 ? cost : undefined;
}
