import type { CallOptions } from "../../options.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { OrderRecord } from "../stores/records.ts";

/** What an order makes: a job, or an entry of the schedule. The protocol calls either a job. */
export interface Made {
  id: string;
  status: string;
  created_at: string | null;
}

/**
 * How a job compares with a lost order. `exact`: it shows all that was sent. `likely`: it shows some, and contradicts
 * none. `other`: a field that can be trusted rules it out.
 */
export type Match = "exact" | "likely" | "unclear" | "other";

/** Times on the Backend's clock, in milliseconds. */
export type Span = [from: number, to: number];

/** How to look for the job of one request. */
export interface Lookup<Result extends Made> {
  /** What was sent, in a form that is equal for equal orders. */
  body: string;
  /**
   * Gives what the Backend made in that span, or more. If it `isFinal`, an empty answer leads to a second order,
   * so it asks every witness. A `gap` says why the answer may lack the job.
   */
  list(span: Span, isFinal: boolean): Promise<{ found: Result[]; gap?: string | undefined }>;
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
