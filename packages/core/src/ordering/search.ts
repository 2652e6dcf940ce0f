import { TransportError } from "../errors.ts";
import type { Job } from "../generated/schemas.ts";
import type { CallOptions } from "../options.ts";
import { timeOf } from "../task/backend-time.ts";
import type { Deadline } from "../time/deadline.ts";
import {
  type Desk,
  type Identity,
  latestCreationOf,
  type OpenOrder,
  type OrderingClient,
  type Skew,
} from "./desk.ts";
import { canonical } from "./fingerprint.ts";
import type { Ledger } from "./ledger.ts";
import { likenessOf } from "./likeness.ts";
import { OrderError } from "./order-error.ts";
import { patiently } from "./patiently.ts";

export interface SearchPlan {
  client: OrderingClient;
  desk: Desk;
  /** With a journal: its ledger, and the fingerprint of the input. */
  booking: { ledger: Ledger; fingerprint: string } | undefined;
  order: OpenOrder;
  identity: Identity;
  settleMs: number;
  options: CallOptions;
  deadline: Deadline;
}

const [firstLookMs, longestLookMs] = [250, 8000];
/** The Backend's database and its web server may not share a clock. */
const clockSlackMs = 2000;
/** A job with the very input that comes this much too late may still be ours, and is not passed over. */
const latestMs = 10 * 60_000;
const mostUnclearLooks = 5;
const unknownSkew: Skew = [-24 * 60 * 60_000, 24 * 60 * 60_000];

/** Clocks that may agree most likely do. */
function bestGuess([least, most]: Skew): number {
  return least <= 0 && most >= 0 ? 0 : least;
}

/** Looks for the job of an order whose answer was lost. */
export class Search {
  readonly #plan: SearchPlan;
  /** On our clock. By then the job is in the list, if there is one. */
  readonly #settledAt: number;
  /** On the Backend's clock: a job from before `possible` is not ours, and one from before `likely` is not adopted. */
  readonly #times: { possible: number; likely: number; last: number };

