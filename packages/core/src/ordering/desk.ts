import type { ClientWith } from "../client/create-client.ts";
import type { AuthMeResult, Job } from "../generated/schemas.ts";
import type { CallOptions, ResponseInfo } from "../options.ts";
import { timeOf } from "../task/backend-time.ts";
import type { Body, Engine } from "./input.ts";
import type { OrderRequest } from "./journal.ts";
import { likenessOf } from "./likeness.ts";

export type OrderingClient = ClientWith<"jobs" | "vision">;

/** An order whose job is not known yet. */
export interface OpenOrder {
  engine: Engine;
  sent: Body;
  request: OrderRequest;
  /** It has yet to be answered or lost. */
  isInFlight: boolean;
}

export type Skew = [least: number, most: number];

/** Who is ordering, and what a request's record needs to know of the Backend's clock. */
export interface Identity {
  user: string;
  /** A browser may not be shown the `Date` header. */
  skew_ms: Skew | undefined;
}

/** A search reaches back no further than this before its request. */
const memoryMs = 10_000;
/** After this, no request is under way, even one whose workerd invocation has ended without a word. */
const longestOrderMs = 24 * 60 * 60_000;

const desks = /* @__PURE__ */ new Map<string, Desk>();

/** What this process knows of its own orders, so that one call never takes another's job for its own. */
export class Desk {
  readonly open = new Set<OpenOrder>();
  /** The job types for which the Backend has been seen to show an input just as it was sent. */
  readonly echoes = new Set<string>();
  /** The Backend's clock by the last job that it made for us, which says more than a `Date` header does. */
  skewMs: Skew | undefined;

  /** When each job's owner became known, oldest first. */
  readonly #explained = new Map<string, number>();
  readonly #callsOut = new Set<{ givenUpAt: number }>();
  #tidiedAt = 0;

  /** All the clients of one Backend share a desk. From now on it hears of this client's other paid calls too. */
  static of(client: OrderingClient): Desk {
    const { inFlight, settings } = client["~caller"]();
    const desk = desks.get(client.baseUrl) ?? new Desk();
    desks.set(client.baseUrl, desk);
    inFlight.onPaidCall = (answer) => desk.#await(answer, Date.now() + settings.timeoutMs);
    return desk;
  }

  /** Gives a function that says whether every paid call that is out now has had its answer. */
  awaitAnswers(): () => boolean {
    const calls = [...this.#callsOut];
    return () => calls.every((call) => !this.#callsOut.has(call) || Date.now() > call.givenUpAt);
  }

  #await(answer: Promise<{ data: unknown }>, givenUpAt: number): void {
    const call = { givenUpAt };
    this.#callsOut.add(call);
    answer
      .then(({ data }) => this.#explained.set(Object(data).id, Date.now()))
      .catch(() => {})
      .finally(() => {
        this.#callsOut.delete(call);
        this.#tidy();
      });
  }

  has(jobId: string): boolean {
    return this.#explained.has(jobId);
  }

  noteEcho(job: Job, sent: Body, engine: Engine): void {
    if (!this.echoes.has(sent.job_type) && likenessOf(job, sent, engine) === "same")
      this.echoes.add(sent.job_type);
  }

  explain(job: Job, { sent, engine, request, isInFlight }: OpenOrder): void {
    const now = Date.now();
    this.noteEcho(job, sent, engine);
    if (isInFlight && timeOf(job.created_at)) {
      this.skewMs = [timeOf(job.created_at) - now, latestCreationOf(job) - request.at];
    }
    this.#explained.set(job.id, now);
  }

  #tidy(): void {
    const now = Date.now();
    if (Math.abs(now - this.#tidiedAt) < 1000) return;
    this.#tidiedAt = now;
    for (const call of this.#callsOut) if (now > call.givenUpAt) this.#callsOut.delete(call);
    let neededFrom = now;
    for (const { request } of this.open)
      if (request.at > now - longestOrderMs) neededFrom = Math.min(neededFrom, request.at);
    for (const [id, at] of this.#explained) {
      if (at >= neededFrom - memoryMs) break;
      this.#explained.delete(id);
    }
  }
}

/** Asks through `request`, so that a client needs no `auth` resource for it. */
export async function identify(client: OrderingClient, options: CallOptions): Promise<Identity> {
  const sentAt = Date.now();
  const { data, headers } = await client.request<AuthMeResult | undefined>("GET", "/v1/auth/me", options);
  return { user: data?.user?.id ?? "", skew_ms: skewOf(headers, sentAt) };
}

/** `Date` has whole seconds, and was written at some time during the request. */
function skewOf(headers: ResponseInfo["headers"], sentAt: number): Skew | undefined {
  const date = Date.parse(headers.date ?? "");
  return Number.isNaN(date) ? undefined : [date - Date.now(), date + 1000 - sentAt];
}

/** A time with no fraction stands for its whole second, and a missing one for any time. */
export function latestCreationOf({ created_at }: Job): number {
  return (timeOf(created_at) || Infinity) + (created_at?.includes(".") ? 0 : 999);
}
