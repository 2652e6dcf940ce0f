import type { Job } from "../../generated/schemas.ts";
import { endingOf } from "../../task/task-phase.ts";
import type { OrderCall } from "../call/order-call.ts";
import { OrderError } from "../errors.ts";
import { creationOf, type Lookup, type Made, type Match, type Wanted } from "../protocol/order.ts";
import { clockSlackMs, type JobTimes, jobTimesOf, type Skew } from "../protocol/request-times.ts";
import type { OrderRequest } from "../stores/journal.ts";
import type { Claim } from "../stores/records.ts";
import { Crowd, longestPauseMs, type Member, type Reading, stepMsOf } from "./crowd.ts";
import { type Candidate, type Decision, decide } from "./decide.ts";

/** A healthy sender has had its answer, and has claimed its job, within this time. */
const claimMs = 5000;
const shortestDoubtMs = 2000;

/** Claims a job for the lost order, and gives the job's owner if that is another key. */
export type Keep = (made: Made, adoptedFrom: number) => Promise<Claim | undefined>;

const fits = (match: Match): boolean => match === "exact" || match === "likely";

/** Looks for the job of one request whose answer was lost. It keeps the time and gathers the evidence for `decide`. */
export class Search implements Member {
  readonly lookup: Lookup;

  readonly #call: OrderCall;
  readonly #request: OrderRequest;
  readonly #timesBy: (skew: Skew | undefined) => JobTimes;
  readonly #knownJob: OrderRequest["known_job"];
  readonly #adoptedByOthers = new Set<string>();
  /** Set by the first reading, which measures the clocks afresh. */
  #times: JobTimes | undefined;
  /** The request may have been held up until now, so the settling time is needed even if it is an old one. */
  #mayBeHeld: boolean;
  /** Counted in pauses between readings, so that neither an outage nor a clock that is set can shorten it. */
  #watchedMs: number | undefined;
  #suspects: Set<string> | undefined;
  #lateness: string | undefined;

