import type { ResponseInfo } from "../../options.ts";
import { failureKind } from "../../retry/failure-kind.ts";
import type { Deadline } from "../../time/deadline.ts";
import { Turns } from "../../time/turns.ts";
import { Backoff, type Requester } from "../call/backoff.ts";
import type { Ask, Lister, Listing, Lookup, Span, Wanted } from "../protocol/order.ts";
import { dayMs, type Skew, skewOf } from "../protocol/request-times.ts";
import type { KeyView } from "../stores/key-view.ts";
import type { Ledger } from "../stores/ledger.ts";
import type { Claim } from "../stores/records.ts";
import { longestPauseMs, stepMsOf } from "./settling.ts";

/** A search that has not taken its reading by then has ended with its request, as happens in workerd. */
const longestAbsenceMs = 300_000;

/** One reading of the lists, as one lost order gets it. */
export interface Reading extends Listing {
  /** The order was due a final look when the reading began, so every list was read. */
  isFinal: boolean;
  skew: Skew | undefined;
  /** The Backend's time at the reading's end. */
  now: Span;
}

/** A lost order, as its crowd sees it. */
export interface Member {
  readonly lookup: Lookup;
  readonly wanted: Wanted;
  /** The Backend was away, or may have been. */
  restart(): void;
}

/** The call of the member that reads for all. */
interface MemberCall extends Requester {
  readonly settleMs: number;
  readonly ledger: Ledger;
  readonly view: KeyView;
  readonly account: { skew: Skew | undefined };
  readonly memory: { untilAnswered(deadline: Deadline): Promise<void> };
}

/**
 * One user's lost orders. One reading of the lists serves them all: whichever of them needs a new one makes it with
 * its own call, and leaves it for the others.
 */
export class Crowd {
  /** Each with the reading that it has yet to take, and since when it has left one lying. */
  readonly members = new Map<Member, { reading: Reading; since: number } | undefined>();

  readonly #lister: Lister;
  readonly #turns = new Turns();
  /** What the ledgers have said of the listed jobs. A job with no owner has `undefined`. */
  readonly #claims = new Map<Ledger, Map<string, Claim | undefined>>();
  #restUntil = 0;

  constructor(lister: Lister) {
    this.#lister = lister;
  }

  /** Gives a reading that this member has not had, through any outage. */
  async readFor(member: Member, call: MemberCall): Promise<Reading> {
    const take = (): Reading | undefined => {
      if (!this.members.has(member)) member.restart();
      const reading = this.members.get(member)?.reading;
      this.members.set(member, undefined);
      return reading?.isFinal || !member.wanted.isFinal ? reading : undefined;
    };
    const takeOrRead = async (): Promise<Reading> => {
      for (;;) {
        const reading = take();
        if (reading) return reading;
        await this.#read(call);
      }
    };
    return take() ?? this.#turns.take("", takeOrRead, call.deadline);
  }

  /** The owners of these jobs, and of others. The members that share a ledger ask it about a job once between them. */
  async claimsOf(
    ids: string[],
    { ledger, view, deadline }: MemberCall,
  ): Promise<Map<string, Claim | undefined>> {
    const claims = this.#claims.get(ledger) ?? new Map<string, Claim | undefined>();
    this.#claims.set(ledger, claims);
    const readMissing = async (): Promise<void> => {
      for (const id of ids) if (!claims.has(id)) claims.set(id, await view.claimOf(id));
    };
    if (!ids.every((id) => claims.has(id))) await ledger.turns.take("claims", readMissing, deadline);
    return claims;
  }

  async #read(call: MemberCall): Promise<void> {
    const { deadline, memory, settleMs } = call;
    const restMs = Math.min(this.#restUntil - performance.now(), longestPauseMs);
    if (restMs > 0) await deadline.sleep(restMs);
    const backoff = new Backoff(call);
    let [requests, sentAt] = [0, 0];
    let skew: Skew | undefined;
    const onResponse = ({ headers }: ResponseInfo): void => {
      skew = skewOf(headers, sentAt);
    };
    // A 429 slows the reading. It is no outage, so the reading goes on where it was.
    const ask: Ask = async (request) => {
      for (requests++; ; ) {
        try {
          sentAt = Date.now();
          return await request({ ...call.options, onResponse });
        } catch (error) {
          if (!["rate_limited", "held_back"].includes(failureKind(error))) throw error;
          await backoff.after(error);
        }
      }
    };

    for (;;) {
      const plan = new Map([...this.#present()].map((member) => [member, member.wanted]));
      try {
        const listing = await this.#lister([...plan.values()], ask, call);
        backoff.reset();
        skew ??= call.account.skew;
        const now = (skew ?? [-dayMs, dayMs]).map((skewMs) => Date.now() + skewMs) as Span;
        await memory.untilAnswered(deadline);
        this.#restUntil = performance.now() + requests * stepMsOf(settleMs);
        return this.#handOut({ ...listing, skew, now }, plan);
      } catch (error) {
        if (deadline.reason) throw deadline.reason;
        // A gateway may hold a lost request until the Backend is back.
        for (const member of this.members.keys()) member.restart();
        await backoff.after(error);
        requests = 0;
      }
    }
  }

  #present(): Iterable<Member> {
    for (const [member, left] of this.members)
      if (left && performance.now() - left.since > longestAbsenceMs) this.members.delete(member);
    return this.members.keys();
  }

  #handOut(reading: Omit<Reading, "isFinal">, plan: Map<Member, Wanted>): void {
    // A claim can be given back, so a second order does not rest on what was read earlier.
    if ([...plan.values()].some(({ isFinal }) => isFinal)) this.#claims.clear();
    for (const [ledger, claims] of this.#claims)
      this.#claims.set(ledger, new Map([...claims].filter(([, claim]) => claim)));
    for (const [member, { isFinal }] of plan) {
      const since = this.members.get(member)?.since ?? performance.now();
      if (this.members.has(member)) this.members.set(member, { reading: { ...reading, isFinal }, since });
    }
  }
}
