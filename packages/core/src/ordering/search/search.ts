import type { Job } from "../../generated/schemas.ts";
import { endingOf } from "../../task/task-phase.ts";
import type { OrderCall } from "../call/order-call.ts";
import { OrderError } from "../errors.ts";
import { creationOf, type Lookup, type Made, type Match, type Wanted } from "../protocol/order.ts";
import { clockSlackMs, type JobTimes, jobTimesOf, type Skew } from "../protocol/request-times.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { Claim } from "../stores/records.ts";
import { Crowd, type Member, type Reading } from "./crowd.ts";
import { type Candidate, type Decision, decide, type Evidence } from "./decide.ts";
import { Settling } from "./settling.ts";

/** A healthy sender has had its answer, and has claimed its job, within this time. */
const claimMs = 5000;

/** Claims a job for the lost order, and gives the job's owner if that is another key. */
export type Keep = (made: Made, adoptedFrom: number) => Promise<Claim | undefined>;

const fits = (match: Match): boolean => match === "exact" || match === "likely";

/** Looks for the job of one request whose answer was lost. It gathers the evidence, and does what `decide` says. */
export class Search implements Member {
  readonly lookup: Lookup;

  readonly #call: OrderCall;
  readonly #request: OrderRequest;
  readonly #timesBy: (skew: Skew | undefined) => JobTimes;
  readonly #knownJob: OrderRequest["known_job"];
  readonly #settling: Settling;
  readonly #adoptedByOthers = new Set<string>();
  /** Set by the first reading, which measures the clocks afresh. */
  #times: JobTimes | undefined;
  /** The request may have been held up until now, so the settling time is needed even if it is an old one. */
  #mayBeHeld: boolean;
  #lateness: string | undefined;

  constructor(call: OrderCall, request: OrderRequest, lookup: Lookup, isOwn: boolean) {
    const { account, ledger, settleMs } = call;
    this.lookup = lookup;
    this.#call = call;
    this.#request = request;
    this.#settling = new Settling(settleMs);
    this.#mayBeHeld = isOwn;
    this.#timesBy = (skew) => jobTimesOf(request, ledger.isShared && !isOwn, skew, settleMs);
    // By the end of the settling time, a list that is not late has every job that is known now.
    this.#knownJob = this.#timesBy(account.skew).isOver
      ? request.known_job
      : (account.knownJob ?? request.known_job);
  }

