import type { OrderRequest } from "../stores/journal.ts";

/** The least and the most by which the Backend's clock is ahead of ours. */
export type Skew = [least: number, most: number];

/** A request that a gateway has held can make its job this long after its sender gave it up. */
export const lateMs = 600_000;
/** Writing an intent may take this long before it shortens the request's own time. */
export const writingMs = 1000;
/** The Backend's database and its web server may not share a clock. */
export const clockSlackMs = 2000;
export const dayMs = 86_400_000;

/** When a request's job can have been made, on the Backend's clock. */
export interface JobTimes {
  /** A job from before `earliest`, or after `latest`, is not the request's. */
  earliest: number;
  latest: number;
  /** A job from outside these is more likely a stranger's. */
  likelyFrom: number;
  likelyTo: number;
  /** Even a late job would be there by now. */
  isOver: boolean;
}

/** By an answer's `Date` header, which has whole seconds, and was written at some time since `sentAt`. */
export function skewOf(headers: Record<string, string | undefined>, sentAt: number): Skew | undefined {
  const date = Date.parse(headers.date ?? "");
  return Number.isNaN(date) ? undefined : [date - Date.now(), date + 1000 - sentAt];
}

/** The request, as one that is over. Its time is on this clock. */
export function endedByNow(request: OrderRequest): OrderRequest {
  return { ...request, timeout_ms: Math.min(request.timeout_ms, Math.max(0, Date.now() - request.at)) };
}

/** On this clock, when the sender gave the request up at the latest. Clocks that cannot be compared give never. */
function endOf(
  { at, timeout_ms, skew_ms }: OrderRequest,
  isForeign: boolean,
  skew: Skew | undefined,
): number {
  if (!isForeign) return at + timeout_ms;
  return skew_ms && skew ? at + writingMs + timeout_ms + skew_ms[1] - skew[0] : Infinity;
}

/** For how long a request may still be out. It `isForeign` if its time may be from another machine's clock. */
export function timeLeftOf(request: OrderRequest, isForeign: boolean, skew: Skew | undefined): number {
  return Math.min(
    endOf(request, isForeign, skew) - Date.now(),
    request.timeout_ms + (isForeign ? writingMs : 0),
  );
}

/** If the measure allows a skew of 0, take 0: most clocks are set by NTP. */
function likelySkew([least, most]: Skew): number {
  return least <= 0 && most >= 0 ? 0 : least;
}

/** `skew` is this machine's, measured just now. */
export function jobTimesOf(
  request: OrderRequest,
  isForeign: boolean,
  skew: Skew | undefined,
  settleMs: number,
): JobTimes {
  const { at, timeout_ms, skew_ms } = request;
  // Either clock may have been set since the request's skew was measured, so both measures are allowed for.
  const measures = [skew_ms, isForeign ? undefined : skew].filter((measure) => measure !== undefined);
  const [then = [-dayMs, dayMs] as Skew, later = then] = measures;
  const doAgree = then[0] <= later[1] && later[0] <= then[1];
  const likelyTo = at + timeout_ms + settleMs + Math.max(then[1], later[1]) + clockSlackMs;
  return {
    earliest: at + Math.min(then[0], later[0]) - clockSlackMs,
    latest: likelyTo + lateMs,
    likelyFrom: at + Math.max(likelySkew(then), doAgree ? -Infinity : likelySkew(later)),
    likelyTo,
    isOver: Date.now() > endOf(request, isForeign, skew) + settleMs + lateMs,
  };
}