  constructor(call: OrderCall, request: OrderRequest, lookup: Lookup, isOwn: boolean) {
    const { account, ledger, settleMs } = call;
    this.lookup = lookup;
    this.#call = call;
    this.#request = request;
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
    return { span, knownJob: this.#knownJob, isFinal: (this.#watchedMs ?? -1) >= this.#call.settleMs };
  }

  /** The settling time begins again, with the next reading. */
  restart(): void {
    this.#mayBeHeld = true;
    this.#watchedMs = undefined;
    this.#suspects = undefined;
  }

  /**
   * Gives the job once `keep` has claimed it. It gives nothing if there is none, or if another call has settled the
   * request. It throws an `OrderError` if it cannot tell.
   */
  async run(keep: Keep): Promise<Made | undefined> {
    const { memory, account, view, deadline, settleMs, traceId } = this.#call;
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
        // Each pause is as long as those before it together, and they begin anew when the settling time ends.
        const watchedMs = this.#watchedMs ?? 0;
        const [passedMs, leftMs] =
          watchedMs < settleMs ? [watchedMs, settleMs - watchedMs] : [watchedMs - settleMs, Infinity];
        const pauseMs = Math.min(passedMs + stepMsOf(settleMs), longestPauseMs, leftMs);
        await deadline.sleep(pauseMs);
        if (this.#watchedMs !== undefined)
          this.#watchedMs = pauseMs === leftMs ? settleMs : watchedMs + pauseMs;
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
    if (this.#watchedMs !== undefined) return times;
    this.#watchedMs = times.isOver && !this.#mayBeHeld ? settleMs : 0;
    if (times.isOver) return times;
    times.latest = Math.max(times.latest, now[1] + clockSlackMs + 2 * settleMs);
    if (this.#mayBeHeld) times.likelyTo = Math.max(times.likelyTo, now[1] + clockSlackMs + settleMs);
    return times;
  }

  /** Decides on one reading. If it adopts, the job has been claimed. */
  async #look(crowd: Crowd, reading: Reading, times: JobTimes, keep: Keep): Promise<Decision> {
    const { memory, ledger, view, settings, settleMs } = this.#call;
    const matches = new Map<Made, Match>();
    for (const made of reading.found) {
      const [from, to] = creationOf(made) ?? [-Infinity, Infinity];
      const match = to < times.earliest || from > times.latest ? "other" : this.lookup.match(made);
      // A job with no time could be anyone's.
      if (match !== "other") matches.set(made, to < Infinity ? match : "unclear");
    }
    const ids = [...matches.keys()].map(({ id }) => id).filter((id) => !memory.claims.has(id));
    const claims = await crowd.claimsOf(ids, this.#call);
    const others = (): Lookup[] => [...crowd.members.keys()].map(({ lookup }) => lookup);
    const hadSuspects = this.#suspects !== undefined;

    for (;;) {
      const { own, candidates } = this.#sort(
        matches,
        (id) => memory.claims.get(id) ?? claims.get(id),
        reading,
        times,
      );
      const isSettled = reading.isFinal && this.wanted.isFinal;
      const hasGap = Boolean(reading.gap ?? this.#lateness);
      // Another search may be about to claim a suspect.
      const mayClearUp = ledger.isShared || crowd.members.size > 1 || hasGap;
      const isOverdue = (this.#watchedMs ?? 0) >= settleMs + Math.max(settleMs, shortestDoubtMs);
      const decision: Decision = own
        ? { action: "adopt", made: own }
        : decide({
            ...{ candidates, hasGap, isSettled },
            isLastLook: hadSuspects && (isOverdue || !mayClearUp),
            mayAdopt: settings.adopt !== false,
            areAllClaimed: ledger.isShared && this.#request.skew_ms !== undefined,
            // An earlier run may have left equal orders open that this one has yet to come to.
            equalOrders: () =>
              Math.max(
                others().filter(({ body }) => body === this.lookup.body).length,
                [...ledger.records('"ordering"')].filter(([, { input }]) => input === view.record.input)
                  .length,
              ),
            hasRival: (made) =>
              others().some(({ body, match }) => body !== this.lookup.body && fits(match(made))),
          });
      if (decision.action !== "adopt") {
        if (isSettled) this.#suspects ??= new Set(candidates.map(({ made }) => made.id));
        return decision;
      }
      const owner = await keep(decision.made, times.earliest);
      if (!owner) return decision;
      claims.set(decision.made.id, owner);
      if (own) matches.delete(own);
    }
  }

  /** Gives the job that this request has claimed already, or else those with no owner. */
  #sort(
    matches: Map<Made, Match>,
    claimOf: (id: string) => Claim | undefined,
    { now }: Reading,
    times: JobTimes,
  ): { own?: Made; candidates: Candidate[] } {
    const { key, ledger, settleMs } = this.#call;
    const graceMs = ledger.isShared ? Math.min(claimMs, settleMs) : undefined;
    const candidates: Candidate[] = [];
    for (const [made, match] of matches) {
      const claim = claimOf(made.id);
      if (key && claim?.key === key && claim.at === this.#request.at) return { own: made, candidates };
      // If the job that another key adopted was ours, then that key's own is ours now, and may be yet to show.
      if (claim?.adopted_from !== undefined && fits(match) && !this.#adoptedByOthers.has(made.id)) {
        this.#adoptedByOthers.add(made.id);
        times.earliest = Math.min(times.earliest, claim.adopted_from);
        this.restart();
      }
      // A job that was cancelled has been refunded.
      if (claim || endingOf({ status: made.status, finished_at: null }) === "canceled") continue;
      const [from, to] = creationOf(made) ?? [0, 0];
      const knownForMs = this.#suspects?.has(made.id) ? (this.#watchedMs ?? 0) - settleMs : 0;
      candidates.push({
        ...{ made, match },
        isFresh: graceMs !== undefined && Math.max(now[0] - to, knownForMs) < graceMs,
        isTimely: to >= times.likelyFrom && from <= times.likelyTo,
        isSuspect: this.#suspects?.has(made.id) ?? true,
      });
    }
    return { candidates };
  }
}