  get wanted(): Wanted {
    const { earliest, latest } = this.#times ?? this.#timesBy(this.#call.account.skew);
    const span = this.lookup.span ?? [earliest, latest];
    return { span, knownJob: this.#knownJob, isFinal: this.#settling.overMs >= 0 };
  }

  restart(): void {
    this.#mayBeHeld = true;
    this.#settling.reset();
  }

  /**
   * Gives the job once `keep` has claimed it. It gives nothing if there is none, or if another call has settled the
   * request. It throws an `OrderError` if it cannot tell.
   */
  async run(keep: Keep): Promise<Made | undefined> {
    const { memory, account, view, deadline, traceId } = this.#call;
    const name = `${account.user || traceId} ${this.lookup.listName}`;
    const crowd = memory.crowds.get(name) ?? new Crowd(this.lookup.createLister());
    memory.crowds.set(name, crowd);
    crowd.members.set(this, undefined);
    try {
      for (;;) {
        const reading = await crowd.readFor(this, this.#call);
        const times = this.#note(reading);
        if ((await view.read()).request?.at !== this.#request.at) return undefined;
        const decision = await this.#look(crowd, reading, times, keep);
        if (decision.action === "adopt") return decision.made;
        if (decision.action === "order again") return undefined;
        if (decision.action === "doubt") {
          const gap = reading.gap ?? this.#lateness;
          throw new OrderError(decision.suspects as Job[], gap && new Error(gap));
        }
        const { pauseMs } = this.#settling;
        await deadline.sleep(pauseMs);
        this.#settling.notePause(pauseMs);
      }
    } finally {
      crowd.members.delete(this);
      if (crowd.members.size === 0 && memory.crowds.get(name) === crowd) memory.crowds.delete(name);
    }
  }

  /** The Backend has answered, so the settling time runs. */
  #note({ skew, now, isFinal, lateness }: Reading): JobTimes {
    const { settleMs } = this.#call;
    this.#times ??= this.#timesBy(skew);
    const times = this.#times;
    // If the list was late with an older job, then ours may come later still.
    if (isFinal) this.#lateness ??= lateness;
    if (this.#settling.hasBegun) return times;
    this.#settling.begin(times.isOver && !this.#mayBeHeld);
    if (times.isOver) return times;
    times.latest = Math.max(times.latest, now[1] + clockSlackMs + 2 * settleMs);
    if (this.#mayBeHeld) times.likelyTo = Math.max(times.likelyTo, now[1] + clockSlackMs + settleMs);
    return times;
  }

  /** Decides on one reading. If it adopts, the job has been claimed. */
  async #look(crowd: Crowd, reading: Reading, times: JobTimes, keep: Keep): Promise<Decision> {
    const { memory, key } = this.#call;
    const matches = this.#matchesIn(reading, times);
    const unknown = [...matches.keys()].map(({ id }) => id).filter((id) => !memory.claims.has(id));
    const claims = await crowd.claimsOf(unknown, this.#call);

    for (;;) {
      const candidates: Candidate[] = [];
      let own: Made | undefined;
      for (const [made, match] of matches) {
        const claim = memory.claims.get(made.id) ?? claims.get(made.id);
        if (!claim) candidates.push(...this.#candidateOf(made, match, reading, times));
        // The sender may have died between claiming its job and recording it.
        else if (key && claim.key === key && claim.at === this.#request.at) own = made;
        else if (fits(match)) this.#noteRival(made, claim, times);
      }
      const evidence = this.#evidenceOf(candidates, reading, crowd);
      const decision: Decision = own ? { action: "adopt", made: own } : decide(evidence);
      if (decision.action !== "adopt") {
        if (evidence.isSettled) this.#settling.suspects ??= new Set(candidates.map(({ made }) => made.id));
        return decision;
      }
      const owner = await keep(decision.made, times.earliest);
      if (!owner) return decision;
      // Another process was quicker, so it decides again.
      claims.set(decision.made.id, owner);
    }
  }

  /** The jobs that neither their time nor their input rules out. One with no time could be anyone's. */
  #matchesIn({ found }: Reading, { earliest, latest }: JobTimes): Map<Made, Match> {
    const matches = new Map<Made, Match>();
    for (const made of found) {
      const [from, to] = creationOf(made) ?? [-Infinity, Infinity];
      const match = to < earliest || from > latest ? "other" : this.lookup.match(made);
      if (match !== "other") matches.set(made, to < Infinity ? match : "unclear");
    }
    return matches;
  }

  /** If a job that another key has adopted was ours, then that key's own job is ours now, and may be yet to show. */
  #noteRival({ id }: Made, { adopted_from }: Claim, times: JobTimes): void {
    if (adopted_from === undefined || this.#adoptedByOthers.has(id)) return;
    this.#adoptedByOthers.add(id);
    times.earliest = Math.min(times.earliest, adopted_from);
    this.restart();
  }

  /** A job that was cancelled has been refunded, so it is none. */
  #candidateOf(made: Made, match: Match, { now }: Reading, times: JobTimes): Candidate[] {
    if (endingOf({ status: made.status, finished_at: null }) === "canceled") return [];
    const { ledger, settleMs } = this.#call;
    const { suspects, overMs } = this.#settling;
    const [from, to] = creationOf(made) ?? [0, 0];
    const leastAgeMs = Math.max(now[0] - to, suspects?.has(made.id) ? overMs : 0);
    const isFresh = ledger.isShared && leastAgeMs < Math.min(claimMs, settleMs);
    const isTimely = to >= times.likelyFrom && from <= times.likelyTo;
    return [{ made, match, isFresh, isTimely, isSuspect: suspects?.has(made.id) ?? true }];
  }

  #evidenceOf(candidates: Candidate[], reading: Reading, { members }: Crowd): Evidence {
    const { ledger, view, settings } = this.#call;
    const { suspects, overMs, isOverdue } = this.#settling;
    const lookups = (): Lookup[] => [...members.keys()].map(({ lookup }) => lookup);
    const isEqual = ({ body }: Lookup): boolean => body === this.lookup.body;
    // An earlier run may have left equal orders open that this one has yet to come to.
    const leftOpen = (): unknown[] =>
      [...ledger.records('"ordering"')].filter(([, { input }]) => input === view.record.input);
    const hasGap = Boolean(reading.gap ?? this.#lateness);
    // Another search may be about to claim a suspect.
    const mayClearUp = ledger.isShared || members.size > 1 || hasGap;
    return {
      candidates,
      hasGap,
      isSettled: reading.isFinal && overMs >= 0,
      isLastLook: suspects !== undefined && (isOverdue || !mayClearUp),
      mayAdopt: settings.adopt !== false,
      areAllClaimed: ledger.isShared && this.#request.skew_ms !== undefined,
      equalOrders: () => Math.max(lookups().filter(isEqual).length, leftOpen().length),
      hasRival: (made) => lookups().some((other) => !isEqual(other) && fits(other.match(made))),
    };
  }
}
