import type { Made, Match } from "../protocol/order.ts";

/** A listed job that has no owner, and that nothing rules out. */
export interface Candidate {
  made: Made;
  match: Match;
  /** Its sender may be healthy, and about to claim it. */
  isFresh: boolean;
  /** It was made while the lost request could well have arrived. */
  isTimely: boolean;
  /** It was there when the settling time ended. Later jobs are other people's. */
  isSuspect: boolean;
}

/** All that is known about one lost order at one look. */
export interface Evidence {
  /** Oldest first. */
  candidates: Candidate[];
  /** The list may lack the job. */
  hasGap: boolean;
  /** The Backend has answered for the whole settling time, and then every list was read. */
  isSettled: boolean;
  /** Waiting longer would clear nothing up. */
  isLastLook: boolean;
  mayAdopt: boolean;
  /** Every order of the account claims its job in this store, so a job with no owner is some lost order's. */
  areAllClaimed: boolean;
  /** How many lost orders with this very input this process knows of, this one among them. */
  equalOrders(): number;
  /** Whether a lost order with another input could take this job too. */
  hasRival(made: Made): boolean;
}

export type Decision =
  | { action: "adopt"; made: Made }
  | { action: "order again" | "wait" }
  | { action: "doubt"; suspects: Made[] };

/** What becomes of a lost order. What is unclear is neither adopted nor bought again. */
export function decide(evidence: Evidence): Decision {
  const made = evidence.mayAdopt && choose(evidence)?.made;
  if (made) return { action: "adopt", made };
  if (!evidence.isSettled) return { action: "wait" };
  const suspects = evidence.candidates.filter(({ isSuspect }) => isSuspect).map((each) => each.made);
  if (suspects.length === 0 && !evidence.hasGap) return { action: "order again" };
  return evidence.isLastLook ? { action: "doubt", suspects } : { action: "wait" };
}

/** The jobs of equal orders are as good as one another, so each order takes the oldest. */
function choose(evidence: Evidence): Candidate | undefined {
  const fitting = evidence.candidates.filter(({ match, isFresh }) => match !== "unclear" && !isFresh);
  const exact = fitting.find(({ match }) => match === "exact");
  if (exact && evidence.areAllClaimed) return exact;

  // Strangers may order too, so it adopts only what the lost orders that it knows of account for.
  const timely = fitting.filter(({ isTimely }) => isTimely);
  const [oldest] = timely;
  if (!oldest || (timely.length > 1 && timely.length > evidence.equalOrders())) return undefined;
  const isSure = oldest.match === "exact" || (evidence.isSettled && !evidence.hasRival(oldest.made));
  return isSure ? oldest : undefined;
}
