import type { Job } from "../../generated/schemas.ts";
import { endingOf } from "../../task/task-phase.ts";
import type { Skew } from "../call/account.ts";
import { Backoff } from "../call/backoff.ts";
import type { OrderCall } from "../call/order-call.ts";
import type { OpenSearch } from "../call/process-memory.ts";
import { OrderError } from "../errors.ts";
import { creationOf, type Lookup, type Made } from "../protocol/order.ts";
import { type JobTimes, jobTimesOf } from "../protocol/request-times.ts";
import type { OrderRequest } from "../stores/journal.ts";
import { JournalStore } from "../stores/journal-ledger.ts";
import type { Claim } from "../stores/records.ts";

const [firstLookMs, longestLookMs] = [250, 8000];

const oldestFirst = (left: Made, right: Made): number =>
  (creationOf(left)?.[0] ?? 0) - (creationOf(right)?.[0] ?? 0) || (left.id < right.id ? -1 : 1);

/**
 * Looks for the job of a request whose answer was lost. It allows a second order only when the Backend has answered
 * for a whole settling time, and then shows no job that has no owner and could be this one.
 */
export class Search<Result extends Made> implements OpenSearch {
  readonly body: string;

  readonly #call: OrderCall;
  readonly #request: OrderRequest;
  readonly #lookup: Lookup<Result>;
  /** The owners that have been read so far. */
  readonly #claims = new Map<string, Claim>();
  readonly #adoptedByOthers = new Set<string>();
  #times!: JobTimes;
  /** Counted in pauses between answered looks, so that neither an outage nor a clock that is set can shorten it. */
  #watchedMs = 0;
  /** The candidates when the settling time ended. Later jobs are other people's. */
  #suspects: Set<string> | undefined;

  /** Call `end` afterwards. */
  constructor(call: OrderCall, request: OrderRequest, lookup: Lookup<Result>) {
    this.body = lookup.body;
    this.#call = call;
    this.#request = request;
    this.#lookup = lookup;
    call.local.noteSearch(this, true);
  }

  end(): void {
    this.#call.local.noteSearch(this, false);
  }