  constructor(plan: SearchPlan) {
    const { at, timeout_ms, skew_ms: then } = plan.order.request;
    // Our clock may have been set since the request's skew was measured, so both measures must be allowed for.
    const measured = [then, plan.identity.skew_ms].filter((skew) => skew !== undefined);
    const [first = unknownSkew, second = first] = measured;
    const [least, most] = [Math.min(first[0], second[0]), Math.max(first[1], second[1])];
    const doAgree = first[0] <= second[1] && second[0] <= first[1];
    const likelySkew = doAgree ? bestGuess(first) : Math.max(bestGuess(first), bestGuess(second));
    const givenUpAt = Math.min(Math.max(at, Date.now()), at + timeout_ms);
    this.#plan = plan;
    this.#settledAt = Math.min(givenUpAt, Date.now()) + plan.settleMs;
    this.#times = {
      possible: at + least - clockSlackMs,
      likely: at + likelySkew,
      last: givenUpAt + plan.settleMs + most + clockSlackMs,
    };
  }

  /** Gives the job, or nothing if it is safe to order again. It throws an `OrderError` if it cannot tell. */
  async run(): Promise<Job | undefined> {
    const { desk, order, deadline } = this.#plan;
    for (let looks = 0, unclearLooks = 0; ; looks++) {
      const isSettled = Date.now() >= this.#settledAt;
      const { jobs, isWhole } = await patiently(() => this.#list(), deadline);
      await this.#untilOthersAreAnswered();

      const candidates = this.#candidatesAmong(jobs);
      const own = this.#ownAmong(candidates);
      if (own) {
        desk.explain(own, order);
        desk.open.delete(order);
        return own;
      }
      if (isSettled && isWhole && candidates.length === 0) return undefined;
      // Another search may be about to explain a candidate.
      const mayClearUp = !isWhole || desk.open.size > 1 || unclearLooks === 0;
      if (isSettled && (!mayClearUp || ++unclearLooks > mostUnclearLooks)) {
        const message = "the list of jobs shows fewer than it counts";
        throw new OrderError(
          candidates,
          isWhole ? undefined : new TransportError({ code: "invalid_response", message }),
        );
      }
      const delayMs = Math.min(longestLookMs, firstLookMs * 2 ** (isSettled ? unclearLooks - 1 : looks));
      await deadline.sleep(isSettled ? delayMs : Math.min(delayMs, this.#settledAt - Date.now()));
    }
  }

  /** The list's order is not published, so a job can slip between two pages. The count gives that away. */
  async #list(): Promise<{ jobs: Job[]; isWhole: boolean }> {
    const { client, order, options } = this.#plan;
    const [start, end] = [this.#times.possible, this.#times.last + latestMs].map((time) => new Date(time));
    const first = await client.jobs.list({ type: order.sent.job_type, start, end, page_size: 100 }, options);
    const jobs = new Map<string, Job>();
    for await (const job of first) jobs.set(job.id, job);
    return { jobs: [...jobs.values()], isWhole: jobs.size >= (first.total ?? 0) };
  }

  /** A job in the list may belong to a call that has yet to hear of it. */
  async #untilOthersAreAnswered(): Promise<void> {
    const { desk, deadline } = this.#plan;
    const areAnswered = desk.awaitAnswers();
    while (!areAnswered()) await deadline.sleep(20);
  }

  /** The jobs that nothing rules out. */
  #candidatesAmong(jobs: Job[]): Job[] {
    const { desk, booking, order, identity } = this.#plan;
    const { sent, engine } = order;
    const candidates = new Map<string, Job>();
    for (const job of jobs) {
      const likeness = likenessOf(job, sent, engine);
      const isRuledOut =
        desk.has(job.id) ||
        (job.job_type ?? sent.job_type) !== sent.job_type ||
        Boolean(identity.user && job.requested_by_user_id && job.requested_by_user_id !== identity.user) ||
        Boolean(job.workflow_run_step_id || job.prompt_run_id) ||
        latestCreationOf(job) < this.#times.possible ||
        (timeOf(job.created_at) > this.#times.last && likeness !== "same") ||
        // Another input proves nothing of a Backend that rewrites what it is sent.
        (likeness === "different" && desk.echoes.has(sent.job_type));
      if (!isRuledOut) candidates.set(job.id, job);
    }
    if (candidates.size > 0)
      for (const { job = "" } of booking?.ledger.entries() ?? []) candidates.delete(job);
    return [...candidates.values()];
  }

  /** Equal orders that were lost together have jobs that are as good as one another, so each takes the oldest. */
  #ownAmong(candidates: Job[]): Job | undefined {
    const { desk, order, identity } = this.#plan;
    const matches = candidates.filter((job) => likenessOf(job, order.sent, order.engine) === "same");
    const twins = [...desk.open].filter(
      ({ sent, isInFlight }) => !isInFlight && canonical(sent) === canonical(order.sent),
    );
    const isShownAsOurs = (job: Job): boolean =>
      job.requested_by_user_id === identity.user &&
      Boolean(job.created_at) &&
      latestCreationOf(job) >= this.#times.likely &&
      timeOf(job.created_at) <= this.#times.last;
    const fitting = matches
      .filter(isShownAsOurs)
      .sort((left, right) => timeOf(left.created_at) - timeOf(right.created_at));
    return fitting.length <= twins.length || fitting.length <= this.#twinsInJournal()
      ? fitting[0]
      : undefined;
  }

  /** An earlier run may have left equal orders open that this one has yet to come to. */
  #twinsInJournal(): number {
    const { ledger, fingerprint } = this.#plan.booking ?? {};
    return [...(ledger?.entries() ?? [])].filter(({ request, input }) => request && input === fingerprint)
      .length;
  }
}