  couldAdopt(made: Result): boolean {
    return ["exact", "likely"].includes(this.#lookup.match(made));
  }

  /**
   * Gives the job once `keep` has claimed it. It gives nothing if there is none, or if another call has settled the
   * request. It throws an `OrderError` if it cannot tell.
   */
  async run(
    skew: Skew | undefined,
    isOwn: boolean,
    keep: (made: Result, adoptedFrom: number) => Promise<boolean>,
  ): Promise<Result | undefined> {
    const { keyStore, local, deadline, settleMs, isShared } = this.#call;
    const times = jobTimesOf(this.#request, isShared && !isOwn, skew, settleMs);
    const backoff = new Backoff(this.#call);
    this.#times = times;
    if (isOwn) this.#restart();
    else if (times.isOver) this.#watchedMs = settleMs;

    for (let looks = 0; ; ) {
      local.noteSearch(this, true);
      const isFinal = this.#watchedMs >= settleMs;
      const latest = Math.max(times.latest, times.isOver ? 0 : times.now());
      const listing = await this.#lookup.list([times.earliest, latest], isFinal).catch(async (error) => {
        await backoff.after(error);
        // A gateway may hold the request until the Backend is back.
        this.#restart();
      });
      if (!listing) continue;
      backoff.reset();
      await local.untilAnswered(deadline);
      if ((await keyStore.read()).request?.at !== this.#request.at) return undefined;

      if (isFinal && !this.#suspects) this.#claims.clear();
      const adoptedBefore = this.#adoptedByOthers.size;
      const { claimed, candidates } = await this.#sort(listing.found, latest);
      const chosen = claimed ?? this.#choose(candidates, isFinal);
      if (chosen && (await keep(chosen, times.earliest))) return chosen;
      const hasNews = chosen !== undefined || this.#adoptedByOthers.size > adoptedBefore;

      if (isFinal && !hasNews) {
        const isFirst = !this.#suspects;
        this.#suspects ??= new Set(candidates.map(({ id }) => id));
        const left = candidates.filter(({ id }) => this.#suspects?.has(id));
        if (left.length === 0 && !listing.gap) return undefined;
        if (isFirst) looks = 0;
        // Another search may be about to claim a candidate.
        const mayClearUp = isShared || local.searches.length > 1 || listing.gap;
        if (!isFirst && (!mayClearUp || this.#watchedMs >= settleMs + Math.max(settleMs, 2000))) {
          throw new OrderError(left as Made[] as Job[], listing.gap && new Error(listing.gap));
        }
      }
      const untilFinalMs = this.#watchedMs < settleMs ? settleMs - this.#watchedMs : Infinity;
      const delayMs = Math.min(firstLookMs * 2 ** looks++, longestLookMs, untilFinalMs);
      await deadline.sleep(delayMs);
      this.#watchedMs += delayMs;
    }
  }

  /** Begins the settling time again. */
  #restart(): void {
    this.#watchedMs = 0;
    this.#suspects = undefined;
    this.#times.likelyTo = Math.max(this.#times.likelyTo, this.#times.now() + this.#call.settleMs);
  }

  /** Gives the job that this request has claimed already, or else those with no owner that nothing rules out. */
  async #sort(found: Result[], latest: number): Promise<{ claimed?: Result; candidates: Result[] }> {
    const { keyStore, local, key } = this.#call;
    const times = this.#times;
    const candidates: Result[] = [];
    for (const made of found.sort(oldestFirst)) {
      const [from, to] = creationOf(made) ?? [-Infinity, Infinity];
      if (to < times.earliest || from > latest || this.#lookup.match(made) === "other") continue;
      const claim =
        local.claims.get(made.id) ?? this.#claims.get(made.id) ?? (await keyStore.claimOf(made.id));
      if (key && claim?.key === key && claim.at === this.#request.at) return { claimed: made, candidates };
      // A job that was cancelled has been refunded.
      if (!claim && endingOf({ status: made.status, finished_at: null }) !== "canceled")
        candidates.push(made);
      if (claim && !local.claims.has(made.id)) this.#claims.set(made.id, claim);
      // If the job that another key adopted was ours, then that key's own is ours now, and may be yet to show.
      if (claim?.adopted_from !== undefined && from <= times.latest && !this.#adoptedByOthers.has(made.id)) {
        this.#adoptedByOthers.add(made.id);
        times.earliest = Math.min(times.earliest, claim.adopted_from);
        this.#restart();
      }
    }
    return { candidates };
  }

  /** The jobs of equal orders are as good as one another, so each search takes the oldest. */
  #choose(candidates: Result[], isFinal: boolean): Result | undefined {
    const { settings, isShared, local } = this.#call;
    const fitting = candidates.filter((made) => creationOf(made) && this.couldAdopt(made));
    const [oldest] = fitting;
    if (!oldest || settings.adopt === false) return undefined;
    const isExact = this.#lookup.match(oldest) === "exact";
    // A shared store has every order of the account, so a job with no owner is some lost order's.
    if (isShared && isExact && this.#request.skew_ms) return oldest;

    // Otherwise strangers may order too, so it adopts only what the lost orders that it knows of account for.
    const { likelyFrom, likelyTo } = this.#times;
    const timely = fitting.filter((made) => {
      const [from, to] = creationOf(made) ?? [0, 0];
      return to >= likelyFrom && from <= likelyTo;
    });
    const { searches } = local;
    const hasRival = searches.some((other) => other.body !== this.body && other.couldAdopt(oldest as never));
    if (!isExact && (!isFinal || hasRival)) return undefined;
    const equalOrders = searches.filter(({ body }) => body === this.body).length;
    return timely.length <= equalOrders || timely.length <= this.#equalOrdersInJournal()
      ? timely[0]
      : undefined;
  }

  /** An earlier run may have left equal orders open that this one has yet to come to. */
  #equalOrdersInJournal(): number {
    const { store, keyStore } = this.#call;
    const open = store instanceof JournalStore ? [...store.records('"ordering"')] : [];
    return open.filter(([, { input }]) => input === keyStore.record.input).length;
  }
}
